// A work with one edition is that book, so a correction of the book's title or language is one of the work's too, where the
// work had the same. Bulk edits and edited sheets share this rule.
import type { Fields, Rows } from '../../catalogue/records/states';
import type { Draft } from '../../catalogue/writing/draft';
import type { Queryable } from '../../database/database';
import { sql } from '../../database/sql';
import { idsOf } from '../../values/ids';
import { Role, roleOf } from '../../values/roles';
import { comparisonKey } from '../../values/text';
import type { SelectedRecord } from './selected-records';

interface Book {
  own: Draft;
  expression: Draft;
  work: Draft;
}

const before = ({ stored }: Draft): Readonly<Fields> => stored.state;

/** How many manifestations these works and their expressions have, by their ids. */
export async function countEditions(db: Queryable, workIds: string[]): Promise<Map<string, number>> {
  const counts = await db.rows<{ id: string; count: number }>(sql`
    SELECT coalesce(e.id, e.work_id) AS id, count(*) AS count
    FROM expression e JOIN manifestation m ON m.expression_id = e.id JOIN record r ON r.id = m.id
    WHERE e.work_id = ANY (${workIds}::uuid[]) AND r.deleted_at IS NULL GROUP BY GROUPING SETS (e.id, e.work_id)`);
  return new Map(counts.map(({ id, count }) => [id, count]));
}

/** The expression and the work, each if it had the book's title. The work of an untitled book is named after another field. */
export function levelsWithSameTitle({ own, expression, work }: Book): Draft[] {
  const { title, shortLabel, incipit, hostTitle, citationKey } = before(own);
  const keyOf = (text: unknown): string => comparisonKey((text ?? '') as string);
  const isWorksTitle =
    keyOf(before(work).title) === keyOf(title ?? shortLabel ?? incipit ?? hostTitle ?? citationKey);
  return [...(before(expression).title === title ? [expression] : []), ...(isWorksTitle ? [work] : [])];
}

export function wasInOriginalLanguage({ own, expression, work }: Book): boolean {
  const credits = [own, expression, work].flatMap(
    (level) => before(level).contributions as Rows['contributions'][],
  );
  return (
    before(work).originalLanguage === before(expression).language &&
    !credits.some(({ relatorCode }) => roleOf(relatorCode) === Role.TRANSLATOR)
  );
}

/** Call after the changes, with the fields that they changed at no given level. What the edit itself gave a work stays. */
export async function passOnCorrections(
  db: Queryable,
  records: SelectedRecord[],
  fields: string[],
): Promise<void> {
  const hasNewTitle = ({ own }: Book): boolean =>
    fields.includes('title') && own.changes('title') && own.fields.title !== null;
  const hasNewLanguage = ({ expression }: Book): boolean =>
    fields.includes('language') && expression.changes('language');
  const books = records
    .flatMap(({ levels: [own, expression, work] }) =>
      own && expression && work ? [{ own, expression, work }] : [],
    )
    .filter((book) => hasNewTitle(book) || hasNewLanguage(book));
  if (books.length === 0) return;
  const editionCounts = await countEditions(db, idsOf(books.map(({ work }) => work)));
  const passOn = (level: Draft, field: string, value: unknown): void => {
    if (!level.assigned.has(field)) level.set({ [field]: value });
  };
  for (const book of books.filter(({ work }) => editionCounts.get(work.id) === 1)) {
    if (hasNewTitle(book))
      for (const level of levelsWithSameTitle(book)) passOn(level, 'title', book.own.fields.title);
    if (hasNewLanguage(book) && wasInOriginalLanguage(book))
      passOn(book.work, 'originalLanguage', book.expression.fields.language);
  }
}
