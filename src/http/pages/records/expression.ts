import type { Visit } from '../page';
import {
  beyondByline,
  type Credit,
  creditFacts,
  type Named,
  recordLink,
  responsibility,
} from '../parts/credits';
import type { Paged } from '../parts/paging';
import { aside, dotted, facts, list } from '../parts/sections';
import { phrase } from '../parts/text';
import { languageTerm } from '../parts/wording';
import { dateFact, type FullDate } from './attachments';
import { type About, PAGERS, type RecordView } from './frame';
import { creditProperties, exactDate, thingFor } from './things';
import { type Appearance, appearance, type Edition, edition } from './tree';
import { variantWords } from './work';

export const EXPRESSION = `
fragment ExpressionPage on Expression {
  language signedAs episodeNumber serialDescription variantKinds variantOf { id label }
  date { ...FullDate } contributions { ...Credit }
  work { id label originalLanguage contributions { ...Credit } }
  editions: manifestations(first: $first, after: $after, last: $last, before: $before) {
    totalCount pageInfo { ...Paging } nodes { ...Edition }
  }
  appearances(filter: { isWhole: false }, after: $otherAfter, before: $otherBefore) {
    totalCount pageInfo { ...Paging } nodes { ...Appearance }
  }
}`;

export interface Expression extends About {
  __typename: 'Expression';
  language: string | null;
  signedAs: string | null;
  episodeNumber: number | null;
  serialDescription: string | null;
  variantKinds: string[];
  variantOf: Named | null;
  date: FullDate | null;
  contributions: Credit[];
  work: Named & { originalLanguage: string | null; contributions: Credit[] };
  editions: Paged<Edition>;
  appearances: Paged<Appearance>;
}

export function expressionView(visit: Visit, text: Expression): RecordView {
  const { work, language, contributions } = text;
  const isTranslation =
    contributions.some(({ role }) => role === 'TRANSLATOR') || text.variantKinds.includes('TRANSLATION');
  const whole = thingFor(visit.site, 'CreativeWork', work);
  const credits = [...work.contributions, ...contributions];
  return {
    kind: dotted(isTranslation ? 'Translation' : 'Text', languageTerm(language)),
    language,
    byline: responsibility(credits, recordLink),
    trail: [work],
    summary: facts([
      ['Work', recordLink(work, work.originalLanguage)],
      ...creditFacts(beyondByline(credits)),
      ['Signed', phrase(text.signedAs)],
      ['Language', languageTerm(language)],
      ['Original language', work.originalLanguage !== language && languageTerm(work.originalLanguage)],
      dateFact('Earliest date', text.date),
      ['Variant of', text.variantOf && [recordLink(text.variantOf), aside(variantWords(text.variantKinds))]],
      ['Episode', text.episodeNumber],
      ['Serialised', phrase(text.serialDescription)],
    ]),
    sections: [
      PAGERS.main.section(visit, 'Editions', text.editions, (books) =>
        list(
          'entries',
          books.map((book) => edition(book, text)),
        ),
      ),
      PAGERS.other.section(visit, 'Also printed', text.appearances, (nodes) =>
        list('entries', nodes.map(appearance)),
      ),
    ],
    thing: {
      '@type': 'CreativeWork',
      ...creditProperties(visit.site, credits),
      inLanguage: language,
      datePublished: exactDate(text.date),
      [isTranslation ? 'translationOfWork' : 'exampleOfWork']: whole,
    },
  };
}
