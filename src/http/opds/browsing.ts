// The feeds that lead from the root to the books of an author, a series or a tag.
import type { Row } from '../../catalogue/reading/reader';
import { booksIn, groupsOf, initialsOf } from '../../catalogue/shelf/groupings';
import type { Xml } from '../../formats/xml/write';
import { isId } from '../../values/ids';
import { counted, storable } from '../../values/text';
import { type Answer, feed, NAVIGATION, navigationEntry, START } from './atom';
import { bookFeed, NEWEST, notOnShelf } from './book-feeds';
import { PAGE_SIZE, readPage } from './pages';
import { type Section, SECTIONS, subtagsOf, TAGS } from './sections';
import { MEMBERS, type Visit } from './visit';

/** As an initial: every one. */
const ALL = 'all';

export function start(visit: Visit): Answer {
  return feed(
    visit,
    { self: START, title: visit.site.name },
    navigationEntry(
      visit,
      NEWEST,
      'Newest',
      'Every book, the last added first.',
      'http://opds-spec.org/sort/new',
    ),
    SECTIONS.map(({ list, title, description }) => navigationEntry(visit, list, title, description)),
    !visit.isSignedIn &&
      navigationEntry(
        visit,
        { path: MEMBERS, type: NAVIGATION },
        'Sign in',
        "For members' files. Give your token as the password, with any user name.",
      ),
  );
}

async function bookCounts(visit: Visit, { grouping }: Section, groups: Row[]): Promise<Map<unknown, number>> {
  return visit.reader.counts(
    booksIn(grouping),
    groups.map(({ id }) => id as string),
  );
}

async function groupEntries(visit: Visit, section: Section, groups: Row[]): Promise<Xml[]> {
  const counts = await bookCounts(visit, section, groups);
  const entryFor = await section.entriesFor(visit, groups);
  return groups.map((group) => {
    const { title, target = section.booksOf(group.id as string) } = entryFor(group);
    return navigationEntry(visit, target, title, counted(counts.get(group.id) ?? 0, 'book'));
  });
}

/** A list too long for one page starts with its letters, since no app can jump to a later page. */
async function letterEntries(visit: Visit, { list, grouping, top }: Section): Promise<Xml[] | undefined> {
  const initials = await initialsOf(visit.reads, visit.viewer, grouping, top);
  const total = initials.reduce((sum, { count }) => sum + count, 0);
  if (total <= PAGE_SIZE) return undefined;
  const entry = (initial: string, title: string, count: number): Xml =>
    navigationEntry(visit, { ...list, query: { initial } }, title, counted(count, 'name'));
  return [
    entry(ALL, 'All', total),
    ...initials.map(({ initial, count }) => entry(initial, initial.toUpperCase(), count)),
  ];
}

export async function listOfGroups(visit: Visit, section: Section): Promise<Answer> {
  const { list, title, grouping, top } = section;
  const asked = visit.asked('initial');
  const letters = asked === undefined ? await letterEntries(visit, section) : undefined;
  if (letters) return feed(visit, { self: list, title, up: START }, letters);

  const initial = asked && asked !== ALL ? storable(asked).toLowerCase() : undefined;
  const self = { ...list, query: { initial: asked } };
  const { rows, links } = await readPage(visit, self, { listing: groupsOf(grouping, { ...top, initial }) });
  const heading = {
    self,
    title: initial ? `${title}: ${initial.toUpperCase()}` : title,
    up: asked ? list : START,
  };
  return feed(visit, heading, links, await groupEntries(visit, section, rows));
}

/** One without books is as absent as one that is hidden. */
async function groupWithBooks(
  visit: Visit,
  section: Section,
  id: string,
): Promise<{ group: Row; count: number }> {
  const group = (await visit.reader.byIds(section.grouping.group, [id].filter(isId))).get(id);
  const count = group && (await bookCounts(visit, section, [group])).get(id);
  if (!count) throw notOnShelf();
  return { group, count };
}

export async function booksOfGroup(visit: Visit, section: Section, id: string): Promise<Answer> {
  const { group } = await groupWithBooks(visit, section, id);
  const self = section.booksOf(id);
  const page = await readPage(visit, self, { listing: booksIn(section.grouping), key: id });
  return bookFeed(visit, { self, title: section.headingOf(group), up: section.list }, page);
}

/** A feed cannot mix books with further feeds, so the tag's own books are its first entry. */
export async function subtags(visit: Visit, id: string): Promise<Answer> {
  const { group: tag, count } = await groupWithBooks(visit, TAGS, id);
  const [self, title] = [subtagsOf(id), TAGS.headingOf(tag)];
  const page = await readPage(visit, self, { listing: groupsOf(TAGS.grouping, { parentIds: [id] }) });
  return feed(
    visit,
    { self, title, up: tag.parentId ? subtagsOf(tag.parentId as string) : TAGS.list },
    page.links,
    page.isFirst && navigationEntry(visit, TAGS.booksOf(id), `All of ${title}`, counted(count, 'book')),
    await groupEntries(visit, TAGS, page.rows),
  );
}
