// Reads books, and gives the facts about them that both versions of OPDS state.
import { lastChanges } from '../../catalogue/changes/feed';
import { DERIVATIVES } from '../../catalogue/files/derivatives';
import { readExported } from '../../exchange/export/records';
import type {
  ExportedCredit,
  ExportedFile,
  ExportedPublication,
  ExportedSeries,
} from '../../formats/exported';
import { present, unique, uniqueBy } from '../../values/collections';
import type { DateValue } from '../../values/dates';
import { derivativeAddress, type DerivativeKind } from '../../values/derivatives';
import { doiUrl, type IdentifierValue, isbnForms } from '../../values/identifiers';
import type { Role } from '../../values/roles';
import { servedType } from '../../values/served-types';
import type { OpdsContext } from './context';
import { ACQUISITION, COMPLETE_ENTRY, type LinkTarget } from './documents';

const OPDS = 'http://opds-spec.org';
/** The only image types that OPDS allows for covers. */
const ARTWORK = /^image\/(gif|jpeg|png)$/;

/** A publication, with the addresses of the derivatives of its cover. */
export type Book = ExportedPublication & { coverUrls: Partial<Record<DerivativeKind, string>> };

export const authorFeed = (id: string): LinkTarget => ({ path: `/authors/${id}`, type: ACQUISITION });
export const seriesFeed = (id: string): LinkTarget => ({ path: `/series/${id}`, type: ACQUISITION });
export const entryOf = ({ id }: ExportedPublication): LinkTarget => ({
  path: `/books/${id}`,
  type: COMPLETE_ENTRY,
});

export const filesOf = ({ copies }: ExportedPublication): ExportedFile[] =>
  copies.map(({ file }) => file).filter(present);

export const seriesOf = ({ work, series }: ExportedPublication): ExportedSeries[] =>
  uniqueBy([...work.series, ...series], ({ id }) => id);

export function creditsInRoles(
  { credits }: ExportedPublication,
  isWanted: (role: Role) => boolean,
): ExportedCredit[] {
  return uniqueBy(
    credits.filter(({ role }) => isWanted(role)),
    ({ agentId }) => agentId,
  );
}

/** Apps parse only a year, a month or a day, so a range gives its start, and a date such as `19XX` nothing. */
export const issued = (date: DateValue | null): string | undefined =>
  /^\d{4}(-(0[1-9]|1[0-2])(-\d\d)?)?(?![\dX])/.exec(date?.edtf ?? '')?.[0];

export function uriOf({ scheme, value, misprinted }: IdentifierValue): string | undefined {
  if (misprinted) return undefined;
  if (scheme === 'isbn') return `urn:isbn:${isbnForms(value)?.isbn13 ?? value}`;
  if (scheme === 'issn') return `urn:issn:${value}`;
  return scheme === 'doi' ? doiUrl(value) : undefined;
}

export const subjectsOf = ({ keywords, work }: Book): string[] =>
  unique([...keywords, ...work.genres, ...work.subjects]);

type Link = Record<'rel' | 'href' | 'type', string>;

/** The original stands in until the derivatives are made. */
export function coverLinks({ cover, coverUrls }: Book): Link[] {
  const linkTo = (rel: string, derivativeUrl?: string): Link[] => {
    if (derivativeUrl) return [{ rel, href: derivativeUrl, type: 'image/jpeg' }];
    return cover && ARTWORK.test(cover.mediaType) ? [{ rel, href: cover.url, type: cover.mediaType }] : [];
  };
  return [
    ...linkTo(`${OPDS}/image`, coverUrls.PREVIEW),
    ...linkTo(`${OPDS}/image/thumbnail`, coverUrls.THUMBNAIL),
  ];
}

export const downloadLinks = (book: Book): (Link & { length: number; title: string })[] =>
  filesOf(book).map((file) => ({
    rel: `${OPDS}/acquisition${file.openAccess ? '/open-access' : ''}`,
    href: file.url,
    type: servedType(file),
    length: file.size,
    title: file.name,
  }));

export async function readBooks(
  { db, viewer, reader, basePath }: OpdsContext,
  ids: string[],
): Promise<Book[]> {
  const records = await readExported(db, viewer, basePath, ids);
  // The date comes from the change log, because to an app a new file or a renamed author is a change of the book.
  const changes = await lastChanges(
    db,
    records.map(({ id }) => id),
  );
  const books = records
    .filter((record) => record.kind === 'publication')
    .filter((book) => filesOf(book).length > 0);
  const derivatives = await reader.byParents(
    DERIVATIVES,
    books.flatMap(({ cover }) => cover?.id ?? []),
  );
  const urlsOf = (fileId = ''): Book['coverUrls'] => {
    const kinds = (derivatives.get(fileId) ?? []).map(
      ({ derivativeKind }) => derivativeKind as DerivativeKind,
    );
    return Object.fromEntries(kinds.map((kind) => [kind, derivativeAddress(basePath, fileId, kind)]));
  };
  return books.map((book) => ({
    ...book,
    updatedAt: changes.get(book.id)?.toISOString() ?? book.updatedAt,
    coverUrls: urlsOf(book.cover?.id),
  }));
}
