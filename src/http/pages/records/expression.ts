import type { Content } from '../markup';
import type { PageContext } from '../page';
import {
  creditsBelowByline,
  type Credit,
  creditFacts,
  type RecordRef,
  recordLink,
  statementOfResponsibility,
} from '../parts/credits';
import type { Dated } from '../parts/imprint';
import type { PagedConnection } from '../parts/paging';
import { remark, joinWithDots, facts, list } from '../parts/sections';
import { bidiText } from '../parts/text';
import { formatDate, languageLabel } from '../parts/display-values';
import { dateFact, type FullDate } from './owned-lists';
import { type About, PAGERS, type RecordView } from './record-page';
import { describeExpression } from '../../../formats/schema-org';
import { type Appearance, appearance, type Edition, edition } from './editions';
import { variantWords } from './work-editions';
import { t } from '../messages';

export const EXPRESSION_FRAGMENT = `
fragment ExpressionPage on Expression {
  language signedAs episodeNumber serialDescription variantKinds variantOf { id label }
  date { ...FullDate } contributions { ...Credit }
  work { id label originalLanguage contributions { ...Credit } }
  editions: manifestations(first: $first, after: $after, last: $last, before: $before) {
    cappedCount pageInfo { ...Paging } nodes { ...Edition }
  }
  appearances(filter: { isWhole: false }, after: $otherAfter, before: $otherBefore) {
    cappedCount pageInfo { ...Paging } nodes { ...Appearance }
  }
  episodes(after: $episodesAfter, before: $episodesBefore) {
    cappedCount pageInfo { ...Paging } nodes { id label episodeNumber date { text edtf } }
  }
}`;

type Episode = RecordRef & Dated & { episodeNumber: number | null };

export interface Expression extends About {
  __typename: 'Expression';
  language: string | null;
  signedAs: string | null;
  episodeNumber: number | null;
  serialDescription: string | null;
  variantKinds: string[];
  variantOf: RecordRef | null;
  date: FullDate | null;
  contributions: Credit[];
  work: RecordRef & { originalLanguage: string | null; contributions: Credit[] };
  editions: PagedConnection<Edition>;
  appearances: PagedConnection<Appearance>;
  episodes: PagedConnection<Episode>;
}

const episode = (part: Episode): Content => [
  recordLink(part),
  remark(
    joinWithDots(
      part.episodeNumber !== null && t('episode {number}', { number: part.episodeNumber }),
      bidiText(formatDate(part.date)),
    ),
  ),
];

export function expressionView(context: PageContext, expression: Expression): RecordView {
  const { work, language, contributions } = expression;
  const isTranslation =
    contributions.some(({ role }) => role === 'TRANSLATOR') ||
    expression.variantKinds.includes('TRANSLATION');
  const credits = [...work.contributions, ...contributions];
  return {
    kind: joinWithDots(isTranslation ? t('Translation') : t('Text'), languageLabel(language)),
    language,
    byline: statementOfResponsibility(credits, recordLink),
    breadcrumbs: [work],
    summary: facts([
      [t('Work'), recordLink(work, work.originalLanguage)],
      ...creditFacts(creditsBelowByline(credits)),
      [t('Signed'), bidiText(expression.signedAs)],
      [t('Language'), languageLabel(language)],
      [t('Original language'), work.originalLanguage !== language && languageLabel(work.originalLanguage)],
      dateFact(t('Earliest date'), expression.date),
      [
        t('Variant of'),
        expression.variantOf && [
          recordLink(expression.variantOf),
          remark(variantWords(expression.variantKinds)),
        ],
      ],
      [t('Episode'), expression.episodeNumber],
      [t('Serialised'), bidiText(expression.serialDescription)],
    ]),
    sections: [
      PAGERS.main.section(context, t('Editions'), expression.editions, (manifestations) =>
        list(
          'entries',
          manifestations.map((manifestation) => edition(manifestation, expression)),
        ),
      ),
      PAGERS.episodes.section(context, t('Episodes'), expression.episodes, (parts) =>
        list('entries', parts.map(episode)),
      ),
      PAGERS.other.section(context, t('Also printed'), expression.appearances, (nodes) =>
        list('entries', nodes.map(appearance)),
      ),
    ],
    metadata: {
      thing: describeExpression(context.site.baseUrl, { ...expression, credits, isTranslation }),
      exportedAs: expression.editions.cappedCount > 0 ? 'publication' : undefined,
    },
  };
}
