import { lookUp } from '../../../values/collections';
import { languageName } from '../../../values/languages';
import { counted } from '../../../values/text';
import { type Content, markup, separated } from '../markup';
import type { Visit } from '../page';
import {
  beyondByline,
  type Credit,
  creditFacts,
  type Named,
  recordLink,
  responsibility,
} from '../parts/credits';
import { fileLink, type Picture } from '../parts/files';
import { editionWords, type Imprint } from '../parts/imprint';
import { bookPath, isWebAddress, link, recordPath } from '../parts/links';
import type { Counted, Paged } from '../parts/paging';
import { aside, dotted, facts, folded, lines, list, paragraph, section } from '../parts/sections';
import { description, phrase, shortened } from '../parts/text';
import { languageTerm, term } from '../parts/wording';
import * as lists from './attachments';
import { contents, type ContentsLine } from './contents';
import { type About, PAGERS, type RecordView } from './frame';
import * as things from './things';
import { type Copy, copyName } from './tree';

export const MANIFESTATION = `
fragment ManifestationPage on Manifestation {
  authorSlug slug entryType subtitle incipit setTitle edition places volume number part pages
  pageCount volumeCount degree institution rights productionCredit description urls isbn13 otherNames
  hostTitle host { id label } date { ...FullDate } censorDate { ...FullDate } cover { id name }
  credits { ...Credit } publishers { ...Credit } alternativeTitles { ...OtherTitle }
  identifiers { ...Number } series { ...InSeries } tags { path } contents { ...ContentsLine }
  expression {
    id label language
    work { id label cover { id name } series { ...InSeries } subjects { path } manifestations { totalCount } }
  }
  copies: items(first: $first, after: $after, last: $last, before: $before) {
    totalCount pageInfo { ...Paging } nodes { ...Copy }
  }
  authorDate: citation gost: citation(style: GOST)
  biblatex: citation(style: BIBLATEX) cslJson: citation(style: CSL_JSON)
}`;

type Texts<Name extends string> = Record<Name, string | null>;

export interface Manifestation
  extends
    About,
    Omit<Imprint, 'date'>,
    Texts<
      | 'subtitle'
      | 'incipit'
      | 'setTitle'
      | 'degree'
      | 'institution'
      | 'rights'
      | 'productionCredit'
      | 'description'
      | 'isbn13'
    >,
    Record<'authorSlug' | 'slug' | 'authorDate' | 'gost' | 'biblatex' | 'cslJson', string> {
  __typename: 'Manifestation';
  pageCount: number | null;
  volumeCount: number | null;
  urls: string[];
  otherNames: string[];
  host: Named | null;
  date: lists.FullDate | null;
  censorDate: lists.FullDate | null;
  cover: Picture | null;
  credits: Credit[];
  alternativeTitles: lists.OtherTitle[];
  identifiers: lists.Identifier[];
  series: lists.InSeries[];
  tags: lists.Term[];
  contents: ContentsLine[];
  expression: Named & {
    language: string | null;
    work: Named & {
      cover: Picture | null;
      series: lists.InSeries[];
      subjects: lists.Term[];
      manifestations: Counted;
    };
  };
  copies: Paged<Copy>;
}

const CLASSES: Record<string, string> = {
  BOOK: 'Book', MVBOOK: 'Book', BOOKLET: 'Book', COLLECTION: 'Book', MVCOLLECTION: 'Book', REFERENCE: 'Book',
  MVREFERENCE: 'Book', PROCEEDINGS: 'Book', MVPROCEEDINGS: 'Book', MANUAL: 'Book', ARTICLE: 'Article',
  INPROCEEDINGS: 'ScholarlyArticle', INBOOK: 'Chapter', INCOLLECTION: 'Chapter', PERIODICAL: 'PublicationIssue',
  THESIS: 'Thesis', REPORT: 'Report', UNPUBLISHED: 'Manuscript', DATASET: 'Dataset', MOVIE: 'Movie',
}; // prettier-ignore

function citations({ authorDate, gost, biblatex, cslJson }: Manifestation): Content {
  return [
    paragraph('citation', phrase(authorDate)),
    folded('GOST', paragraph('citation', phrase(gost))),
    folded('BibLaTeX', markup`<pre>${biblatex}</pre>`),
    folded('CSL-JSON', markup`<pre>${cslJson}</pre>`),
  ];
}

const copy = (item: Copy): Content => [
  markup`<p>${link(recordPath(item.id), copyName(item))}</p>`,
  item.file && paragraph('line', fileLink(item.file)),
];

function bookFacts(book: Manifestation): Content {
  const { work, language } = book.expression;
  const { totalCount } = work.manifestations;
  return facts([
    ...creditFacts(beyondByline(book.credits)),
    ['Also named', lines(book.otherNames.map((name) => phrase(name)))],
    ...lists.titleFacts(book.alternativeTitles),
    ['Opening words', phrase(book.incipit, language)],
    ['In', book.host ? recordLink(book.host) : phrase(book.hostTitle)],
    ['Part of the set', phrase(book.setTitle, language)],
    ['Edition', editionWords(book.edition)],
    ['Place', separated('; ', ...book.places.map((place) => phrase(place)))],
    ...creditFacts(book.publishers),
    ['Degree', phrase(book.degree)],
    ['Institution', phrase(book.institution)],
    lists.dateFact('Date', book.date),
    lists.dateFact('Censor’s mark', book.censorDate),
    ['Volume', phrase(book.volume)],
    ['Number', phrase(book.number)],
    ['Part', phrase(book.part)],
    ['Pages', phrase(book.pages)],
    [
      'Extent',
      separated(
        ', ',
        book.volumeCount !== null && counted(book.volumeCount, 'volume'),
        book.pageCount !== null && counted(book.pageCount, 'page'),
      ),
    ],
    ['Language', languageTerm(language)],
    lists.seriesFact([...work.series, ...book.series]),
    lists.subjectsFact(work.subjects),
    lists.tagsFact(book.tags),
    ...lists.identifierFacts(book.identifiers),
    lists.addressesFact(book.urls),
    ['Rights', phrase(book.rights)],
    ['Produced by', phrase(book.productionCredit)],
    [
      'Work',
      [
        recordLink({ id: work.id, label: shortened(work.label, 60) }),
        totalCount > 1 && aside(counted(totalCount, 'edition')),
      ],
    ],
  ]);
}

export function manifestationView(visit: Visit, book: Manifestation): RecordView {
  const { site } = visit;
  const { expression, credits } = book;
  const { work, language } = expression;
  const cover = book.cover ?? work.cover;
  const type = lookUp(CLASSES, book.entryType) ?? 'CreativeWork';
  return {
    kind: dotted(term(book.entryType), phrase(book.date?.text)),
    language,
    subtitle: book.subtitle,
    byline: responsibility(credits, recordLink),
    // With one edition, these would only repeat its title.
    trail:
      work.manifestations.totalCount > 1
        ? [work, { id: expression.id, label: language ? `Text in ${languageName(language)}` : 'Text' }]
        : [],
    cover,
    alias: bookPath(book.authorSlug, book.slug),
    summary: [
      bookFacts(book),
      PAGERS.main.section(visit, 'Copies and files', book.copies, (copies) =>
        list('entries', copies.map(copy)),
      ),
      section('Description', description(book.description)),
    ],
    sections: [section('Contents', contents(book.contents)), section('Cite', citations(book))],
    thing: {
      '@type': type,
      ...things.creditProperties(site, [...credits, ...book.publishers]),
      ...(type === 'Book' && { isbn: book.isbn13, bookEdition: book.edition, numberOfPages: book.pageCount }),
      alternativeHeadline: book.subtitle,
      inLanguage: language,
      datePublished: things.exactDate(book.date),
      abstract: things.abstractOf(book.description),
      keywords: book.tags.map(({ path }) => path),
      identifier: things.identifierValues(book.identifiers),
      image: things.imageOf(site, cover),
      sameAs: book.urls.filter(isWebAddress),
      exampleOfWork: things.thingFor(site, 'CreativeWork', work),
      isPartOf: [
        ...(book.host ? [things.thingFor(site, 'CreativeWork', book.host)] : []),
        ...book.series.map(({ series }) => things.thingFor(site, 'CreativeWorkSeries', series)),
      ],
    },
  };
}
