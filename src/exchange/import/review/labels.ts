// Puts names in the place of ids, since the ids that a dry run gives to new records vanish with its rollback.
import type { Fields } from '../../../catalogue/records/states';
import { vocabularies } from '../../../catalogue/records/vocabularies';
import type { Queryable } from '../../../database/database';
import { joinSql, raw, sql } from '../../../database/sql';
import type { FieldChange } from '../../../entities/history/revision';
import { append } from '../../../values/collections';
import { joined, type Piece } from '../../../values/text';

const MOST_NAMES = 3;

/** Such as `Ann Ash: Tides (1990)`. */
export function bookLabel(credits: { creditedAs: string | null }[], title: Piece, detail: Piece): string {
  const names = joined(', ', ...credits.slice(0, MOST_NAMES).map(({ creditedAs }) => creditedAs));
  return joined(
    ' ',
    joined(': ', joined(' ', names, credits.length > MOST_NAMES && 'and others'), title ?? '[Untitled]'),
    detail && `(${detail})`,
  );
}

const LABELLED_TABLES = [
  ['record', 'label'],
  ['item_type', 'name'],
  ...vocabularies.map(({ noun }) => [noun, 'path'] as const),
] as const;

/** Gives each list row that holds an id a `label`, as the edit history does. A field that is an id becomes `{ id, label }`. */
export async function addLabels(db: Queryable, changes: FieldChange[]): Promise<void> {
  const holders = new Map<string, Fields[]>();
  const labelled = (row: Fields, id: unknown): Fields => {
    if (typeof id !== 'string') return row;
    const copy = { ...row, label: null };
    append(holders, id, copy);
    return copy;
  };
  const labelledRow = (row: unknown): unknown =>
    typeof row === 'object' && row !== null
      ? labelled(row as Fields, Object.entries(row).find(([name]) => name.endsWith('Id'))?.[1])
      : row;
  for (const change of changes)
    for (const side of ['before', 'after'] as const) {
      const value = change[side];
      if (Array.isArray(value)) change[side] = value.map(labelledRow);
      else if (value && change.field.endsWith('Id')) change[side] = labelled({ id: value }, value);
    }
  if (holders.size === 0) return;

  const ids = [...holders.keys()];
  const selects = LABELLED_TABLES.map(
    ([table, column]) =>
      sql`SELECT id, ${raw(column)} AS label FROM ${raw(table)} WHERE id = ANY (${ids}::uuid[])`,
  );
  for (const { id, label } of await db.rows<{ id: string; label: string }>(joinSql(selects, ' UNION ALL ')))
    for (const holder of holders.get(id) ?? []) holder.label = label;
}
