// Writes OPDS 2.0, which is JSON in the model of the Readium Web Publication Manifest.
import { present } from '../../values/collections';
import { plainText } from '../../values/html';
import { jsonWithoutBlanks } from '../../values/json';
import { PUBLISHING_ROLES, Role } from '../../values/roles';
import {
  authorFeed,
  type Book,
  coverLinks,
  creditsInRoles,
  downloadLinks,
  entryOf,
  issued,
  seriesFeed,
  seriesOf,
  subjectsOf,
  uriOf,
} from './books';
import type { OpdsContext } from './context';
import {
  ACQUISITION,
  COMPLETE_ENTRY,
  type Feed,
  type LinkTarget,
  type OpdsDocument,
  SEARCH,
  type WrittenDocument,
} from './documents';
import { feedLinks, PAGE_SIZE } from './paging';

const FEED = 'application/opds+json';
const PUBLICATION = 'application/opds-publication+json';

const OWN_PROPERTIES = {
  editor: Role.EDITOR,
  translator: Role.TRANSLATOR,
  illustrator: Role.ILLUSTRATOR,
  publisher: Role.PUBLISHER,
};
const NOT_CONTRIBUTORS: Role[] = [Role.AUTHOR, ...Object.values(OWN_PROPERTIES), ...PUBLISHING_ROLES];

const link = (context: OpdsContext, target: LinkTarget, rel?: string): object => ({
  rel,
  href: context.href(target),
  type: target.type === COMPLETE_ENTRY ? PUBLICATION : FEED,
});

function publication(context: OpdsContext, book: Book): object {
  const { description } = book;
  const names = (isWanted: (role: Role) => boolean): object[] =>
    creditsInRoles(book, isWanted).map(({ name: { name } }) => ({ name }));
  const [date, series] = [issued(description.date), seriesOf(book)];
  return {
    metadata: {
      '@type': 'http://schema.org/Book',
      identifier: description.identifiers.map(uriOf).find(present) ?? `urn:uuid:${book.id}`,
      title: book.label,
      subtitle: description.subtitle,
      author: creditsInRoles(book, (role) => role === Role.AUTHOR).map(({ agentId, name: { name } }) => ({
        name,
        links: [link(context, authorFeed(agentId))],
      })),
      ...Object.fromEntries(
        Object.entries(OWN_PROPERTIES).map(([property, own]) => [property, names((role) => role === own)]),
      ),
      contributor: names((role) => !NOT_CONTRIBUTORS.includes(role)),
      language: book.language,
      modified: book.updatedAt,
      // The model has only whole dates.
      published: date && `${date}-01-01`.slice(0, 10),
      description: plainText(description.description ?? ''),
      numberOfPages: description.pageCount || null,
      subject: subjectsOf(book).map((name) => ({ name })),
      belongsTo:
        series.length > 0
          ? {
              series: series.map(({ id, name, position }) => ({
                name,
                position,
                links: [link(context, seriesFeed(id))],
              })),
            }
          : null,
    },
    links: [
      link(context, entryOf(book), 'self'),
      { rel: 'alternate', href: book.url, type: 'text/html' },
      ...downloadLinks(book).map(({ length, ...download }) => ({ ...download, size: length })),
    ],
    images: coverLinks(book),
  };
}

function feedObject(context: OpdsContext, feed: Feed): object {
  const { self, title, search, navigation = [], books = [] } = feed;
  return {
    metadata: { title, ...(search && { numberOfItems: search.total, itemsPerPage: PAGE_SIZE }) },
    links: [
      ...feedLinks(context, feed).map(([rel, target]) => link(context, target, rel)),
      { rel: 'search', href: `${context.href(SEARCH)}{?query}`, type: FEED, templated: true },
    ],
    ...(self.type === ACQUISITION
      ? { publications: books.map((book) => publication(context, book)) }
      : {
          navigation: navigation.map((entry) => ({
            title: entry.title,
            ...link(context, entry.target, entry.rel),
          })),
        }),
  };
}

export const writeJson = (context: OpdsContext, document: OpdsDocument): WrittenDocument => ({
  mediaType: 'book' in document ? PUBLICATION : FEED,
  text: jsonWithoutBlanks(
    'book' in document ? publication(context, document.book) : feedObject(context, document),
    ['publications', 'navigation'],
  ),
});
