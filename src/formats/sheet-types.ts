// The types of sheet whose columns can be mapped, and the check of a mapping.
import { closest, distance } from 'fastest-levenshtein';
import { invalid } from '../values/errors';
import { quoted } from '../values/text';
import { unitSheetFields } from './archive-csv/fields';
import { bookListFields } from './book-csv/fields';
import { fieldNamed, type MappableFields } from './csv/column-mapping';
import { columnName } from './csv/rows';
import type { ColumnMapping } from './interchange';

export type SheetType = 'BOOK_LIST' | 'ARCHIVE' | 'EXPORT';

export interface ColumnField {
  name: string;
  description: string;
  /** Whether several columns of one sheet may be mapped to it. */
  isRepeatable: boolean;
}

const fieldsOf = ({ fields }: MappableFields): ColumnField[] =>
  fields.map(({ name, description, spareHeaders = [] }) => ({
    name,
    description,
    isRepeatable: spareHeaders.length > 0,
  }));

/** The fields that a column can be mapped to. The columns of Pressmark's own export cannot be mapped. */
export const COLUMN_FIELDS: Record<SheetType, ColumnField[]> = {
  BOOK_LIST: fieldsOf(bookListFields),
  ARCHIVE: fieldsOf(unitSheetFields),
  EXPORT: [],
};

const MAX_MAPPINGS = 1000;

function unknownFieldMessage(field: string): string {
  const typed = columnName(field.slice(0, 100));
  const names = Object.values(COLUMN_FIELDS).flatMap((fields) => fields.map(({ name }) => name));
  const nearest = closest(typed, names);
  const advice =
    distance(typed, nearest) <= typed.length / 3
      ? `Did you mean ${quoted(nearest)}?`
      : 'The fields include "title", "author", "year" and "isbn".';
  return `No sheet has the field ${quoted(field)}. ${advice}`;
}

/** Throws a `Refusal` for the first fault, with a path such as `columns.2.field`. */
export function checkColumnMappings(mappings: ColumnMapping[]): void {
  if (mappings.length > MAX_MAPPINGS)
    throw invalid('columns', `At most ${MAX_MAPPINGS.toLocaleString('en')} columns can be mapped.`);
  const seen = new Set<string>();
  for (const [index, { header, field }] of mappings.entries()) {
    const pathTo = (part: string): string[] => ['columns', String(index), part];
    const name = columnName(header);
    if (!name)
      throw invalid(
        pathTo('header'),
        `The header ${quoted(header)} has no letter or digit. Name its column by its number, such as "column 3".`,
      );
    if (seen.has(name)) throw invalid(pathTo('header'), `The column ${quoted(header)} is mapped twice.`);
    seen.add(name);
    if (field !== null && ![bookListFields, unitSheetFields].some((mappable) => fieldNamed(field, mappable)))
      throw invalid(pathTo('field'), unknownFieldMessage(field));
  }
}
