// A book draft is a publication from a file or another catalogue, in the form that `bookCreate` takes. None is stored.
import type { Publication } from '../../formats/interchange';
import { unique } from '../../values/collections';
import { Role, roleOf } from '../../values/roles';
import { joined } from '../../values/text';
import { creditLevels } from '../matching/credit-levels';
import { bookInputOf } from './input';

export const MAX_DRAFTS = 20;
const NAMES_IN_SUMMARY = 3;

export interface DraftCover {
  name: string;
  mediaType: string;
  base64: string;
}

export interface BookDraft {
  label: string;
  summary: string;
  input: Record<string, unknown>;
  warnings: string[];
  cover?: DraftCover;
}

export interface BookDrafts {
  drafts: BookDraft[];
  problems: string[];
}

export const noDrafts = (problem: string): BookDrafts => ({ drafts: [], problems: [problem] });

/** The ISBNs that are the publication's own, without the misprinted and the cancelled. */
export const ownIsbns = ({ description }: Publication): string[] =>
  description.identifiers
    .filter(({ scheme, misprinted }) => scheme === 'isbn' && !misprinted)
    .map(({ value }) => value);

/** `Edith Marsh · 2nd ed. · Salt Press, 1999 · 212 p. · ISBN 9780306406157` */
function summaryOf(publication: Publication): string {
  const { description, credits, notes } = publication;
  const { edition, hostTitle, places, date, pageCount } = description;
  const names = unique(creditLevels(publication).creators.map(({ names: [{ name }] }) => name));
  const publisher = credits.find(({ relatorCode }) => roleOf(relatorCode) === Role.PUBLISHER)?.names[0].name;
  const [isbn] = ownIsbns(publication);
  return joined(
    ' · ',
    joined(', ', ...names.slice(0, NAMES_IN_SUMMARY), names.length > NAMES_IN_SUMMARY && '…'),
    hostTitle,
    edition && (/^\d+$/.test(edition) ? `ed. ${edition}` : edition),
    joined(', ', publisher ?? places[0], date?.text),
    pageCount ? `${pageCount} p.` : notes?.find(({ noteType }) => noteType === 'extent')?.text,
    isbn && `ISBN ${isbn}`,
  );
}

export function draftOf(publication: Publication, readerWarnings: string[] = []): BookDraft {
  const warnings = [...readerWarnings];
  const input = bookInputOf(publication, (message) => warnings.push(message));
  return {
    label: joined(': ', input.title as string, publication.description.subtitle),
    summary: summaryOf(publication),
    input,
    warnings: unique(warnings),
  };
}
