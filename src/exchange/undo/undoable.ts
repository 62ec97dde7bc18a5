// Which changesets can be undone.
import { requireRole, type Viewer } from '../../catalogue/access/viewer';
import type { Queryable } from '../../database/database';
import { sql } from '../../database/sql';
import { ChangeOrigin } from '../../entities/history/changeset';
import { invalid, Refusal, RefusalCode } from '../../values/errors';
import { isId } from '../../values/ids';
import { UserRole } from '../../values/user-roles';

export interface Undoable {
  id: string;
  /** Otherwise it is an edit. */
  isImportRun: boolean;
  /** Only an import run can be undone again. */
  isUndone: boolean;
}

/** Stored bytes are placed and moved outside the history, so a change to where they are cannot simply be set back. */
async function refuseUnsafeEdit(db: Queryable, id: string, field: string): Promise<void> {
  const [edit] = await db.rows<{ isMerge: boolean; isAboutFiles: boolean }>(sql`
    SELECT bool_or(changes ? 'mergedIntoId') AS "isMerge",
      bool_or(changes ?| '{storeId,folderId,storageKey,storeType,path,fileId}'::text[]) AS "isAboutFiles"
    FROM revision WHERE changeset_id = ${id}`);
  if (edit?.isMerge)
    throw invalid(
      field,
      'This change merged or unmerged records. Reverse it with recordUnmerge or recordMerge.',
    );
  if (edit?.isAboutFiles)
    throw invalid(
      field,
      'This change added or moved files or stores. Reverse it with recordDelete or recordRevert.',
    );
}

/** Undoing a run again only deletes records that it created or restored, so it needs one that is still there. */
async function hasRecordsLeft(db: Queryable, id: string): Promise<boolean> {
  const left = await db.rows(sql`
    SELECT FROM revision v JOIN record r ON r.id = v.record_id
    WHERE changeset_id = ${id} AND r.deleted_at IS NULL AND (v.version = 1 OR changes -> 'deleted' ->> 'before' = 'true') LIMIT 1`);
  return left.length > 0;
}

/** Refuses a changeset that cannot be undone. It is cheap, and writes and locks nothing. */
export async function requireUndoable(
  db: Queryable,
  viewer: Viewer,
  id: string,
  field = 'changesetId',
): Promise<Undoable> {
  requireRole(viewer, UserRole.EDITOR);
  const [found] = isId(id)
    ? await db.rows<Undoable & { origin: ChangeOrigin }>(sql`
        SELECT id, origin, undone_at IS NOT NULL AS "isUndone", EXISTS (SELECT FROM import_run WHERE id = c.id) AS "isImportRun"
        FROM changeset c WHERE id = ${id}`)
    : [];
  if (!found) throw new Refusal(RefusalCode.NOT_FOUND, [field], 'No changeset has this id.');
  const { origin, ...changeset } = found;
  if (changeset.isImportRun) {
    if (!changeset.isUndone || (await hasRecordsLeft(db, id))) return changeset;
    throw new Refusal(
      RefusalCode.CONFLICT,
      [field],
      'This import run has been undone already, and none of the records that it created is left.',
    );
  }
  if (origin === ChangeOrigin.UNDO)
    throw invalid(field, 'This is an undoing. Make the change again instead.');
  if (origin !== ChangeOrigin.EDIT) throw invalid(field, 'This change is neither an edit nor an import run.');
  if (changeset.isUndone)
    throw new Refusal(RefusalCode.CONFLICT, [field], 'This change has been undone already.');
  await refuseUnsafeEdit(db, id, field);
  return changeset;
}
