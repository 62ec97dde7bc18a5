// Sequence numbers and now() are handed out before commit, so a reader who trusted them would skip a slow
// transaction for ever. A change is therefore only noted in its transaction, and numbered afterwards.
import type { Sql } from '../../database/database';
import { ARCHIVAL_KINDS } from '../../entities/attachments/attachment';
import { unique } from '../../values/collections';
import { idsOf, newId } from '../../values/ids';
import { evidentlyEdited } from '../changes/evidence';
import { neighboursOf, unitsIn } from '../changes/showing';
import { pointersIn } from '../records/pointers';
import type { Fields } from '../records/states';
import type { Draft } from './draft';

interface Note {
  id: string;
  /** It counts for the public only if they can see the record, or have just lost sight of it. */
  isEvident: boolean;
  hasTurned?: boolean;
  isNew?: boolean;
  isMoved?: boolean;
}

/** What a unit shows of its parent follows from these. */
const NAMING_FIELDS = ['code', 'title', 'holdingInstitution', 'shelfMark'];

const notesOn = (ids: string[], isEvident: boolean): Note[] => unique(ids).map((id) => ({ id, isEvident }));

/** The `written` records are locked already. */
async function store(
  sql: Sql,
  changesetId: string,
  notes: Note[],
  written = new Set<string>(),
): Promise<void> {
  const unlocked = notes.filter(
    ({ id, isEvident, hasTurned }) => isEvident && !hasTurned && !written.has(id),
  );
  // A note on a hidden record is kept from the public, which would be wrong if that were published before this commits.
  if (unlocked.length > 0)
    await sql.rows(
      `SELECT count(*) FROM (SELECT FROM record WHERE id = ANY ($1::uuid[]) AND NOT is_public ORDER BY id FOR SHARE) locked`,
      [idsOf(unlocked)],
    );
  await sql.rows(
    `INSERT INTO pending_change AS p (changeset_id, record_id, kind, is_public, is_evident, is_new, is_moved)
     SELECT $1, id, r.kind, r.is_public, n.is_evident AND (r.is_public OR n.has_turned), n.is_new, n.is_moved
     FROM (
       SELECT id, bool_or("isEvident") AS is_evident, bool_or("hasTurned") IS TRUE AS has_turned,
         bool_or("isNew") IS TRUE AS is_new, bool_or("isMoved") IS TRUE AS is_moved
       FROM json_to_recordset($2) note (id uuid, "isEvident" boolean, "hasTurned" boolean, "isNew" boolean, "isMoved" boolean)
       GROUP BY id
     ) n JOIN record r USING (id)
     ON CONFLICT (changeset_id, record_id) DO UPDATE SET is_public = excluded.is_public,
       is_evident = p.is_evident OR excluded.is_evident, is_moved = p.is_moved OR excluded.is_moved`,
    [changesetId, JSON.stringify(notes)],
  );
}

async function publicAmong(sql: Sql, ids: string[]): Promise<Set<string>> {
  const rows = await sql.rows<{ id: string }>(
    'SELECT id FROM record WHERE id = ANY ($1::uuid[]) AND is_public',
    [ids],
  );
  return new Set(idsOf(rows));
}

/** The records that a state points at and is shown by, as a copy is by its manifestation. */
const shownIn = ({ kind }: Draft, state: Readonly<Fields>): string[] =>
  pointersIn(kind, state)
    .filter(({ link }) => link.shownBy.includes('target'))
    .map(({ id }) => id);

/**
 * Notes the drafts, and the records beside them that could not be found later, because the link may be gone by
 * then. `turned` are those that may have become public, or ceased to be.
 */
export async function noteChanges(
  sql: Sql,
  changesetId: string,
  drafts: Draft[],
  turned: Set<string>,
): Promise<void> {
  const written = new Set(idsOf(drafts));
  const wasPublic = (draft: Draft): boolean => draft.stored.isPublic;
  const nowPublic = await publicAmong(sql, [...written]);
  const isPublic = (draft: Draft): boolean => nowPublic.has(draft.id);
  const hasTurned = (draft: Draft): boolean => wasPublic(draft) !== isPublic(draft);
  const edited = new Set(await evidentlyEdited(sql, drafts.filter(wasPublic).filter(isPublic)));
  const isEvident = (draft: Draft): boolean => hasTurned(draft) || edited.has(draft);

  const old = drafts.filter((draft) => !draft.isNew);
  // A new record's own note says all that another could.
  const fresh = new Set(idsOf(drafts.filter((draft) => draft.isNew)));
  const isOld = (id: string): boolean => !fresh.has(id);
  const turnedBelow = [...turned].filter((id) => !written.has(id));
  const renamed = old.filter(
    (draft) => draft.is(...ARCHIVAL_KINDS) && NAMING_FIELDS.some((field) => draft.changes(field)),
  );
  await store(
    sql,
    changesetId,
    [
      ...drafts.flatMap((draft) => [
        {
          id: draft.id,
          isEvident: isEvident(draft),
          hasTurned: hasTurned(draft),
          isNew: draft.isNew,
          isMoved: !draft.isNew && draft.is(...ARCHIVAL_KINDS) && draft.changes('parentId'),
        },
        ...notesOn(shownIn(draft, draft.stored.state), isEvident(draft) && wasPublic(draft)),
        ...notesOn(shownIn(draft, draft.fields).filter(isOld), isEvident(draft) && isPublic(draft)),
      ]),
      ...turnedBelow.map((id) => ({ id, isEvident: true, hasTurned: true })),
      ...notesOn(await neighboursOf(sql, [...idsOf(old.filter(hasTurned)), ...turnedBelow]), true),
      // The children of a hidden unit are hidden, so this tells the public nothing of one.
      ...notesOn(await unitsIn(sql, idsOf(renamed)), true),
    ],
    written,
  );
}

/** Notes records that show something which changed and is no record, such as the name of their item type. */
export async function noteShowing(sql: Sql, ids: string[]): Promise<void> {
  await store(sql, newId(), notesOn(ids, true));
}
