// A book as an entry of OPDS 1.2.
import type { ExportedPublication } from '../../formats/exported';
import { element, textElement, type Xml, type XmlContent } from '../../formats/xml/write';
import { present, unique } from '../../values/collections';
import { plainText } from '../../values/html';
import { PUBLISHING_ROLES, Role } from '../../values/roles';
import { escapeHtml } from '../../values/text';
import { catalogueAsAuthor, link, NAMESPACES } from './atom-elements';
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

// Many apps never open the complete entry, so the summary holds all of an ordinary blurb.
const LONGEST_SUMMARY = 2000;

function authorsAndContributors(context: OpdsContext, book: ExportedPublication): XmlContent {
  const authors = creditsInRoles(book, (role) => role === Role.AUTHOR);
  const others = creditsInRoles(book, (role) => role !== Role.AUTHOR && !PUBLISHING_ROLES.includes(role));
  return [
    authors.map(({ agentId, name: { name } }) => [
      element('author', {}, textElement('name', name), textElement('uri', context.href(authorFeed(agentId)))),
      link(context, 'related', authorFeed(agentId), `Books by ${name}`),
    ]),
    others.map(({ name: { name } }) => element('contributor', {}, textElement('name', name))),
  ];
}

/**
 * The subtitle, edition and series. Apps have no field for these, so they become the first lines of the
 * description.
 */
function leadingLines(book: ExportedPublication): string[] {
  const seriesLines = seriesOf(book).map(
    ({ name, number }) => `Series: ${name}${number ? `, ${number}` : ''}`,
  );
  return [book.description.subtitle, book.description.edition, ...seriesLines].filter(present);
}

function summary(book: ExportedPublication): XmlContent {
  const text = [...leadingLines(book), plainText(book.description.description ?? '')].join('\n').trim();
  const short = text.length > LONGEST_SUMMARY ? `${text.slice(0, LONGEST_SUMMARY)}…` : text;
  return short !== '' && element('summary', { type: 'text' }, short);
}

/** The elements that the partial and the complete entry share. */
function commonElements(context: OpdsContext, book: Book): XmlContent {
  const { description } = book;
  return [
    textElement('id', `urn:uuid:${book.id}`),
    element('title', {}, book.label),
    textElement('updated', book.updatedAt),
    authorsAndContributors(context, book),
    textElement('dc:language', book.language),
    textElement('dc:issued', issued(description.date)),
    creditsInRoles(book, (role) => role === Role.PUBLISHER).map(({ name }) =>
      textElement('dc:publisher', name.name),
    ),
    unique(description.identifiers.map(uriOf)).map((uri) => textElement('dc:identifier', uri)),
    subjectsOf(book).map((term) => element('category', { term, label: term })),
    textElement('rights', description.rights),
    summary(book),
    seriesOf(book).map(({ id, name, position }) => [
      element('schema:Series', {
        'schema:name': name,
        'schema:position': position,
        'schema:url': context.href(seriesFeed(id)),
      }),
      link(context, 'related', seriesFeed(id), `Series: ${name}`),
    ]),
    [...coverLinks(book), ...downloadLinks(book)].map((attributes) => element('link', attributes)),
  ];
}

const pageLink = ({ url }: ExportedPublication): Xml =>
  element('link', { rel: 'alternate', type: 'text/html', href: url });

export function partialEntry(context: OpdsContext, book: Book): Xml {
  return element(
    'entry',
    {},
    commonElements(context, book),
    link(context, 'alternate', entryOf(book), 'Full description'),
    pageLink(book),
  );
}

export function completeEntry(context: OpdsContext, book: Book): Xml {
  const { description, information, pageCount, hostTitle } = book.description;
  const asHtml = (lines: string[]): string => lines.map((line) => `<p>${escapeHtml(line)}</p>`).join('');
  const html = asHtml(leadingLines(book)) + (description ?? '') + asHtml(information ? [information] : []);
  return element(
    'entry',
    NAMESPACES,
    commonElements(context, book),
    textElement('dc:extent', pageCount !== null && `${pageCount} pages`),
    textElement('dc:isPartOf', book.host?.label ?? hostTitle),
    element('content', { type: 'html' }, html),
    element('source', {}, textElement('title', context.site.name), catalogueAsAuthor(context)),
    link(context, 'self', entryOf(book)),
    pageLink(book),
  );
}
