// The rows of the grid. Every cell is text, as typed or pasted, until the rows are turned into the mutation's input.
import type { UserError } from '../../api/failures';
import { description } from '../../forms/controls/description';
import { language } from '../../forms/controls/language';
import { archivalLevels, relators } from '../../messages/enums';
import { fieldLabels } from '../../messages/fields';
import type { ItemType } from '../../records/item-types';
import { CHILD_LEVELS, type Level } from '../../records/units';
import type { Schema } from '../../schema/graphql';
import { t } from './messages';

/** The label of each column, in the order in which they are shown. */
export const COLUMNS = {
  level: t('level'),
  title: fieldLabels.title,
  date: fieldLabels.date,
  creators: t('creators'),
  performers: t('performers'),
  extent: fieldLabels.extent,
  containers: fieldLabels.containers,
  description: fieldLabels.description,
  typeId: fieldLabels.typeId,
  language: fieldLabels.language,
  extension: fieldLabels.extension,
  code: t('ownCode'),
  visibility: fieldLabels.visibility,
};

export type Column = keyof typeof COLUMNS;
export type GridRow = Partial<Record<Column, string>>;
export type RowErrors = Partial<Record<Column, string>>;

export const COLUMN_NAMES = Object.keys(COLUMNS) as Column[];

/** A level alone makes no unit, so that rows which were added and not used are passed over. */
export const isFilled = ({ level, ...cells }: GridRow): boolean =>
  Object.values(cells).some((cell) => cell.trim());

export interface Grid {
  parentLevel: Level;
  types: ItemType[];
}

export const levelsUnder = (parent: Level): Level[] =>
  parent === 'FONDS' ? ['CORPUS', 'COLLECTION', 'ITEM'] : CHILD_LEVELS[parent];

/** A row without a level is an item if it has a type, and otherwise of the usual level under the parent. */
export const levelOfRow = (row: GridRow, parent: Level): string =>
  row.level || (row.typeId ? 'ITEM' : CHILD_LEVELS[parent][0]);

/** A row goes under the nearest one above it that has a lower rank. */
const rankOf = (level: string, isSecondary: boolean): number =>
  ['CORPUS', 'COLLECTION', 'ITEM'].indexOf(level) + Number(isSecondary);

/** `Tom Reed (singer)` gives another role than the column's. */
const credits = (names: string | undefined, relatorCode: string): Schema<'ContributionInput'>[] =>
  (names ?? '')
    .split(';')
    .filter((name) => name.trim())
    .map((typed) => {
      const [, name, role = ''] = /^(.+)\(([^()]+)\)\s*$/.exec(typed) ?? [];
      const code = Object.keys(relators).find((key) => relators[key]?.toLowerCase() === role.toLowerCase());
      return code ? { name, relatorCode: code } : { name: typed, relatorCode };
    });

export interface Conversion {
  inputs: Schema<'ArchivalUnitRowInput'>[];
  /** For each input, the index of its row in the grid. */
  indexes: number[];
  /** What keeps a row from being sent at all, by its index in the grid. */
  errors: Map<number, RowErrors>;
}

export function inputsOf(rows: GridRow[], { parentLevel, types }: Grid): Conversion {
  const conversion: Conversion = { inputs: [], indexes: [], errors: new Map() };
  const ranks: number[] = [];
  for (const [index, row] of rows.entries()) {
    if (!isFilled(row)) continue;
    const text = (column: Column): string | undefined => row[column]?.trim() || undefined;
    const [level, typeId] = [levelOfRow(row, parentLevel), text('typeId')];
    if (!(level in archivalLevels))
      conversion.errors.set(index, { level: t('unknownLevel', { text: level }) });
    else if (typeId && !types.some(({ id }) => id === typeId))
      conversion.errors.set(index, { typeId: t('unknownType', { text: typeId }) });
    else if ((text('visibility') ?? 'HIDDEN') !== 'HIDDEN')
      conversion.errors.set(index, { visibility: t('unknownVisibility', { text: row.visibility ?? '' }) });
    if (conversion.errors.has(index)) continue;
    const rank = rankOf(level, typeId !== undefined);
    const parentIndex = ranks.findLastIndex((above) => above < rank);
    ranks.push(rank);
    conversion.indexes.push(index);
    conversion.inputs.push({
      level: level as Level,
      parentIndex: parentIndex < 0 ? undefined : parentIndex,
      typeId,
      language: language.toInput({ name: row.language ?? '' }) as string | null,
      extension: text('extension'),
      code: text('code'),
      visibility: text('visibility') === 'HIDDEN' ? 'HIDDEN' : undefined,
      title: text('title'),
      date: text('date'),
      extent: text('extent'),
      containers: text('containers'),
      description: description.toInput({ text: row.description ?? '', isHtml: false }) as string | null,
      contributions: [...credits(row.creators, 'cre'), ...credits(row.performers, 'prf')],
    });
  }
  return conversion;
}

/** The server's errors by row and column. One about a field that has no column is shown at the title. */
export function errorsByRow(
  errors: Pick<UserError, 'field' | 'message'>[],
  { inputs, indexes }: Omit<Conversion, 'errors'>,
): Map<number, RowErrors> {
  const byRow = new Map<number, RowErrors>();
  for (const { field, message } of errors) {
    const [list, place, name = '', credit] = field ?? [];
    const index = list === 'rows' ? indexes[Number(place)] : undefined;
    if (index === undefined) continue;
    const isPerformer = inputs[Number(place)]?.contributions?.[Number(credit)]?.relatorCode === 'prf';
    const creditColumn = isPerformer ? 'performers' : 'creators';
    const column = name === 'contributions' ? creditColumn : name in COLUMNS ? name : 'title';
    byRow.set(index, { ...byRow.get(index), [column]: message });
  }
  return byRow;
}
