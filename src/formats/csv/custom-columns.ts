// A sheet has the custom field `price` in the column `custom_price`.
import { CUSTOM_FIELD_NAME } from '../../values/custom-fields';
import { unguarded } from './lines';
import type { Cells } from './rows';

const PREFIX = 'custom_';

export type CustomColumn = `${typeof PREFIX}${string}`;

export const customColumnOf = (name: string): CustomColumn => `${PREFIX}${name}`;
export const fieldNameOf = (column: CustomColumn): string => column.slice(PREFIX.length);

export const isCustomColumn = (column: string): column is CustomColumn =>
  column.startsWith(PREFIX) && CUSTOM_FIELD_NAME.test(column.slice(PREFIX.length));

/** The member `customValues` of what a row is read into, if it has any. */
export function customValuesIn(cells: Partial<Cells>): { customValues?: Record<string, string> } {
  const entries = Object.entries(cells).flatMap(([column, cell]) =>
    cell && isCustomColumn(column) ? [[fieldNameOf(column), unguarded(cell)] as const] : [],
  );
  return entries.length > 0 ? { customValues: Object.fromEntries(entries) } : {};
}
