import { joined } from '../../../values/text';
import { type Content, markup } from '../markup';
import type { Visit } from '../page';
import {
  beyondByline,
  type Credit,
  creators,
  creditFacts,
  type Named,
  recordLink,
  translatedBy,
} from '../parts/credits';
import { coverOf, type WorkCover } from '../parts/entries';
import type { Dated } from '../parts/imprint';
import type { Counted, Listed, Paged } from '../parts/paging';
import { aside, dotted, type Fact, facts, lines, list, paragraph } from '../parts/sections';
import { phrase, shortened } from '../parts/text';
import { knownTerm, languageTerm, number, words } from '../parts/wording';
import * as lists from './attachments';
import { type About, PAGERS, type RecordView } from './frame';
import { creditProperties, exactDate, identifierValues, imageOf, thingFor } from './things';
import { type Appearance, appearance, branches, type Edition, edition } from './tree';

export const WORK = `
fragment WorkPage on Work {
  form originalLanguage firstAppearance audience audienceAge novelisationOf
  date { ...FullDate } ...WorkCover
  contributions { ...Credit } alternativeTitles { ...OtherTitle } identifiers { ...Number }
  series { ...InSeries } genres { path } subjects { path } tags { path }
  synopses { text language } reviews { text source url } ratings { source stars }
  relations { relationType relatedWork { id label } }
  inverseRelations(after: $otherAfter, before: $otherBefore) {
    totalCount pageInfo { ...Paging } nodes { relationType work { id label } }
  }
  manifestations { totalCount }
  expressions(orderBy: DATE, first: $first, after: $after, last: $last, before: $before) {
    totalCount pageInfo { ...Paging }
    nodes {
      id label language variantKinds date { text } translators { ...Credit }
      manifestations(first: 5) { totalCount nodes { ...Edition } }
      appearances(first: 5, filter: { isWhole: false }) { totalCount nodes { ...Appearance } }
    }
  }
}`;

interface Text extends Named, Dated {
  language: string | null;
  variantKinds: string[];
  translators: Credit[];
  manifestations: Listed<Edition>;
  appearances: Listed<Appearance>;
}

export interface Work extends About, WorkCover {
  __typename: 'Work';
  form: string;
  originalLanguage: string | null;
  firstAppearance: string | null;
  audience: string;
  audienceAge: string | null;
  novelisationOf: string;
  date: lists.FullDate | null;
  contributions: Credit[];
  alternativeTitles: lists.OtherTitle[];
  identifiers: lists.Identifier[];
  series: lists.InSeries[];
  genres: lists.Term[];
  subjects: lists.Term[];
  tags: lists.Term[];
  synopses: lists.Synopsis[];
  reviews: lists.Review[];
  ratings: { source: string; stars: number }[];
  relations: { relationType: Relation; relatedWork: Named }[];
  inverseRelations: Paged<{ relationType: Relation; work: Named }>;
  manifestations: Counted;
  expressions: Paged<Text>;
}

/** What this work is to another, and what another is to it. */
const RELATIONS = {
  PART_OF: ['Part of', 'a part'],
  ADAPTED_FROM: ['Adapted from', 'an adaptation'],
  ABRIDGEMENT_OF: ['Abridged from', 'an abridgement'],
  DIFFERENT_FROM: ['Not the same as', 'a different work'],
} as const;
type Relation = keyof typeof RELATIONS;

export function variantWords(kinds: string[]): string {
  return kinds
    .map((kind) => (kind === 'EXCERPT' || kind === 'EPISODE' ? words(kind) : `another ${words(kind)}`))
    .join(', ');
}

function text(node: Text): Content {
  const { id, label, language, translators, variantKinds, date } = node;
  const under = [
    ...branches(node.manifestations, (book) => edition(book, node), id, 'editions'),
    ...branches(node.appearances, appearance, id, 'appearances'),
  ];
  return markup`<h3>${recordLink({ id, label: shortened(label) }, language)}</h3>
${paragraph('quiet', dotted(languageTerm(language), phrase(date?.text), translatedBy(translators, recordLink), variantWords(variantKinds)))}${list('tree', under)}`;
}

export function workView(visit: Visit, work: Work): RecordView {
  const { site } = visit;
  const { contributions, expressions } = work;
  const related = ({ relationType, work: other }: Work['inverseRelations']['nodes'][number]): Content => [
    recordLink(other),
    aside(RELATIONS[relationType][1]),
  ];
  const editions = work.manifestations.totalCount;
  return {
    kind: dotted('Work', knownTerm(work.form)),
    language: work.originalLanguage,
    byline: creators(contributions, recordLink),
    cover: coverOf(work),
    summary: [
      facts([
        ...creditFacts(beyondByline(contributions)),
        ...lists.titleFacts(work.alternativeTitles),
        lists.dateFact('Earliest date', work.date),
        ['First appeared in', phrase(work.firstAppearance)],
        ['Original language', languageTerm(work.originalLanguage)],
        ['Editions', editions > 1 && number(editions)],
        lists.seriesFact(work.series),
        ...work.relations.map(({ relationType, relatedWork }): Fact => [
          RELATIONS[relationType][0],
          recordLink(relatedWork),
        ]),
        ['Novelisation of', knownTerm(work.novelisationOf)],
        ['Audience', joined(', ', knownTerm(work.audience), work.audienceAge)],
        lists.genresFact(work.genres),
        lists.subjectsFact(work.subjects),
        lists.tagsFact(work.tags),
        ['Rating', lines(work.ratings.map(({ stars, source }) => [`${stars} of 5`, aside(phrase(source))]))],
        ...lists.identifierFacts(work.identifiers),
      ]),
      lists.synopsisSection(work.synopses),
    ],
    sections: [
      PAGERS.main.section(
        visit,
        expressions.totalCount > 1 ? 'Texts and translations' : 'Text and editions',
        expressions,
        (texts) => list('texts', texts.map(text)),
      ),
      PAGERS.other.section(visit, 'Related works', work.inverseRelations, (nodes) =>
        list('entries', nodes.map(related)),
      ),
      lists.reviewsSection(work.reviews),
    ],
    thing: {
      '@type': 'CreativeWork',
      ...creditProperties(site, contributions),
      alternateName: work.alternativeTitles.map(({ title }) => title),
      inLanguage: work.originalLanguage,
      datePublished: exactDate(work.date),
      abstract: work.synopses[0]?.text,
      genre: work.genres.map(({ path }) => path),
      keywords: [...work.subjects, ...work.tags].map(({ path }) => path),
      identifier: identifierValues(work.identifiers),
      image: imageOf(site, coverOf(work)),
      isPartOf: work.series.map(({ series }) => thingFor(site, 'CreativeWorkSeries', series)),
      workExample: expressions.nodes.map((node) => thingFor(site, 'CreativeWork', node)),
    },
  };
}
