// Writes OPDS 1.2, which is Atom.
import { element, textElement, type Xml, xmlDocument } from '../../formats/xml/write';
import { ATOM_TYPES, catalogueAsAuthor, link, NAMESPACES } from './atom-elements';
import { completeEntry, partialEntry } from './atom-entry';
import type { OpdsContext } from './context';
import {
  type Feed,
  type NavigationEntry,
  type OpdsDocument,
  SEARCH,
  type WrittenDocument,
} from './documents';
import { OPENSEARCH_PATH, SEARCH_DESCRIPTION } from './opensearch';
import { feedLinks, PAGE_SIZE } from './paging';

const navigationEntry = (
  context: OpdsContext,
  { target, title, description, rel = 'subsection' }: NavigationEntry,
): Xml =>
  element(
    'entry',
    {},
    textElement('id', context.idOf(target)),
    element('title', {}, title),
    textElement('updated', context.time),
    element('content', { type: 'text' }, description),
    link(context, rel, target),
  );

function feedElement(context: OpdsContext, feed: Feed): Xml {
  const { self, title, search, navigation = [], books = [] } = feed;
  return element(
    'feed',
    NAMESPACES,
    textElement('id', context.idOf(self)),
    element('title', {}, title),
    textElement('updated', context.time),
    catalogueAsAuthor(context),
    feedLinks(context, feed).map(([rel, target]) => link(context, rel, target)),
    element('link', {
      rel: 'search',
      href: context.href({ path: OPENSEARCH_PATH }),
      type: SEARCH_DESCRIPTION,
    }),
    // Moon+ Reader and Librera do not read the description, and need the template in the feed itself.
    element('link', {
      rel: 'search',
      href: `${context.href(SEARCH)}?q={searchTerms}`,
      type: 'application/atom+xml',
      title: 'Search',
    }),
    search && [
      textElement('opensearch:totalResults', search.total),
      textElement('opensearch:itemsPerPage', PAGE_SIZE),
      element('opensearch:Query', { role: 'request', searchTerms: encodeURIComponent(search.query) }),
    ],
    navigation.map((entry) => navigationEntry(context, entry)),
    books.map((book) => partialEntry(context, book)),
  );
}

export const writeAtom = (context: OpdsContext, document: OpdsDocument): WrittenDocument =>
  'book' in document
    ? { mediaType: ATOM_TYPES.entry, text: xmlDocument(completeEntry(context, document.book)) }
    : { mediaType: ATOM_TYPES[document.self.type], text: xmlDocument(feedElement(context, document)) };
