// Which manifestations may be looked up, and what is known of each.
import type { Sql } from '../../database/database';
import { EntryType } from '../../values/entry-types';
import { PlainError } from '../../values/errors';
import { idsOf, isId } from '../../values/ids';
import { Role } from '../../values/roles';
import { quoted } from '../../values/text';

export interface Book {
  id: string;
  label: string;
  title: string | null;
  subtitle: string | null;
  volume: string | null;
  language: string | null;
  /** Null unless its date lies within one year. */
  year: number | null;
  isbn13: string | null;
  authors: string[];
  publishers: string[];
}

/** A part bears the ISBN of its host, and a set that of one volume, whose page count is not theirs. */
const SINGLE_BOOKS = [
  EntryType.BOOK, EntryType.BOOKLET, EntryType.COLLECTION, EntryType.REFERENCE, EntryType.PROCEEDINGS,
  EntryType.MANUAL,
]; // prettier-ignore

const WANTING = `r.is_public AND m.entry_type::text = ANY ($1::text[])
  AND (m.page_count IS NULL OR m.maturity_rating IS NULL OR m.isbn13 IS NULL)`;

const publicNames = (owner: string, condition: string): string =>
  `ARRAY(SELECT coalesce(c.credited_as, a.label) FROM contribution c JOIN record a ON a.id = c.agent_id
    WHERE c.record_id = ${owner} AND a.is_public AND ${condition} ORDER BY c.ordinal)`;

export async function requireManifestations(sql: Sql, ids: string[]): Promise<void> {
  const found = await sql.rows<{ id: string }>('SELECT id FROM manifestation WHERE id = ANY ($1::uuid[])', [
    ids.filter(isId),
  ]);
  const unknown = ids.find((id) => !found.some((row) => row.id === id));
  if (unknown !== undefined) throw new PlainError(`No manifestation has the id ${quoted(unknown)}.`);
}

/** The public books with an empty field, oldest record first. No `ids` means all. */
export async function idsOfWantingBooks(sql: Sql, ids: string[], after?: string): Promise<string[]> {
  const rows = await sql.rows<{ id: string }>(
    `SELECT m.id FROM manifestation m JOIN record r ON r.id = m.id WHERE ${WANTING}
       AND (cardinality($2::uuid[]) = 0 OR m.id = ANY ($2::uuid[])) AND ($3::uuid IS NULL OR m.id > $3::uuid)
     ORDER BY m.id`,
    [SINGLE_BOOKS, ids, after ?? null],
  );
  return idsOf(rows);
}

/** Undefined if it has been hidden, deleted or completed in the meantime. */
export async function wantingBook(sql: Sql, id: string): Promise<Book | undefined> {
  const [book] = await sql.rows<Book>(
    `SELECT m.id, r.label, m.title, m.subtitle, m.volume, m.isbn13, e.language,
       CASE WHEN upper(m.years) - lower(m.years) = 1 THEN lower(m.years) END AS year,
       ${publicNames('e.work_id', 'true')} AS authors,
       ${publicNames('m.id', `c.role = '${Role.PUBLISHER}'`)} AS publishers
     FROM manifestation m JOIN record r ON r.id = m.id JOIN expression e ON e.id = m.expression_id
     WHERE ${WANTING} AND m.id = $2`,
    [SINGLE_BOOKS, id],
  );
  return book;
}
