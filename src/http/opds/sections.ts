// How authors, series and tags each show in the feeds.
import { NO_PARENT, type Row } from '../../catalogue/reading/reader';
import {
  BY_AUTHOR,
  BY_SERIES,
  BY_TAG,
  type Grouping,
  groupsOf,
  type Narrowing,
} from '../../catalogue/shelf/groupings';
import { Agent } from '../../entities/agents/agent';
import { present } from '../../values/collections';
import { ACQUISITION, NAVIGATION, type Target } from './atom';
import { authorFeed, seriesFeed } from './book-entry';
import type { Visit } from './visit';

export interface Section {
  list: Target;
  title: string;
  description: string;
  grouping: Grouping;
  /** Which groups its list starts with. */
  top: Narrowing;
  booksOf: (id: string) => Target;
  /** The title of a group's own feed. */
  headingOf: (group: Row) => string;
  /** Reads what the entries for these groups need, in one statement at most. */
  entriesFor: (visit: Visit, groups: Row[]) => Promise<(group: Row) => { title: string; target?: Target }>;
}

const labelOf = ({ label }: Row): string => label as string;

/** Family name first, as the list is ordered. */
function invertedName(group: Row): string {
  const { label, familyName, givenName } = group as Pick<Agent, 'label' | 'familyName' | 'givenName'>;
  return familyName && givenName && label === `${givenName} ${familyName}`
    ? `${familyName}, ${givenName}`
    : label;
}

const AUTHORS: Section = {
  list: { path: '/authors', type: NAVIGATION },
  title: 'Authors',
  description: 'Books by their authors.',
  grouping: BY_AUTHOR,
  top: {},
  booksOf: authorFeed,
  headingOf: labelOf,
  entriesFor: () => Promise.resolve((author) => ({ title: invertedName(author) })),
};

const SERIES: Section = {
  list: { path: '/series', type: NAVIGATION },
  title: 'Series',
  description: 'Each series in its reading order.',
  grouping: BY_SERIES,
  top: {},
  booksOf: seriesFeed,
  headingOf: labelOf,
  // Only their creators tell two series of one name apart.
  async entriesFor({ reader }, groups) {
    const creators = await reader.byIds(
      Agent,
      groups.map(({ creatorId }) => creatorId as string | null).filter(present),
    );
    return (series) => {
      const creator = creators.get(series.creatorId);
      return { title: labelOf(series) + (creator ? ` (${labelOf(creator)})` : '') };
    };
  },
};

export const subtagsOf = (id: string): Target => ({ path: `/tags/${id}/subtags`, type: NAVIGATION });

export const TAGS: Section = {
  list: { path: '/tags', type: NAVIGATION },
  title: 'Tags',
  description: 'Books by their keywords.',
  grouping: BY_TAG,
  top: { parentIds: null },
  booksOf: (id) => ({ path: `/tags/${id}`, type: ACQUISITION }),
  headingOf: ({ path }) => path as string,
  async entriesFor({ reader }, tags) {
    const subtags = groupsOf(BY_TAG, { parentIds: tags.map(({ id }) => id as string) });
    const found = (await reader.byParents(subtags, [NO_PARENT])).get(NO_PARENT);
    const parents = new Set(found?.map(({ parentId }) => parentId));
    return ({ id, name }) => ({
      title: name as string,
      target: parents.has(id) ? subtagsOf(id as string) : undefined,
    });
  },
};

export const SECTIONS = [AUTHORS, SERIES, TAGS];
