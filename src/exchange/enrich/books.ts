// Finds the manifestations that may be looked up, and reads what is needed to recognise each.
import type { Queryable } from '../../database/database';
import { sql, type SqlFragment } from '../../database/sql';
import { EntryType } from '../../values/entry-types';
import { Refusal, RefusalCode } from '../../values/errors';
import { idsOf, isId } from '../../values/ids';
import { Role } from '../../values/roles';
import { quoted } from '../../values/text';

/** A public manifestation that lacks a page count, a maturity rating or an ISBN. */
export interface IncompleteBook {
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

/**
 * Parts and multi-volume sets are left out. A part has the ISBN of its host, and a set often that of one
 * volume, so the page count for the ISBN would be wrong.
 */
const SINGLE_VOLUME_TYPES = [
  EntryType.BOOK, EntryType.BOOKLET, EntryType.COLLECTION, EntryType.REFERENCE, EntryType.PROCEEDINGS,
  EntryType.MANUAL,
]; // prettier-ignore

const IS_INCOMPLETE = sql`r.is_public AND m.entry_type::text = ANY (${SINGLE_VOLUME_TYPES}::text[])
  AND (m.page_count IS NULL OR m.maturity_rating IS NULL OR m.isbn13 IS NULL)`;

const publicNames = (owner: SqlFragment, condition: SqlFragment): SqlFragment =>
  sql`ARRAY(SELECT coalesce(c.credited_as, a.label) FROM contribution c JOIN record a ON a.id = c.agent_id
    WHERE c.record_id = ${owner} AND a.is_public AND ${condition} ORDER BY c.ordinal)`;

export async function requireManifestations(db: Queryable, ids: string[]): Promise<void> {
  const found = await db.rows<{ id: string }>(
    sql`SELECT id FROM manifestation WHERE id = ANY (${ids.filter(isId)}::uuid[])`,
  );
  const unknown = ids.find((id) => !found.some((row) => row.id === id));
  if (unknown !== undefined)
    throw new Refusal(RefusalCode.NOT_FOUND, ['ids'], `No manifestation has the id ${quoted(unknown)}.`);
}

/** The ids of the incomplete books, oldest record first. An empty `ids` selects all of them. */
export async function incompleteBookIds(db: Queryable, ids: string[], after?: string): Promise<string[]> {
  const rows = await db.rows<{ id: string }>(
    sql`SELECT m.id FROM manifestation m JOIN record r ON r.id = m.id WHERE ${IS_INCOMPLETE}
       ${ids.length > 0 ? sql`AND m.id = ANY (${ids}::uuid[])` : sql``}
       ${after ? sql`AND m.id > ${after}::uuid` : sql``}
     ORDER BY m.id`,
  );
  return idsOf(rows);
}

/** Undefined if the book has been hidden, deleted or completed since it was listed. */
export async function readIncompleteBook(db: Queryable, id: string): Promise<IncompleteBook | undefined> {
  const [book] = await db.rows<IncompleteBook>(
    sql`SELECT m.id, r.label, m.title, m.subtitle, m.volume, m.isbn13, e.language,
       CASE WHEN upper(m.years) - lower(m.years) = 1 THEN lower(m.years) END AS year,
       ${publicNames(sql`e.work_id`, sql`true`)} AS authors,
       ${publicNames(sql`m.id`, sql`c.role = ${Role.PUBLISHER}`)} AS publishers
     FROM manifestation m JOIN record r ON r.id = m.id JOIN expression e ON e.id = m.expression_id
     WHERE ${IS_INCOMPLETE} AND m.id = ${id}`,
  );
  return book;
}
