import { mutate, request } from '../api/client';
import { graphql, type ResultOf, type Schema, type VariablesOf } from '../schema/graphql';
import { choice, flag } from '../forms/controls/choices';
import { language } from '../forms/controls/language';
import { rows } from '../forms/controls/rows';
import { decimal, line, required } from '../forms/controls/text';
import type { FieldsOf } from '../forms/fields';
import {
  audiences,
  languageKinds,
  novelisationSources,
  relationTypes,
  scopes,
  workForms,
} from '../messages/enums';
import type { EditableKind } from './editable-kind';
import {
  alternativeTitles,
  contributions,
  identifiers,
  linkTo,
  reviews,
  seriesMemberships,
  synopses,
  terms,
} from './lists';
import { t } from './messages';
import {
  ALTERNATIVE_TITLE,
  CONTRIBUTION,
  DATE_FIELDS,
  dateFields,
  IDENTIFIER,
  LINKED,
  MEMBERSHIP,
  REVIEW,
  SYNOPSIS,
  inSection,
  RECORD_FIELDS,
  recordFields,
} from './shared-fields';
import { customFields } from './custom-values';

const FIELDS = graphql(
  `
    fragment WorkFields on Work {
      ...RecordFields
      title
      numbering
      form
      originalLanguage
      date {
        ...DateFields
      }
      dateFollowsEditions
      firstAppearance
      novelisationOf
      inScope
      audience
      audienceAge
      contributions {
        ...ContributionFields
      }
      alternativeTitles {
        ...AlternativeTitleFields
      }
      identifiers {
        ...IdentifierFields
      }
      series {
        ...MembershipFields
      }
      subjects {
        path
      }
      genres {
        path
      }
      tags {
        path
      }
      synopses {
        ...SynopsisFields
      }
      reviews {
        ...ReviewFields
      }
      ratings {
        source
        stars
      }
      languages {
        language
        languageKind
      }
      relations {
        relationType
        relatedWorkId: relatedWork {
          ...Linked
        }
      }
    }
  `,
  [
    RECORD_FIELDS,
    ALTERNATIVE_TITLE,
    CONTRIBUTION,
    DATE_FIELDS,
    IDENTIFIER,
    LINKED,
    MEMBERSHIP,
    REVIEW,
    SYNOPSIS,
  ],
);

const READ = graphql(
  `
    query ReadWork($id: ID!) {
      record: work(id: $id) {
        ...WorkFields
      }
    }
  `,
  [FIELDS],
);

const UPDATE = graphql(
  `
    mutation UpdateWork($id: ID!, $expectedVersion: Int!, $input: WorkUpdateInput!) {
      workUpdate(id: $id, expectedVersion: $expectedVersion, input: $input) {
        record: work {
          ...WorkFields
        }
      }
    }
  `,
  [FIELDS],
);

const CREATE = graphql(
  `
    mutation CreateWork($input: WorkCreateInput!) {
      workCreate(input: $input) {
        record: work {
          ...RecordFields
        }
      }
    }
  `,
  [RECORD_FIELDS],
);

type Work = ResultOf<typeof FIELDS>;

const relations = rows({
  relatedWorkId: { control: required(linkTo('Work')), width: 8 },
  relationType: { control: choice(relationTypes), initial: 'PART_OF' },
});

const languages = rows({
  language: { control: required(language), width: 8 },
  languageKind: { control: choice(languageKinds), initial: 'CONTAINED_IN' },
});

const ratings = rows({
  source: { control: required(line), width: 8 },
  stars: { control: required(decimal) },
});

const fields = {
  ...inSection(t('titleSection'), {
    title: { control: required(line) },
    contributions: { control: contributions('aut') },
    numbering: { control: line, width: 4, isRare: true },
    alternativeTitles: { control: alternativeTitles, isRare: true },
  }),
  ...inSection(t('workSection'), {
    form: { control: choice(workForms), initial: 'UNKNOWN', width: 4 },
    originalLanguage: { control: language, width: 4 },
    ...dateFields,
    dateFollowsEditions: { control: flag },
    series: { control: seriesMemberships },
    firstAppearance: { control: line, isRare: true },
    relations: { control: relations, isRare: true },
    identifiers: { control: identifiers('wikidata', 'viaf', 'uri'), isRare: true },
    languages: { control: languages, isRare: true },
    novelisationOf: { control: choice(novelisationSources), initial: 'NOTHING', width: 6, isRare: true },
  }),
  ...inSection(t('contentSection'), {
    subjects: { control: terms('subjects'), hint: t('termHint'), width: 6 },
    genres: { control: terms('genres'), width: 6 },
    tags: { control: terms('tags'), width: 6, isRare: true },
    synopses: { control: synopses, isRare: true },
    reviews: { control: reviews, isRare: true },
    ratings: { control: ratings, isRare: true },
    audience: { control: choice(audiences), initial: 'UNKNOWN', width: 4, isRare: true },
    audienceAge: { control: line, width: 4, isRare: true },
    inScope: { control: choice(scopes), initial: 'UNKNOWN', width: 4, isRare: true },
  }),
  ...customFields('WORK'),
  ...recordFields,
} satisfies FieldsOf<Omit<Schema<'WorkUpdateInput'>, 'covers'>, Work>;

export const work: EditableKind = {
  fields,
  read: async (id) => (await request(READ, { id })).record,
  update: (variables) => mutate(UPDATE, variables),
  create: (variables: VariablesOf<typeof CREATE>) => mutate(CREATE, variables),
};
