import { joined } from '../../../values/text';
import { type Content, markup } from '../markup';
import type { Dated } from '../parts/imprint';
import type { PageContext } from '../page';
import {
  creditsBelowByline,
  type Credit,
  creators,
  creditFacts,
  type RecordRef,
  recordLink,
} from '../parts/credits';
import { coverOf, type WorkCover } from '../parts/entries';
import type { PagedConnection } from '../parts/paging';
import { remark, joinWithDots, type Fact, facts, joinWithBreaks, list } from '../parts/sections';
import { bidiText } from '../parts/text';
import { knownEnumLabel, languageLabel, formatCount, formatDate, enumLabel } from '../parts/display-values';
import * as lists from './owned-lists';
import { type About, PAGERS, type RecordView } from './record-page';
import { describeWork } from '../../../formats/schema-org';
import { message, t } from '../messages';
import { type WorkEditions, type MatchingEditions, editionSections, editionExports } from './work-editions';

export const WORK_FRAGMENT = `
fragment WorkPage on Work {
  form originalLanguage firstAppearance audience audienceAge novelisationOf
  date { ...FullDate } ...WorkCover
  contributions { ...Credit } alternativeTitles { ...OtherTitle } identifiers { ...Number }
  series { ...InSeries } genres { path } subjects { path } tags { path }
  synopses { text language } reviews { text source url } ratings { source stars }
  relations { relationType relatedWork { id label } }
  inverseRelations(after: $otherAfter, before: $otherBefore) {
    cappedCount pageInfo { ...Paging } nodes { relationType work { id label form date { text edtf } contributions { ...Credit } } }
  }
  ...WorkEditions
}`;

export interface Work extends About, WorkCover, WorkEditions {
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
  relations: { relationType: Relation; relatedWork: RecordRef }[];
  inverseRelations: PagedConnection<{
    relationType: Relation;
    work: RecordRef & Dated & Pick<Work, 'form' | 'contributions'>;
  }>;
}

/** For each type of relation: its label on the page of the work that has it, and on the page of the related work. */
const RELATIONS = {
  ADAPTED_FROM: [message('Adapted from'), message('Adapted as')],
  ABRIDGEMENT_OF: [message('Abridged from'), message('Abridged as')],
  SEQUEL_TO: [message('Sequel to'), message('Continued by')],
  ABOUT: [message('A study of'), message('About this work')],
  PART_OF: [message('Part of'), message('Its parts')],
  DIFFERENT_FROM: [message('Not the same as'), message('Not the same as')],
} as const;
type Relation = keyof typeof RELATIONS;

function relatedWorks(relations: Work['inverseRelations']['nodes']): Content {
  return Object.entries(RELATIONS).map(([type, [, heading]]) => {
    const entries = relations
      .filter(({ relationType }) => relationType === type)
      .map(({ work }) => [
        recordLink(work),
        remark(
          joinWithDots(
            creators(work.contributions),
            knownEnumLabel(work.form, 'form'),
            bidiText(formatDate(work.date)),
          ),
        ),
      ]);
    return entries.length > 0 && [markup`<h3 class="group">${t(heading)}</h3>\n`, list('entries', entries)];
  });
}

export function workView(context: PageContext, work: Work, matches?: MatchingEditions): RecordView {
  const { site } = context;
  const { contributions, expressions } = work;
  const editions = work.manifestations.cappedCount;
  const texts = (expressions?.nodes ?? []).map((text) => ({
    ...text,
    isTranslation: text.translators.length > 0 || text.variantKinds.includes('TRANSLATION'),
  }));
  return {
    kind: joinWithDots(enumLabel('Work'), knownEnumLabel(work.form, 'form')),
    language: work.originalLanguage,
    byline: creators(contributions, recordLink),
    cover: coverOf(work),
    summary: [
      facts([
        ...creditFacts(creditsBelowByline(contributions)),
        ...lists.titleFacts(work.alternativeTitles),
        lists.dateFact(t('Earliest date'), work.date),
        [t('First appeared in'), bidiText(work.firstAppearance)],
        [t('Original language'), languageLabel(work.originalLanguage)],
        [t('Editions'), editions > 1 && formatCount(editions)],
        lists.seriesFact(work.series),
        ...work.relations.map(({ relationType, relatedWork }): Fact => [
          t(RELATIONS[relationType][0]),
          recordLink(relatedWork),
        ]),
        [t('Novelisation of'), knownEnumLabel(work.novelisationOf)],
        [t('Audience'), joined(', ', knownEnumLabel(work.audience), work.audienceAge)],
        lists.genresFact(work.genres),
        lists.subjectsFact(work.subjects),
        lists.tagsFact(work.tags),
        [
          t('Rating'),
          joinWithBreaks(
            work.ratings.map(({ stars, source }) => [
              t('{stars, number} of 5', { stars }),
              remark(bidiText(source)),
            ]),
          ),
        ],
        ...lists.identifierFacts(work.identifiers),
      ]),
      lists.synopsisSection(work.synopses),
    ],
    sections: [
      editionSections(context, work, matches),
      PAGERS.other.section(context, t('Related works'), work.inverseRelations, relatedWorks),
      lists.reviewsSection(work.reviews),
      editionExports(work, matches),
    ],
    metadata: {
      thing: describeWork(site.baseUrl, { ...work, cover: coverOf(work), texts }),
      exportedAs: editions > 0 ? 'publication' : undefined,
    },
  };
}
