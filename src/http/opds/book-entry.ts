// One book as an OPDS catalogue entry.
import type {
  ExportedCredit,
  ExportedFile,
  ExportedPublication,
  ExportedSeries,
} from '../../formats/exported';
import { element, textElement, type Xml, type XmlContent } from '../../formats/xml/write';
import { present, unique, uniqueBy } from '../../values/collections';
import type { DateValue } from '../../values/dates';
import { plainText } from '../../values/html';
import { type IdentifierValue, isbnForms, doiAddress } from '../../values/identifiers';
import { PUBLISHING_ROLES, Role } from '../../values/roles';
import { servedType } from '../../values/served-types';
import { escapeHtml } from '../../values/text';
import { ACQUISITION, catalogueAsAuthor, COMPLETE_ENTRY, link, NAMESPACES, type Target } from './atom';
import type { Visit } from './visit';

const OPDS = 'http://opds-spec.org';
// Many apps never open the complete entry, so the summary holds all of an ordinary blurb.
const LONGEST_SUMMARY = 2000;
/** OPDS allows no others. */
const ARTWORK = /^image\/(gif|jpeg|png)$/;

export const authorFeed = (id: string): Target => ({ path: `/authors/${id}`, type: ACQUISITION });
export const seriesFeed = (id: string): Target => ({ path: `/series/${id}`, type: ACQUISITION });
const entryOf = ({ id }: ExportedPublication): Target => ({ path: `/books/${id}`, type: COMPLETE_ENTRY });

export const filesOf = ({ copies }: ExportedPublication): ExportedFile[] =>
  copies.map(({ file }) => file).filter(present);

const seriesOf = ({ work, series }: ExportedPublication): ExportedSeries[] =>
  uniqueBy([...work.series, ...series], ({ id }) => id);

function credited({ credits }: ExportedPublication, counts: (role: Role) => boolean): ExportedCredit[] {
  return uniqueBy(
    credits.filter(({ role }) => counts(role)),
    ({ agentId }) => agentId,
  );
}

function people(visit: Visit, book: ExportedPublication): XmlContent {
  const authors = credited(book, (role) => role === Role.AUTHOR);
  const others = credited(book, (role) => role !== Role.AUTHOR && !PUBLISHING_ROLES.includes(role));
  return [
    authors.map(({ agentId, name: { name } }) => [
      element('author', {}, textElement('name', name), textElement('uri', visit.href(authorFeed(agentId)))),
      link(visit, 'related', authorFeed(agentId), `Books by ${name}`),
    ]),
    others.map(({ name: { name } }) => element('contributor', {}, textElement('name', name))),
  ];
}

/** Apps read a year, a month or a day, and nothing vaguer. */
const issued = (date: DateValue | null): string | undefined =>
  /^\d{4}(-(0[1-9]|1[0-2])(-\d\d)?)?(?![\dX])/.exec(date?.edtf ?? '')?.[0];

function uriOf({ scheme, value, misprinted }: IdentifierValue): string | undefined {
  if (misprinted) return undefined;
  if (scheme === 'isbn') return `urn:isbn:${isbnForms(value)?.isbn13 ?? value}`;
  if (scheme === 'issn') return `urn:issn:${value}`;
  return scheme === 'doi' ? doiAddress(value) : undefined;
}

/** What an app has no place for but the description. */
function headlines(book: ExportedPublication): string[] {
  const places = seriesOf(book).map(({ name, number }) => `Series: ${name}${number ? `, ${number}` : ''}`);
  return [book.description.subtitle, book.description.edition, ...places].filter(present);
}

function summary(book: ExportedPublication): XmlContent {
  const text = [...headlines(book), plainText(book.description.description ?? '')].join('\n').trim();
  const short = text.length > LONGEST_SUMMARY ? `${text.slice(0, LONGEST_SUMMARY)}…` : text;
  return short !== '' && element('summary', { type: 'text' }, short);
}

function fileLinks(book: ExportedPublication): XmlContent {
  const { cover } = book;
  return [
    cover &&
      ARTWORK.test(cover.mediaType) &&
      [`${OPDS}/image`, `${OPDS}/image/thumbnail`].map((rel) =>
        element('link', { rel, href: cover.url, type: cover.mediaType }),
      ),
    filesOf(book).map((file) =>
      element('link', {
        rel: `${OPDS}/acquisition${file.openAccess ? '/open-access' : ''}`,
        href: file.url,
        type: servedType(file),
        length: file.size,
        title: file.name,
      }),
    ),
  ];
}

function essentials(visit: Visit, book: ExportedPublication): XmlContent {
  const { description, work } = book;
  return [
    textElement('id', `urn:uuid:${book.id}`),
    element('title', {}, book.label),
    textElement('updated', book.updatedAt),
    people(visit, book),
    textElement('dc:language', book.language),
    textElement('dc:issued', issued(description.date)),
    credited(book, (role) => role === Role.PUBLISHER).map(({ name }) =>
      textElement('dc:publisher', name.name),
    ),
    unique(description.identifiers.map(uriOf)).map((uri) => textElement('dc:identifier', uri)),
    unique([...book.keywords, ...work.genres, ...work.subjects]).map((term) =>
      element('category', { term, label: term }),
    ),
    textElement('rights', description.rights),
    summary(book),
    seriesOf(book).map(({ id, name, position }) => [
      element('schema:Series', {
        'schema:name': name,
        'schema:position': position,
        'schema:url': visit.href(seriesFeed(id)),
      }),
      link(visit, 'related', seriesFeed(id), `Series: ${name}`),
    ]),
    fileLinks(book),
  ];
}

const pageLink = ({ url }: ExportedPublication): Xml =>
  element('link', { rel: 'alternate', type: 'text/html', href: url });

export function partialEntry(visit: Visit, book: ExportedPublication): Xml {
  return element(
    'entry',
    {},
    essentials(visit, book),
    link(visit, 'alternate', entryOf(book), 'Full description'),
    pageLink(book),
  );
}

export function completeEntry(visit: Visit, book: ExportedPublication): Xml {
  const { description, information, pageCount, hostTitle } = book.description;
  const asHtml = (lines: string[]): string => lines.map((line) => `<p>${escapeHtml(line)}</p>`).join('');
  const html = asHtml(headlines(book)) + (description ?? '') + asHtml(information ? [information] : []);
  return element(
    'entry',
    NAMESPACES,
    essentials(visit, book),
    textElement('dc:extent', pageCount !== null && `${pageCount} pages`),
    textElement('dc:isPartOf', book.host?.label ?? hostTitle),
    element('content', { type: 'html' }, html),
    element('source', {}, textElement('title', visit.site.name), catalogueAsAuthor(visit)),
    link(visit, 'self', entryOf(book)),
    pageLink(book),
  );
}
