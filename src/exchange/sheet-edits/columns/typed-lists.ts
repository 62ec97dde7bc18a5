// An export divides a list with `|`, but people type semicolons and line breaks, as they do in any other sheet. A value may
// have a semicolon of its own, though:
//
//     exported        edited               read as
//     sea             sea; salt            sea | salt
//     Ash; Sons       Ash; Sons; Beech     Ash; Sons | Beech
//     Ash; Sons       Ash; Sons Ltd        Ash; Sons Ltd, with a warning, since it may be the same value corrected
//     sea             sea\; salt           sea; salt
import type { Queryable } from '../../../database/database';
import { sql, type SqlFragment } from '../../../database/sql';
import type { Column } from '../../../formats/export-csv/columns';
import { CREDIT_COLUMNS } from '../../../formats/export-csv/credits';
import { valuesIn } from '../../../formats/export-csv/lists';
import { LONGEST_LIST } from '../../../values/fields/limits';
import { checkCount } from '../../../values/input-limits';
import { tagKey } from '../../../values/tags';
import { comparisonKey, quoted } from '../../../values/text';
import type { RowEdit } from '../row-edit';

/** The lists that an import of new records divides too. */
const DIVIDED: Column[] = [...CREDIT_COLUMNS, 'keywords', 'subjects', 'places', 'isbn', 'issn', 'urls'];
const UNDIVIDED: Column[] = ['series', 'work_series', 'doi', 'identifiers', 'other_names'];

/** Matches the text between separators. One that is escaped, or is in a note such as `[printed: A; B]`, does not count. */
const between = (separator: string): RegExp =>
  new RegExp(String.raw`(?:\\[^]?|\[[a-z]+:(?:\\[^]|[^\\[\]])*\]|(?!${separator})[^\\])+`, 'g');
const [ENTRY, PART, URL_PART] = [
  between(String.raw`\||\n(?!\s*\[)`),
  between(';'),
  between(String.raw`;\s*https?:`),
];

const withPlainSemicolons = (text: string): string =>
  text.replace(/\\[^]/g, (escape) => (escape === '\\;' ? ';' : escape));

const valueOf = (text: string): string => valuesIn(withPlainSemicolons(text))[0] ?? '';

/** Finds a name or a term that has the semicolon in the catalogue, as one does that was copied from another row. */
function lookUpOf(column: Column, value: string): SqlFragment | undefined {
  if (column === 'keywords') return sql`SELECT FROM tag WHERE key = ${tagKey(value)}`;
  if (column === 'subjects') return sql`SELECT FROM subject WHERE key = ${tagKey(value)}`;
  if (!CREDIT_COLUMNS.some((name) => name === column)) return undefined;
  return sql`SELECT FROM agent_name n JOIN record r ON r.id = n.record_id
    WHERE key = ${comparisonKey(value)} AND name LIKE '%;%' AND r.deleted_at IS NULL`;
}

/** Divides an entry at its semicolons, except within the `known` values. */
function divided(entry: string, pattern: RegExp, known: string[]): string[] {
  const parts = [...(entry.match(pattern) ?? [])];
  checkCount('It', parts.length, LONGEST_LIST, 'entries.');
  const lengths = known.map((value) => value.split(';').length).sort((a, b) => b - a);
  const entries: string[] = [];
  while (parts.length > 0) {
    const length = lengths.find((count) => known.includes(valueOf(parts.slice(0, count).join(';'))));
    entries.push(parts.splice(0, length ?? 1).join(';'));
  }
  return entries;
}

/** The cell of `edit.column` as an export would write it. `stored` is the cell that the record has now. */
export async function asExportedList(db: Queryable, edit: RowEdit, stored: string): Promise<string> {
  const { column, cell } = edit;
  if (![...DIVIDED, ...UNDIVIDED].includes(column) || !/[;\n]/.test(cell)) return cell;
  const known = valuesIn(stored).filter((value) => value.includes(';'));
  const typed = cell.match(ENTRY) ?? [];
  checkCount('It', typed.length, LONGEST_LIST, 'entries.');
  const divisions = typed.map((entry) => ({
    entry,
    parts: divided(entry, column === 'urls' ? URL_PART : PART, known),
  }));
  const values = new Set(divisions.flatMap(({ parts }) => parts.map(valueOf)));
  const mayBeCorrection = known.some((value) => !values.has(value));
  const entries: string[] = [];
  for (const { entry, parts } of divisions) {
    const value = valueOf(entry);
    const lookUp = parts.length > 1 && lookUpOf(column, value);
    if (lookUp && (await db.rows(lookUp)).length > 0) entries.push(entry);
    else if (parts.length < 2 || (DIVIDED.includes(column) && !mayBeCorrection)) entries.push(...parts);
    else {
      entries.push(entry);
      // A DOI may have a semicolon, but no space.
      if (column !== 'doi' || /;\s/.test(value))
        edit.warn(`${quoted(value)} was taken as one entry. If it is several, put | between them.`);
    }
  }
  return withPlainSemicolons(entries.join('|'));
}
