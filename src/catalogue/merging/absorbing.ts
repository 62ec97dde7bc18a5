// What the record that remains takes from the one that is merged into it.
import { TitleKind } from '../../entities/attachments/texts';
import { Visibility } from '../../entities/records/record-values';
import { present, unique, uniqueBy } from '../../values/collections';
import { isPart } from '../../values/entry-types';
import { sameJson } from '../../values/json';
import { NameKind } from '../../values/names';
import { comparisonKey } from '../../values/text';
import { listsOf } from '../records/lists';
import { blankState } from '../records/state-columns';
import type { Fields, ListName } from '../records/states';
import type { Draft } from '../writing/draft';
import type { UnitOfWork } from '../writing/unit-of-work';
import { distinctRows } from './repointing';

const KEPT_APART = [
  // Only the survivor's own source record goes on updating it.
  ...['sources', 'matchScope'],
  ...['visibility', 'quality', 'deleted', 'mergedIntoId'],
  // The first value of these is a choice like any other, and no blank.
  ...['entryType', 'agentType', 'seriesType'],
];
const OF_PARTS = ['hostId', 'hostTitle', 'pages'];
const TREES = ['parentId', 'hostId', 'variantOfId'];
const JOINED_TEXTS = ['information', 'privateNote'];
const JOINED_VALUES = ['urls', 'otherNames'];

const headingOf = ({ fields }: Draft): string | null =>
  (fields.title ?? fields.name ?? null) as string | null;

const areNamesakes = (a: Draft, b: Draft): boolean =>
  comparisonKey(headingOf(a) ?? '') === comparisonKey(headingOf(b) ?? '');

function rowsOffered(list: ListName, merged: Draft, survivor: Draft): Fields[] {
  const [own, rows] = [survivor.fields[list] as Fields[], merged.fields[list] as Fields[]];
  switch (list) {
    case 'names':
      return rows.map((row) =>
        row.nameKind === NameKind.PREFERRED ? { ...row, nameKind: NameKind.VARIANT } : row,
      );
    // Two authors here are likelier one under two names, and two tables of contents one in two wordings.
    case 'contributions':
      return rows.filter((row) => !own.some(({ relatorCode }) => relatorCode === row.relatorCode));
    case 'contents':
      return own.length > 0 ? [] : rows;
    case 'alternativeTitles': {
      const differs =
        headingOf(merged) !== null && headingOf(survivor) !== null && !areNamesakes(merged, survivor);
      return differs
        ? [{ title: headingOf(merged), titleKind: TitleKind.ALTERNATIVE, language: null }, ...rows]
        : rows;
    }
    default:
      return rows;
  }
}

function joined(field: string, merged: Draft, survivor: Draft): unknown {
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

async function isUnder(unit: UnitOfWork, field: string, lower: Draft, upper: Draft): Promise<boolean> {
  for (let next: Draft | undefined = lower; next && typeof next.fields[field] === 'string';) {
    [next] = await unit.open([next.fields[field]]);
    if (next === upper) return true;
  }
  return false;
}

/** The survivor's own values stand. Its blanks are filled, and its lists gain the rows that they lack. */
export async function absorb(unit: UnitOfWork, survivor: Draft, merged: Draft): Promise<void> {
  const isWhole = survivor.is('Manifestation') && !isPart(survivor.state.entryType);
  const apart = [...KEPT_APART, ...(isWhole ? OF_PARTS : [])];
  // A merged series keeps its name and creator, which no other may have.
  if (areNamesakes(survivor, merged)) apart.push('creatorId');
  const fields = Object.keys(survivor.fields).filter((field) => !apart.includes(field));
  const patch = Object.fromEntries(fields.map((field) => [field, joined(field, merged, survivor)]));
  // Of two in one branch of a tree, the survivor takes the higher place.
  for (const field of TREES) {
    if (await isUnder(unit, field, survivor, merged)) patch[field] = merged.fields[field];
    else if (await isUnder(unit, field, merged, survivor)) patch[field] = survivor.fields[field];
  }
  // The survivor may be hidden only by what is above it.
  if (merged.state.visibility === Visibility.HIDDEN) patch.visibility = Visibility.HIDDEN;
  survivor.set(patch);
}
