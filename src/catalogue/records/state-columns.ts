import { type Entity, type TableColumn, tableOf } from '../../database/tables';
import { type RecordKind, Visibility } from '../../entities/records/record-values';
import { RegistryEntry } from '../../entities/records/registry-entry';
import { remembered } from '../../values/collections';
import { kinds } from './kinds';
import { listsOf } from './lists';
import type { Fields } from './states';

const COMMON = ['visibility', 'quality', 'information', 'privateNote', 'mergedIntoId'];
const BOOKKEEPING = ['id', 'recordId', 'recordKind', 'ordinal'];

export const commonColumns = tableOf(RegistryEntry).columns.filter(({ property }) =>
  COMMON.includes(property),
);

/** The columns of a kind or a list that its state holds. */
export function stateColumns({
  entity,
  derived = {},
  maintained = [],
}: {
  entity: Entity;
  derived?: object;
  maintained?: string[];
}): TableColumn[] {
  return tableOf(entity).columns.filter(
    ({ property }) => ![...BOOKKEEPING, ...maintained].includes(property) && !(property in derived),
  );
}

const blankStates = new Map<RecordKind, Fields>();

/** The state of a record of which nothing is known. */
export function blankState(kind: RecordKind): Readonly<Fields> {
  return remembered(blankStates, kind, () => {
    const blank: Fields = { deleted: false };
    for (const { property, initial } of [...commonColumns, ...stateColumns(kinds[kind])])
      blank[property] = initial;
    for (const name of listsOf(kind)) blank[name] = [];
    if (kinds[kind].isInternal) blank.visibility = Visibility.HIDDEN;
    // V8 makes a hash table of an object that grows key by key. Each of its copies would be slow, and five times as large.
    return JSON.parse(JSON.stringify(blank)) as Fields;
  });
}
