// The lists that several kinds of record have.
import { groupBy, lookUp } from '../../../values/collections';
import { doiAddress } from '../../../values/identifiers';
import { type Content, markup } from '../markup';
import { type Named, recordLink } from '../parts/credits';
import { link, outsideLink, searchPath } from '../parts/links';
import { aside, dotted, type Fact, fewThenMore, lines, paragraph, section } from '../parts/sections';
import { phrase, prose } from '../parts/text';
import { term, words } from '../parts/wording';

export const ATTACHMENTS = `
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
  series: Named;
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

const SCHEMES: Record<string, string> = {
  catalogue: 'Catalogue number',
  uuid: 'UUID',
  unitid: 'Reference',
  goodreads: 'Goodreads',
};

export const dateFact = (name: string, date: FullDate | null): Fact => [
  name,
  date && [
    phrase(date.text),
    aside(dotted(date.basis !== null && date.basis !== 'OTHER' && words(date.basis), phrase(date.note))),
  ],
];

export function identifierFacts(identifiers: Identifier[]): Fact[] {
  return [...groupBy(identifiers, ({ scheme }) => scheme)].map(([scheme, group]) => [
    lookUp(SCHEMES, scheme) ?? (scheme.length <= 4 ? scheme.toUpperCase() : term(scheme)),
    lines(
      group.map(({ value, misprinted }) => {
        if (misprinted) return [phrase(value), aside('misprinted')];
        return scheme === 'doi' ? outsideLink(doiAddress(value), value) : outsideLink(value);
      }),
    ),
  ]);
}

export function titleFacts(titles: OtherTitle[], noun = 'title'): Fact[] {
  return [...groupBy(titles, ({ titleKind }) => titleKind)].map(([kind, group]) => [
    `${kind === 'ALTERNATIVE' ? 'Other' : term(kind)} ${noun}`,
    lines(group.map(({ title, language }) => phrase(title, language))),
  ]);
}

export const seriesFact = (memberships: InSeries[]): Fact => [
  'Series',
  lines(
    memberships.map(({ series, number }) => [
      recordLink(series),
      number && [/^\d/.test(number) ? ', no. ' : ', ', phrase(number)],
    ]),
  ),
];

const termsFact = (name: string, terms: Term[], search: (path: string) => Record<string, string>): Fact => [
  name,
  fewThenMore(
    terms.map(({ path }) => link(searchPath(search(path)), phrase(path))),
    6,
    (links) => dotted(...links),
  ),
];

export const tagsFact = (tags: Term[]): Fact =>
  termsFact('Keywords', tags, (path) => ({ facet: `tag:${path}` }));
export const genresFact = (genres: Term[]): Fact => termsFact('Genres', genres, (genre) => ({ genre }));
export const subjectsFact = (subjects: Term[]): Fact =>
  termsFact('Subjects', subjects, (subject) => ({ subject }));

export const addressesFact = (urls: string[]): Fact => ['Online', lines(urls.map((url) => outsideLink(url)))];

export const synopsisSection = (synopses: Synopsis[]): Content =>
  section(
    'Synopsis',
    synopses.map(({ text, language }) => prose(text, language)),
  );

export const reviewsSection = (reviews: Review[]): Content =>
  section(
    'Reviews',
    reviews.map(
      ({ text, source, url }) =>
        markup`<blockquote>${prose(text)}${paragraph('quiet', url ? outsideLink(url, source) : phrase(source))}</blockquote>`,
    ),
  );
