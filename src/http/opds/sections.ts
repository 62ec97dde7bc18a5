// The three sections of the OPDS catalogue: authors, series and tags. browsing.ts builds the feeds of each from
// these definitions.
import { NO_PARENT, type Row } from '../../catalogue/reading/reader';
import {
  BY_AUTHOR,
  BY_SERIES,
  BY_TAG,
  type Grouping,
  groupsOf,
  type GroupFilter,
} from '../../catalogue/shelf/groupings';
import { Agent } from '../../entities/agents/agent';
import { familyCommaGiven } from '../../values/names';
import { present } from '../../values/collections';
import { ACQUISITION, NAVIGATION, type LinkTarget } from './documents';
import { authorFeed, seriesFeed } from './books';
import type { OpdsContext } from './context';

export interface Section {
  list: LinkTarget;
  title: string;
  description: string;
  grouping: Grouping;
  /** Which groups the section's first feed lists: for tags, only those without a parent. */
  top: GroupFilter;
  booksOf: (id: string) => LinkTarget;
  /** The title of a group's own feed. */
  headingOf: (group: Row) => string;
  /**
   * Reads what the entries of these groups need, in at most one statement. Resolves to a function that gives a
   * group's title and, unless it is `booksOf`, its link.
   */
  entriesFor: (
    context: OpdsContext,
    groups: Row[],
  ) => Promise<(group: Row) => { title: string; target?: LinkTarget }>;
}

const labelOf = ({ label }: Row): string => label as string;

/** Family name first, as the list is ordered. */
function headingOfAgent(group: Row): string {
  const { label, familyName, givenName } = group as Pick<Agent, 'label' | 'familyName' | 'givenName'>;
  const isInNaturalOrder = label === `${givenName ?? ''} ${familyName ?? ''}`;
  return (isInNaturalOrder ? familyCommaGiven({ name: label, familyName, givenName }) : undefined) ?? label;
}

const AUTHORS: Section = {
  list: { path: '/authors', type: NAVIGATION },
  title: 'Authors',
  description: 'Books by their authors.',
  grouping: BY_AUTHOR,
  top: {},
  booksOf: authorFeed,
  headingOf: labelOf,
  entriesFor: () => Promise.resolve((author) => ({ title: headingOfAgent(author) })),
};

const SERIES: Section = {
  list: { path: '/series', type: NAVIGATION },
  title: 'Series',
  description: 'Each series in its reading order.',
  grouping: BY_SERIES,
  top: {},
  booksOf: seriesFeed,
  headingOf: labelOf,
  // The creator's name distinguishes two series of the same name.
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

export const subtagsOf = (id: string): LinkTarget => ({ path: `/tags/${id}/subtags`, type: NAVIGATION });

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
