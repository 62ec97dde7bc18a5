// Renders the dates and owned lists that several kinds of record have: identifiers, titles, series, terms,
// synopses and reviews.
import { groupBy, lookUp } from '../../../values/collections';
import { authorityLabel, authorityUrl } from '../../../values/authority-ids';
import { doiUrl } from '../../../values/identifiers';
import { type Content, markup } from '../markup';
import { type RecordRef, recordLink } from '../parts/credits';
import { link, externalLink, searchPath } from '../parts/links';
import {
  remark,
  joinWithDots,
  type Fact,
  collapseAfter,
  joinWithBreaks,
  list,
  paragraph,
  section,
} from '../parts/sections';
import { bidiText, prose } from '../parts/text';
import { enumLabel, enumWords, formatDate } from '../parts/display-values';
import type { Facet } from '../../../catalogue/search/request';
import { message, rich, t } from '../messages';

export const OWNED_LIST_FRAGMENTS = `
fragment FullDate on HistoricalDate { text edtf basis note }
fragment Number on Identifier { scheme value misprinted }
fragment OtherTitle on AlternativeTitle { title titleKind language }
fragment InSeries on SeriesMembership { number series { id label } }`;

export interface FullDate {
  text: string;
  edtf: string | null;
  basis: string | null;
  note: string | null;
}

export interface Identifier {
  scheme: string;
  value: string;
  misprinted: boolean;
}

export interface OtherTitle {
  title: string;
  titleKind: string;
  language: string | null;
}

export interface InSeries {
  number: string | null;
  series: RecordRef;
}

export interface Term {
  path: string;
}

export interface Synopsis {
  text: string;
  language: string | null;
}

export interface Review {
  text: string;
  source: string;
  url: string | null;
}

const SCHEME_LABELS: Record<string, string> = {
  catalogue: message('Catalogue number'),
  authority: message('Authority record'),
  uuid: 'UUID',
  unitid: message('Reference'),
  goodreads: 'Goodreads',
};

export const dateFact = (name: string, date: FullDate | null): Fact => [
  name,
  date && [
    bidiText(formatDate(date)),
    remark(
      joinWithDots(
        date.basis !== null && date.basis !== 'OTHER' && enumWords(date.basis),
        bidiText(date.note),
      ),
    ),
  ],
];

export function identifierFacts(identifiers: Identifier[]): Fact[] {
  return [...groupBy(identifiers, ({ scheme }) => scheme)].map(([scheme, group]) => [
    (authorityLabel(scheme) ?? t(lookUp(SCHEME_LABELS, scheme) ?? '')) ||
      (scheme.length <= 4 ? scheme.toUpperCase() : enumLabel(scheme)),
    joinWithBreaks(
      group.map(({ value, misprinted }) => {
        if (misprinted) return [bidiText(value), remark(t('misprinted'))];
        const url = scheme === 'doi' ? doiUrl(value) : authorityUrl({ scheme, value, misprinted });
        return url ? externalLink(url, value) : externalLink(value);
      }),
    ),
  ]);
}

const TITLE_KINDS: Record<string, string> = {
  ALTERNATIVE: message('Other title'),
  COVER: message('Cover title'),
  ORIGINAL: message('Original title'),
};

export function titleFacts(titles: OtherTitle[]): Fact[] {
  return [...groupBy(titles, ({ titleKind }) => titleKind)].map(([kind, group]) => [
    t(TITLE_KINDS[kind] ?? ''),
    joinWithBreaks(group.map(({ title, language }) => bidiText(title, language))),
  ]);
}

export const seriesLink = ({ series, number }: InSeries): Content => [
  recordLink(series),
  number && [
    ', ',
    /^\d/.test(number) ? rich('no. {number}', { number: bidiText(number) }) : bidiText(number),
  ],
];

export const seriesFact = (memberships: InSeries[]): Fact => [
  t('Series'),
  joinWithBreaks(memberships.map(seriesLink)),
];

const termsFact = (name: string, terms: Term[], facet: Facet): Fact => [
  name,
  collapseAfter(
    terms.map(({ path }) => link(searchPath({ facet: `${facet}:${path}` }), bidiText(path))),
    6,
    // Terms that contain punctuation would run together on one line, so they become a list.
    (links) =>
      terms.some(({ path }) => /[:,]/.test(path)) ? list('headings', links) : joinWithDots(...links),
  ),
];

export const tagsFact = (tags: Term[]): Fact => termsFact(t('Keywords'), tags, 'tag');
export const genresFact = (genres: Term[]): Fact => termsFact(t('Genres'), genres, 'genre');
export const subjectsFact = (subjects: Term[]): Fact => termsFact(t('Subjects'), subjects, 'subject');

export const urlsFact = (urls: string[]): Fact => [
  t('Online'),
  joinWithBreaks(urls.map((url) => externalLink(url))),
];

export const synopsisSection = (synopses: Synopsis[]): Content =>
  section(
    t('Synopsis'),
    synopses.map(({ text, language }) => prose(text, language)),
  );

export const reviewsSection = (reviews: Review[]): Content =>
  section(
    t('Reviews'),
    reviews.map(
      ({ text, source, url }) =>
        markup`<blockquote>${prose(text)}${paragraph('quiet', url ? externalLink(url, source) : bidiText(source))}</blockquote>`,
    ),
  );
