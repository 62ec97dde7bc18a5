// The files that items already have or once had, which an imported file is compared with.
import type { Location } from '../../../catalogue/files/pending-blobs';
import type { StorageFolder } from '../../../catalogue/files/placement';
import type { Draft } from '../../../catalogue/writing/draft';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import { sql } from '../../../database/sql';
import { StoreType } from '../../../entities/files/store';
import { ChangeOrigin } from '../../../entities/history/changeset';
import { groupBy } from '../../../values/collections';

export interface ExistingFile {
  draft: Draft<'File'>;
  /** It is the item's file now, and not an earlier one. */
  isCurrent: boolean;
  /** It lies in a store that is indexed in place. */
  isIndexed: boolean;
  /** An editor took its open access away. */
  wasClosed: boolean;
}

/**
 * A file that was deleted by undoing an import is forgotten, so that importing it again brings it back. A file that an
 * editor deleted still counts, so that importing it again does not.
 */
export const countsAsExisting = ({ state, editedFields }: Draft<'File'>): boolean =>
  !state.deleted || editedFields.has('deleted');

/** The files of each item, its current file first. */
export async function existingFilesOf(
  unitOfWork: UnitOfWork,
  itemIds: string[],
): Promise<Map<string, ExistingFile[]>> {
  const rows = await unitOfWork.db.rows<Omit<ExistingFile, 'draft'> & { id: string; itemId: string }>(
    sql`SELECT f.id, u.id AS "itemId", u.file_id IS NOT DISTINCT FROM f.id AS "isCurrent", s.store_type = ${StoreType.INDEXED} AS "isIndexed",
       NOT f.open_access AND EXISTS (
         SELECT FROM revision v JOIN changeset c ON c.id = v.changeset_id
         WHERE v.record_id = f.id AND c.origin = ${ChangeOrigin.EDIT} AND c.undone_at IS NULL AND v.changes -> 'openAccess' ->> 'before' = 'true'
       ) AS "wasClosed"
     FROM file f JOIN archival_unit u ON u.id = f.item_id JOIN store s ON s.id = f.store_id
     WHERE u.id = ANY (${itemIds}::uuid[]) ORDER BY "isCurrent" DESC, f.id`,
  );
  await unitOfWork.open(rows.map(({ id }) => id));
  const files = rows.flatMap((row) => {
    const draft = unitOfWork.opened(row.id);
    return draft?.is('File') && countsAsExisting(draft) ? [{ ...row, draft }] : [];
  });
  return groupBy(files, ({ itemId }) => itemId);
}

export const withChecksum = (files: ExistingFile[], sha256: string): ExistingFile | undefined =>
  files.find(({ draft }) => draft.state.sha256 === sha256);

/** Records where an indexed file lies now, and forgets the result of its last check. */
export async function updateLocation(
  unitOfWork: UnitOfWork,
  file: Draft<'File'>,
  location: StorageFolder & Location,
): Promise<void> {
  await unitOfWork.db.rows(sql`DELETE FROM file_check WHERE id = ${file.id}`);
  file.derive(location);
}
