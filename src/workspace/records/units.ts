// What the screens of the archive know about units: their levels, and how they are picked.
import { request } from '../api/client';
import type { Picked } from '../forms/controls/pickers';
import type { Source } from '../forms/controls/suggest';
import { graphql, type ResultOf, type Schema } from '../schema/graphql';
import { archivalLevels } from '../messages/enums';
import { dotted } from '../messages/format';

export type Level = Schema<'ArchivalLevel'>;

export const UNIT = graphql(`
  fragment Unit on ArchivalUnit {
    __typename
    id
    code
    title
    isPublic
  }
`);

export type Unit = ResultOf<typeof UNIT>;

export const levelOf = ({ __typename }: Pick<Unit, '__typename'>): Level => __typename.toUpperCase() as Level;

export const unitLabel = ({ code, title }: Pick<Unit, 'code' | 'title'>): string => dotted(code, title);

/** The levels that can be directly under each, the usual one first. */
export const CHILD_LEVELS: Record<Level, [Level, ...Level[]]> = {
  FONDS: ['CORPUS', 'ITEM'],
  CORPUS: ['COLLECTION', 'ITEM'],
  COLLECTION: ['ITEM', 'COLLECTION'],
  ITEM: ['ITEM'],
};

export const READ_UNIT = graphql(
  `
    query ReadUnitName($id: ID!) {
      node(id: $id) {
        ...Unit
      }
    }
  `,
  [UNIT],
);

const SUGGEST_UNITS = graphql(
  `
    query SuggestUnits($text: String!, $withItems: Boolean!) {
      exact: archivalUnit(code: $text) {
        ...Unit
      }
      fonds: suggestions(text: $text, kind: FONDS) {
        ...Unit
      }
      corpora: suggestions(text: $text, kind: CORPUS) {
        ...Unit
      }
      collections: suggestions(text: $text, kind: COLLECTION) {
        ...Unit
      }
      items: suggestions(text: $text, kind: ITEM) @include(if: $withItems) {
        ...Unit
      }
    }
  `,
  [UNIT],
);

/** Suggests first the unit that has or had the text as its code, and then those with its words. */
export const units = (...levels: Level[]): Source<Picked> => ({
  name: levels.join(),
  find: async (text, signal) => {
    if (!text) return [];
    const found = await request(SUGGEST_UNITS, { text, withItems: levels.includes('ITEM') }, { signal });
    const all = Object.values(found)
      .flat()
      .filter((unit) => unit && 'code' in unit && unit.code) as Unit[];
    return [...new Map(all.map((unit) => [unit.id, unit])).values()]
      .filter((unit) => levels.includes(levelOf(unit)))
      .map((unit) => ({
        id: unit.id,
        value: { id: unit.id, label: unitLabel(unit) },
        label: unitLabel(unit),
        detail: archivalLevels[levelOf(unit)],
        isHidden: !unit.isPublic,
      }));
  },
});

export const anyUnit = units('FONDS', 'CORPUS', 'COLLECTION', 'ITEM');
export const unitAboveItems = units('FONDS', 'CORPUS', 'COLLECTION');
