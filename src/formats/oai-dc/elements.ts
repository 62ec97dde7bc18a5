// The fifteen elements, and how publications and archival units alike fill them.
import type { DateValue } from '../../values/dates';
import { plainText } from '../../values/html';
import { type IdentifierValue, identifierKey, doiAddress } from '../../values/identifiers';
import { withoutMarkdown } from '../../values/markdown';
import { Role } from '../../values/roles';
import { joined } from '../../values/text';
import type { ExportedCredit, ExportedFile, Holding } from '../exported';
import { inverted } from '../exported-facts';

export const ELEMENTS = [
  'title', 'creator', 'contributor', 'subject', 'description', 'publisher', 'date', 'type', 'format',
  'identifier', 'source', 'language', 'relation', 'coverage', 'rights',
] as const; // prettier-ignore

type Text = string | null | undefined | false;
export type Elements = Partial<Record<(typeof ELEMENTS)[number], Text[]>>;

const CREATING = [Role.AUTHOR, Role.COMPOSER];
const BOOKSELLER = 'bsl';

/** A printer stands in only where no publisher is known, and a bookseller had no part in the making. */
export function creditElements(
  credits: ExportedCredit[],
): Required<Pick<Elements, 'creator' | 'contributor' | 'publisher'>> {
  const inRole = (...roles: Role[]): ExportedCredit[] => credits.filter(({ role }) => roles.includes(role));
  const creators = inRole(...CREATING);
  const publishers = inRole(inRole(Role.PUBLISHER).length > 0 ? Role.PUBLISHER : Role.PRINTER);
  const named = new Set([...creators, ...publishers].map(({ agentId }) => agentId));
  const others = credits.filter(
    ({ agentId, relatorCode }) => !named.has(agentId) && relatorCode !== BOOKSELLER,
  );
  return {
    creator: creators.map(({ name }) => inverted(name)),
    contributor: others.map(({ name }) => inverted(name)),
    publisher: publishers.map(({ name }) => name.name),
  };
}

/** EDTF is ISO 8601 wherever a date is plain, which is what harvesters parse. */
export const dateText = (date: DateValue | null): Text => date && (date.edtf ?? date.text);

export const noteText = (note: string | null): Text => note && withoutMarkdown(note);

/** Sources leave spaces and quotation marks in their addresses. */
export const asUri = (address: string): string => address.replace(/[ "<>]/g, encodeURIComponent);

export const htmlText = (html: string | null): Text => html && plainText(html);

/** A URI where the scheme has one. A misprinted number gets none, since it would lead to another book. */
export function identifierText({ scheme, value, misprinted }: IdentifierValue): string {
  if (misprinted) return `${scheme} (misprinted): ${value}`;
  if (scheme === 'isbn') return `urn:isbn:${identifierKey(scheme, value)}`;
  if (scheme === 'issn') return `urn:issn:${identifierKey(scheme, value).replace(/^.{4}/, '$&-')}`;
  if (scheme === 'doi') return doiAddress(value);
  return /^(?:https?:\/\/|urn:)/i.test(value) ? value : `${scheme}: ${value}`;
}

export function holdingText({ holdingInstitution, city, shelfMark }: Holding): Text {
  const place = joined(', ', holdingInstitution, city);
  return joined('. ', place && `Held by ${place}`, shelfMark && `Shelf mark: ${shelfMark}`);
}

/** Harvesters show an address as a way to get the thing, so a file that needs a sign-in gives none. */
export const openAddress = (file: ExportedFile | null): Text => file?.openAccess && file.url;
