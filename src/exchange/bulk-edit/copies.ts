// A search finds books and not their copies, so a change to a field of copies goes to all the copies of a selected book.
import type { Draft } from '../../catalogue/writing/draft';
import type { Queryable } from '../../database/database';
import { sql } from '../../database/sql';
import { ITEM_FIELDS } from '../../values/fields/archival-unit';
import { idsOf } from '../../values/ids';
import type { SelectedRecord } from './selected-records';

/** A book has a language of its own. */
export const isCopyField = (field: string): boolean => field in ITEM_FIELDS && field !== 'language';

/** A copy that is itself among `selectedIds` has its own turn, and text must not be replaced in it twice. */
export async function openCopies(
  db: Queryable,
  records: SelectedRecord[],
  selectedIds: ReadonlySet<string>,
  open: (ids: string[]) => Promise<Draft[]>,
): Promise<void> {
  const books = new Map(
    records.filter(({ levels: [own] }) => own?.is('Manifestation')).map((book) => [book.id, book]),
  );
  const copies = await db.rows<{ id: string; bookId: string }>(sql`
    SELECT id, manifestation_id AS "bookId" FROM archival_unit u
    WHERE manifestation_id = ANY (${[...books.keys()]}::uuid[]) AND (SELECT deleted_at IS NULL FROM record WHERE id = u.id)`);
  for (const { bookId } of copies) (books.get(bookId) as SelectedRecord).copies = [];
  // A copy may have been moved or deleted while this waited for its lock.
  for (const copy of await open(idsOf(copies).filter((id) => !selectedIds.has(id))))
    if (!copy.state.deleted) books.get(copy.fields.manifestationId as string)?.copies?.push(copy);
}
