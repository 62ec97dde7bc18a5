// Renders one book as an OPDS entry: the partial entry that feeds list, or the complete entry that has a URL of
// its own.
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
import { type IdentifierValue, isbnForms, doiUrl } from '../../values/identifiers';
import { PUBLISHING_ROLES, Role } from '../../values/roles';
import { servedType } from '../../values/served-types';
import { escapeHtml } from '../../values/text';
import { ACQUISITION, catalogueAsAuthor, COMPLETE_ENTRY, link, NAMESPACES, type LinkTarget } from './atom';
import type { OpdsContext } from './context';
import type { DerivativeKind } from '../../values/derivatives';

const OPDS = 'http://opds-spec.org';
// Many apps never open the complete entry, so the summary holds all of an ordinary blurb.
const LONGEST_SUMMARY = 2000;
/** The only image types that OPDS allows for covers. */
const ARTWORK = /^image\/(gif|jpeg|png)$/;

export const authorFeed = (id: string): LinkTarget => ({ path: `/authors/${id}`, type: ACQUISITION });
export const seriesFeed = (id: string): LinkTarget => ({ path: `/series/${id}`, type: ACQUISITION });
const entryOf = ({ id }: ExportedPublication): LinkTarget => ({ path: `/books/${id}`, type: COMPLETE_ENTRY });

export const filesOf = ({ copies }: ExportedPublication): ExportedFile[] =>
  copies.map(({ file }) => file).filter(present);

const seriesOf = ({ work, series }: ExportedPublication): ExportedSeries[] =>
  uniqueBy([...work.series, ...series], ({ id }) => id);

function creditsInRoles(
  { credits }: ExportedPublication,
  isWanted: (role: Role) => boolean,
): ExportedCredit[] {
  return uniqueBy(
    credits.filter(({ role }) => isWanted(role)),
    ({ agentId }) => agentId,
  );
}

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

/** Apps parse only a year, a month or a day, so a range gives its start, and a date such as `19XX` nothing. */
const issued = (date: DateValue | null): string | undefined =>
  /^\d{4}(-(0[1-9]|1[0-2])(-\d\d)?)?(?![\dX])/.exec(date?.edtf ?? '')?.[0];

function uriOf({ scheme, value, misprinted }: IdentifierValue): string | undefined {
  if (misprinted) return undefined;
  if (scheme === 'isbn') return `urn:isbn:${isbnForms(value)?.isbn13 ?? value}`;
  if (scheme === 'issn') return `urn:issn:${value}`;
  return scheme === 'doi' ? doiUrl(value) : undefined;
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

/** A publication, with the addresses of the derivatives of its cover. */
export type Book = ExportedPublication & { coverUrls: Partial<Record<DerivativeKind, string>> };

/** The original stands in until the derivatives are made. */
function coverLinks({ cover, coverUrls }: Book): XmlContent {
  const linkTo = (rel: string, derivativeUrl?: string): XmlContent =>
    derivativeUrl
      ? element('link', { rel, href: derivativeUrl, type: 'image/jpeg' })
      : cover &&
        ARTWORK.test(cover.mediaType) &&
        element('link', { rel, href: cover.url, type: cover.mediaType });
  return [linkTo(`${OPDS}/image`, coverUrls.PREVIEW), linkTo(`${OPDS}/image/thumbnail`, coverUrls.THUMBNAIL)];
}

function fileLinks(book: Book): XmlContent {
  return [
    coverLinks(book),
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

/** The elements that the partial and the complete entry share. */
function commonElements(context: OpdsContext, book: Book): XmlContent {
  const { description, work } = book;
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
    unique([...book.keywords, ...work.genres, ...work.subjects]).map((term) =>
      element('category', { term, label: term }),
    ),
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
    fileLinks(book),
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
