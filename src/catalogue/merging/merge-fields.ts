// Merges the fields of two records. The survivor is the record that remains.
import type { FieldChanges } from '../../entities/history/revision';
import { TitleKind } from '../../entities/owned-lists/texts';
import { Visibility } from '../../entities/records/record-values';
import { present, unique, uniqueBy } from '../../values/collections';
import { combinedDating, statedDate } from '../../values/dating';
import { isPart } from '../../values/entry-types';
import { invalid } from '../../values/errors';
import { type Json, sameJson } from '../../values/json';
import { NameKind, typedName } from '../../values/names';
import { comparisonKey, quoted } from '../../values/text';
import { listsOf } from '../records/lists';
import { blankState } from '../records/state-columns';
import type { Fields, ListName } from '../records/states';
import type { Draft } from '../writing/draft';
import type { UnitOfWork } from '../writing/unit-of-work';
import { distinctRows } from '../writing/redirect-references';

/** The fields that the survivor never takes from the merged record. */
const NEVER_MERGED = [
  // Only the survivor's own source record goes on updating it.
  ...['sources', 'keys', 'matchScope'],
  ...['visibility', 'hiddenUntilCited', 'alwaysPublic', 'quality', 'deleted', 'mergedIntoId'],
];
/** These have a default value, which may have been chosen on purpose and so does not count as blank. */
const TYPE_FIELDS = ['entryType', 'agentType', 'seriesType'];
const NEVER_TAKEN = ['workId', 'expressionId', 'dateFollowsEditions'];
/** In these lists it matters whose rows come first. Taking one merges it the other way round. */
const RANKED_LISTS = ['names', 'contributions', 'contents', 'customValues'];
const PART_FIELDS = ['hostId', 'hostTitle', 'pages'];
const TREE_FIELDS = ['parentId', 'hostId', 'variantOfId', 'printingOfId'];
const JOINED_TEXTS = ['information', 'privateNote'];
const JOINED_VALUES = ['urls', 'otherNames'];

const headingOf = ({ fields }: Draft): string | null =>
  (fields.title ?? fields.name ?? null) as string | null;

const haveSameHeading = (a: Draft, b: Draft): boolean =>
  comparisonKey(headingOf(a) ?? '') === comparisonKey(headingOf(b) ?? '');

function rowsOffered(list: ListName, merged: Draft, survivor: Draft): Fields[] {
  const [own, rows] = [survivor.fields[list] as Fields[], merged.fields[list] as Fields[]];
  switch (list) {
    case 'names':
      return rows.map((row) =>
        row.nameKind === NameKind.PREFERRED ? { ...row, nameKind: NameKind.VARIANT } : row,
      );
    // If both have an author, that is probably one person under two names. The same goes for two tables of contents.
    case 'contributions':
      return rows.filter((row) => !own.some(({ relatorCode }) => relatorCode === row.relatorCode));
    case 'contents':
      return own.length > 0 ? [] : rows;
    case 'alternativeTitles': {
      const differs =
        headingOf(merged) !== null && headingOf(survivor) !== null && !haveSameHeading(merged, survivor);
      return differs
        ? [{ title: headingOf(merged), titleKind: TitleKind.ALTERNATIVE, language: null }, ...rows]
        : rows;
    }
    default:
      return rows;
  }
}

function mergedValue(field: string, merged: Draft, survivor: Draft): unknown {
  const [own, theirs] = [survivor.fields[field], merged.fields[field]];
  const list = listsOf(survivor.kind).find((name) => name === field);
  if (list) {
    const rows = [...(own as Fields[]), ...rowsOffered(list, merged, survivor)];
    return list === 'contents'
      ? rows
      : distinctRows(
          list,
          uniqueBy(rows, (row) => JSON.stringify(row)),
        );
  }
  if (JOINED_VALUES.includes(field)) return unique([own, theirs].flat());
  if (JOINED_TEXTS.includes(field)) return unique([own, theirs].filter(present)).join('\n\n') || null;
  return sameJson(own, blankState(survivor.kind)[field]) ? theirs : own;
}

async function isUnder(unitOfWork: UnitOfWork, field: string, lower: Draft, upper: Draft): Promise<boolean> {
  for (let next: Draft | undefined = lower; next && typeof next.fields[field] === 'string';) {
    [next] = await unitOfWork.open([next.fields[field]]);
    if (next === upper) return true;
  }
  return false;
}

const mergeableFields = ({ fields }: Draft): string[] =>
  Object.keys(fields).filter((field) => !NEVER_MERGED.includes(field));

const takeableFields = (survivor: Draft): string[] =>
  mergeableFields(survivor).filter((field) => !NEVER_TAKEN.includes(field));

export function requireTakeable(survivor: Draft, takeFields: string[]): void {
  const takeable = takeableFields(survivor);
  for (const [index, field] of takeFields.entries()) {
    if (takeable.includes(field)) continue;
    const advice =
      field in survivor.fields
        ? 'Merge the other way round to keep it.'
        : `Give one of: ${takeable.sort().join(', ')}.`;
    throw invalid(
      ['takeFields', String(index)],
      `The field ${quoted(field)} cannot be taken from the merged record. ${advice}`,
    );
  }
}

function isChoice(field: string, survivor: Draft, merged: Draft): boolean {
  const values = [survivor.fields[field], merged.fields[field]];
  if (sameJson(values[0], values[1])) return false;
  if (TYPE_FIELDS.includes(field)) return true;
  if (values.some((value) => sameJson(value, blankState(survivor.kind)[field]))) return false;
  if (values.includes(survivor.id) || values.includes(merged.id)) return false;
  if (field === 'date') return !survivor.fields.dateFollowsEditions && !merged.fields.dateFollowsEditions;
  const list = listsOf(survivor.kind).find((name) => name === field);
  if (!list) return ![...JOINED_TEXTS, ...JOINED_VALUES].includes(field);
  const [ownRows, theirRows] = values as [Fields[], Fields[]];
  if (list === 'names') return ownRows[0]?.name !== theirRows[0]?.name;
  if (list !== 'contributions' && list !== 'customValues') return list === 'contents';
  const key = list === 'contributions' ? 'relatorCode' : 'fieldId';
  const inBoth = (rows: Fields[], others: Fields[]): Fields[] =>
    rows.filter((row) => others.some((other) => other[key] === row[key]));
  return !sameJson(inBoth(ownRows, theirRows), inBoth(theirRows, ownRows));
}

/** The fields in which the survivor's value, `before`, would displace the merged record's, `after`, unless that is taken. */
export function mergeChoices(survivor: Draft, merged: Draft): FieldChanges {
  return Object.fromEntries(
    takeableFields(survivor)
      .filter((field) => isChoice(field, survivor, merged))
      .map((field) => [
        field,
        { before: survivor.fields[field] as Json, after: merged.fields[field] as Json },
      ]),
  );
}

/** The values of the taken fields, and of those that follow from them. */
function takenValues(survivor: Draft, merged: Draft, takeFields: string[]): Fields {
  const reversed = (field: string): unknown => mergedValue(field, survivor, merged);
  const values: Fields = {};
  // The survivor's former title or name stays, as an alternative one.
  if ((takeFields.includes('title') || takeFields.includes('name')) && 'alternativeTitles' in survivor.fields)
    values.alternativeTitles = reversed('alternativeTitles');
  for (const field of takeFields)
    values[field] = RANKED_LISTS.includes(field) ? reversed(field) : merged.fields[field];
  if (takeFields.includes('date') && merged.is('Work', 'Expression'))
    values.dateFollowsEditions = merged.state.dateFollowsEditions;
  return values;
}

/** A person's name is split into family and given names, and an organisation's is not. */
function splitNamesAgain(agent: Draft<'Agent'>): void {
  const { names, agentType } = agent.state;
  agent.set({ names: names.map((row) => ({ ...row, ...typedName(row.name, agentType) })) });
}

/** The survivor keeps its own values, but for `takeFields`. Its blank fields are filled, and its lists gain the rows that they lack. */
export async function mergeFields(
  unitOfWork: UnitOfWork,
  survivor: Draft,
  merged: Draft,
  takeFields: string[],
): Promise<void> {
  const typed = takeFields.includes('entryType') ? merged : survivor;
  const isWhole = typed.is('Manifestation') && !isPart(typed.state.entryType);
  const skipped = [...TYPE_FIELDS, ...(isWhole ? PART_FIELDS : [])];
  const fields = mergeableFields(survivor).filter((field) => !skipped.includes(field));
  const patch = Object.fromEntries(fields.map((field) => [field, mergedValue(field, merged, survivor)]));
  if (survivor.is('Work', 'Expression') && merged.is('Work', 'Expression')) {
    const other = statedDate(survivor.state) ? survivor : merged;
    Object.assign(patch, combinedDating(survivor.state, other.state));
  }
  Object.assign(patch, takenValues(survivor, merged, takeFields));
  // If one of the two is an ancestor of the other, the survivor takes the ancestor's place.
  for (const field of TREE_FIELDS) {
    if (await isUnder(unitOfWork, field, survivor, merged)) patch[field] = merged.fields[field];
    else if (await isUnder(unitOfWork, field, merged, survivor)) patch[field] = survivor.fields[field];
  }
  // The survivor may be hidden only through its parent, so the merged record's own setting must not be lost.
  if (merged.state.visibility === Visibility.HIDDEN) {
    patch.visibility = Visibility.HIDDEN;
    patch.hiddenUntilCited = merged.state.hiddenUntilCited && survivor.state.hiddenUntilCited;
  }
  const areNamesOfOtherType =
    survivor.fields.agentType !== merged.fields.agentType &&
    takeFields.includes('agentType') !== takeFields.includes('names');
  survivor.set(patch);
  if (areNamesOfOtherType && survivor.is('Agent')) splitNamesAgain(survivor);
}
