// The tags by which reference managers and Google Scholar read a page are made from its record's item in CSL-JSON.
import { lookUp } from '../../values/collections';
import { joined } from '../../values/text';
import type { CslDate } from '../csl-json/dates';
import type { CslName } from '../csl-json/item';

type TextVariable =
  | 'title'
  | 'volume-title'
  | 'container-title'
  | 'collection-title'
  | 'edition'
  | 'volume'
  | 'issue'
  | 'number'
  | 'page'
  | 'genre'
  | 'publisher'
  | 'publisher-place'
  | 'language'
  | 'abstract'
  | 'keyword'
  | 'ISBN'
  | 'ISSN'
  | 'DOI'
  | 'PMID'
  | 'call-number';

export interface Reference
  extends
    Partial<Record<TextVariable, string | null>>,
    Partial<Record<'author' | 'editor' | 'translator', CslName[]>> {
  type: string;
  issued?: CslDate;
  'number-of-pages'?: number;
}

export type Tag = [name: string, value: string];

/** Leaves out the names that have no value, and repeats those that have several. */
export const tagsOf = (
  values: Record<string, string | number | false | null | undefined | string[]>,
): Tag[] =>
  Object.entries(values).flatMap(([name, value]) =>
    [value].flat().flatMap((one): Tag[] => (one ? [[name, String(one)]] : [])),
  );

const ZOTERO_TYPES: Record<string, string> = {
  book: 'book', pamphlet: 'book', chapter: 'bookSection', 'entry-encyclopedia': 'bookSection', 'paper-conference': 'conferencePaper',
  'article-journal': 'journalArticle', review: 'journalArticle', thesis: 'thesis', report: 'report', manuscript: 'manuscript',
  webpage: 'webpage', patent: 'patent', software: 'computerProgram', graphic: 'artwork', song: 'audioRecording',
  motion_picture: 'film', personal_communication: 'letter',
}; // prettier-ignore

export const zoteroTypeOf = ({ type }: Reference): string => lookUp(ZOTERO_TYPES, type) ?? 'document';

/** CSL gives a volume the title of its set. */
export const fullTitleOf = (reference: Reference): string =>
  joined('. ', reference.title, reference['volume-title']);

/** The year, month and day, as far as they are known. Of a range, the start. */
export const datePartsOf = ({ issued }: Reference): string[] =>
  (issued?.['date-parts']?.[0] ?? []).map((part, place) => String(part).padStart(place > 0 ? 2 : 1, '0'));

export const nameText = ({ family, given, suffix, literal }: CslName): string =>
  literal ?? joined(', ', family, joined(' ', given, suffix));

export function pageRangeOf({ page }: Reference): (string | undefined)[] {
  return /^(\w+)(?:\s*[-–]+\s*(\w+))?$/.exec(page ?? '')?.slice(1) ?? [page ?? undefined];
}
