// The navigation feeds that lead from the root to the books of an author, a series or a tag. Each author, series
// or tag is a "group".
import type { Row } from '../../catalogue/reading/reader';
import { booksIn, groupsOf, initialsOf } from '../../catalogue/shelf/groupings';
import { isId } from '../../values/ids';
import { counted, storable } from '../../values/text';
import { NAVIGATION, type NavigationEntry, type OpdsDocument, START } from './documents';
import { bookFeed, NEWEST, bookNotFound } from './book-feeds';
import { PAGE_SIZE, readPage } from './paging';
import { type Section, SECTIONS, subtagsOf, TAGS } from './sections';
import { MEMBERS_PATH, type OpdsContext } from './context';

/** The value of the parameter `initial` that selects all groups. */
const ALL = 'all';

export function rootFeed(context: OpdsContext): OpdsDocument {
  const signIn: NavigationEntry = {
    target: { path: MEMBERS_PATH, type: NAVIGATION },
    title: 'Sign in',
    description: "For members' files. Give your token as the password, with any user name.",
  };
  return {
    self: START,
    title: context.site.name,
    navigation: [
      {
        target: NEWEST,
        title: 'Newest',
        description: 'Every book, the last added first.',
        rel: 'http://opds-spec.org/sort/new',
      },
      ...SECTIONS.map(({ list, title, description }) => ({ target: list, title, description })),
      ...(context.isSignedIn ? [] : [signIn]),
    ],
  };
}

async function bookCounts(
  context: OpdsContext,
  { grouping }: Section,
  groups: Row[],
): Promise<Map<unknown, number>> {
  return context.reader.counts(
    booksIn(grouping),
    groups.map(({ id }) => id as string),
  );
}

async function groupEntries(
  context: OpdsContext,
  section: Section,
  groups: Row[],
): Promise<NavigationEntry[]> {
  const counts = await bookCounts(context, section, groups);
  const entryFor = await section.entriesFor(context, groups);
  return groups.map((group) => {
    const { title, target = section.booksOf(group.id as string) } = entryFor(group);
    return { target, title, description: counted(counts.get(group.id) ?? 0, 'book') };
  });
}

/**
 * An entry for each initial letter, or undefined if the list fits on one page. Apps cannot jump to a later page of
 * a feed.
 */
async function letterEntries(
  context: OpdsContext,
  { list, grouping, top }: Section,
): Promise<NavigationEntry[] | undefined> {
  const initials = await initialsOf(context.db, context.viewer, grouping, top);
  const total = initials.reduce((sum, { count }) => sum + count, 0);
  if (total <= PAGE_SIZE) return undefined;
  const entry = (initial: string, title: string, count: number): NavigationEntry => ({
    target: { ...list, query: { initial } },
    title,
    description: counted(count, 'name'),
  });
  return [
    entry(ALL, 'All', total),
    ...initials.map(({ initial, count }) => entry(initial, initial.toUpperCase(), count)),
  ];
}

export async function groupsFeed(context: OpdsContext, section: Section): Promise<OpdsDocument> {
  const { list, title, grouping, top } = section;
  const requestedInitial = context.parameter('initial');
  const letters = requestedInitial === undefined ? await letterEntries(context, section) : undefined;
  if (letters) return { self: list, title, up: START, navigation: letters };

  const initial =
    requestedInitial && requestedInitial !== ALL ? storable(requestedInitial).toLowerCase() : undefined;
  const self = { ...list, query: { initial: requestedInitial } };
  const { rows, pages } = await readPage(context, self, { listing: groupsOf(grouping, { ...top, initial }) });
  const header = {
    self,
    title: initial ? `${title}: ${initial.toUpperCase()}` : title,
    up: requestedInitial ? list : START,
  };
  return { ...header, pages, navigation: await groupEntries(context, section, rows) };
}

/** Finds a group and counts its books. A group without books is not found, just like a hidden one. */
async function groupWithBooks(
  context: OpdsContext,
  section: Section,
  id: string,
): Promise<{ group: Row; count: number }> {
  const group = (await context.reader.byIds(section.grouping.group, [id].filter(isId))).get(id);
  const count = group && (await bookCounts(context, section, [group])).get(id);
  if (!count) throw bookNotFound();
  return { group, count };
}

export async function groupBooksFeed(
  context: OpdsContext,
  section: Section,
  id: string,
): Promise<OpdsDocument> {
  const { group } = await groupWithBooks(context, section, id);
  const self = section.booksOf(id);
  const page = await readPage(context, self, { listing: booksIn(section.grouping), key: id });
  return bookFeed(context, { self, title: section.headingOf(group), up: section.list }, page);
}

/**
 * The feed of a tag's subtags. A feed cannot list both books and feeds, so its first entry links to the tag's
 * books.
 */
export async function subtagsFeed(context: OpdsContext, id: string): Promise<OpdsDocument> {
  const { group: tag, count } = await groupWithBooks(context, TAGS, id);
  const [self, title] = [subtagsOf(id), TAGS.headingOf(tag)];
  const page = await readPage(context, self, { listing: groupsOf(TAGS.grouping, { parentIds: [id] }) });
  const allBooks = {
    target: TAGS.booksOf(id),
    title: `All of ${title}`,
    description: counted(count, 'book'),
  };
  return {
    self,
    title,
    up: tag.parentId ? subtagsOf(tag.parentId as string) : TAGS.list,
    pages: page.pages,
    navigation: [...(page.isFirst ? [allBooks] : []), ...(await groupEntries(context, TAGS, page.rows))],
  };
}
