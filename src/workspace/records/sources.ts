// What the pickers of records and terms suggest.
import { request } from '../api/client';
import { graphql, type Schema } from '../schema/graphql';
import type { Picked } from '../forms/controls/pickers';
import type { Source, Suggestion } from '../forms/controls/suggest';
import { dotted } from '../messages/format';
import { t } from './messages';
import { SUMMARY, type Summary, summaryOf } from './summaries';

const SUGGEST_RECORDS = graphql(
  `
    query SuggestRecords($text: String!, $kind: SearchableKind!) {
      suggestions(text: $text, kind: $kind) {
        ...Summary
      }
    }
  `,
  [SUMMARY],
);

const SUGGEST_TEXTS = graphql(
  `
    query SuggestTexts($text: String!) {
      suggestions(text: $text, kind: WORK) {
        ...Summary
        ... on Work {
          expressions(first: 10) {
            nodes {
              ...Summary
            }
          }
        }
      }
    }
  `,
  [SUMMARY],
);

const SUGGEST_TERMS = graphql(`
  query SuggestTerms($filter: TermFilter!, $tags: Boolean!, $subjects: Boolean!, $genres: Boolean!) {
    tags(filter: $filter, first: 10) @include(if: $tags) {
      nodes {
        path
      }
    }
    subjects(filter: $filter, first: 10) @include(if: $subjects) {
      nodes {
        path
      }
    }
    genres(filter: $filter, first: 10) @include(if: $genres) {
      nodes {
        path
      }
    }
  }
`);

const suggestionOf = (record: Summary, detail = summaryOf(record)): Suggestion<Picked> => ({
  id: record.id,
  value: { id: record.id, label: record.label },
  label: record.label,
  detail,
  isHidden: !record.isPublic,
});

type PickedKind = 'Work' | 'Manifestation' | 'Agent' | 'Series';

export const recordsOfKind = (name: PickedKind): Source<Picked> => ({
  name,
  find: async (text, signal) => {
    const kind = name.toUpperCase() as Uppercase<PickedKind>;
    return text
      ? (await request(SUGGEST_RECORDS, { text, kind }, { signal })).suggestions.map((record) =>
          suggestionOf(record),
        )
      : [];
  },
});

/** Each work that is found, with its texts. */
export async function findTexts(
  text: string,
  signal: AbortSignal,
): Promise<{ work: Suggestion<Picked>; texts: Suggestion<Picked>[] }[]> {
  const works = text ? (await request(SUGGEST_TEXTS, { text }, { signal })).suggestions : [];
  return works.map((work) => ({
    work: suggestionOf(work),
    texts: (work.__typename === 'Work' ? work.expressions.nodes : []).map((expression) =>
      suggestionOf(expression, dotted(summaryOf(work), summaryOf(expression))),
    ),
  }));
}

export const texts: Source<Picked> = {
  name: 'Expression',
  find: async (text, signal) => (await findTexts(text, signal)).flatMap((found) => found.texts),
};

export const newOne = (label: string, name: string, type?: string): Suggestion<Picked> => ({
  id: `new ${type ?? ''}`,
  value: { label: name, isNew: true, type },
  label,
});

export const agents = (usualType: Schema<'AgentType'>): Source<Picked> => ({
  ...recordsOfKind('Agent'),
  create: (name) => {
    const ways = [
      newOne(t('newPerson', { name }), name, 'PERSON'),
      newOne(t('newOrganisation', { name }), name, 'ORGANISATION'),
    ];
    return usualType === 'PERSON' ? ways : ways.reverse();
  },
});

export const series: Source<Picked> = {
  ...recordsOfKind('Series'),
  create: (name) => [newOne(t('newSeries', { name }), name)],
};

export type Vocabulary = 'tags' | 'subjects' | 'genres';

/** The variables that make a query of tags, subjects and genres include just one of them. */
export const including = (vocabulary: Vocabulary): Record<Vocabulary, boolean> => ({
  tags: false,
  subjects: false,
  genres: false,
  [vocabulary]: true,
});

export const terms = (vocabulary: Vocabulary): Source<string> => ({
  name: vocabulary,
  ifNone: t('unusedTerm'),
  find: async (path, signal) => {
    const found = await request(SUGGEST_TERMS, { filter: { path }, ...including(vocabulary) }, { signal });
    return (found[vocabulary]?.nodes ?? []).map((term) => ({
      id: term.path,
      value: term.path,
      label: term.path,
    }));
  },
});
