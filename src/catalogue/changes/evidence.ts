// Which edits the public can tell. Any other must leave their feeds untouched, or it would give itself away.
import type { Sql } from '../../database/database';
import { lookUp, unique } from '../../values/collections';
import { idsOf } from '../../values/ids';
import { sameJson } from '../../values/json';
import { isPublicField } from '../access/policy';
import { lists } from '../records/lists';
import { type Pointer, pointersIn, withoutPointers } from '../records/pointers';
import type { Fields } from '../records/states';
import type { Draft } from '../writing/draft';

/** The fields that differ and that the public may read, before and after. */
function readableChanges(draft: Draft): [Fields, Fields] {
  const fields = Object.keys(draft.fields).filter(
    (field) => draft.changes(field) && isPublicField(field, lookUp(lists, field)?.entity),
  );
  const part = (state: Fields): Fields => Object.fromEntries(fields.map((field) => [field, state[field]]));
  return [part(draft.stored.state), part(draft.fields)];
}

function differs(draft: Draft, isUnseen: (pointer: Pointer) => boolean): boolean {
  const [before, after] = readableChanges(draft).map((part) => ({
    ...part,
    ...withoutPointers(part, pointersIn(draft.kind, part).filter(isUnseen)),
  }));
  return !sameJson(before, after);
}

/** Of drafts that were public and still are, those that differ in more than private fields and links to hidden records. */
export async function evidentlyEdited(sql: Sql, drafts: Draft[]): Promise<Draft[]> {
  const doubtful = new Set(drafts.filter((draft) => !differs(draft, () => true)));
  const targets = [...doubtful].flatMap((draft) =>
    readableChanges(draft).flatMap((part) => pointersIn(draft.kind, part)),
  );
  // Locked, because one that was published before this commits would make the answer wrong.
  const rows =
    targets.length === 0
      ? []
      : await sql.rows<{ id: string; isPublic: boolean }>(
          'SELECT id, is_public AS "isPublic" FROM record WHERE id = ANY ($1::uuid[]) ORDER BY id FOR SHARE',
          [unique(idsOf(targets))],
        );
  const seen = new Set(rows.filter(({ isPublic }) => isPublic).map(({ id }) => id));
  return drafts.filter((draft) => !doubtful.has(draft) || differs(draft, ({ id }) => !seen.has(id)));
}
