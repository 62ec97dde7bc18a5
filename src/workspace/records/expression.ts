import { mutate, request } from '../api/client';
import { graphql, type ResultOf, type Schema, type VariablesOf } from '../schema/graphql';
import { choices, flag } from '../forms/controls/choices';
import { language } from '../forms/controls/language';
import { count, line, prose, required } from '../forms/controls/text';
import type { FieldsOf } from '../forms/fields';
import { variantKinds } from '../messages/enums';
import type { EditableKind } from './editable-kind';
import { contributions, identifiers, linkTo, linkToText } from './lists';
import { t } from './messages';
import {
  CONTRIBUTION,
  DATE_FIELDS,
  dateFields,
  LINKED,
  inSection,
  RECORD_FIELDS,
  recordFields,
  IDENTIFIER,
} from './shared-fields';
import { customFields } from './custom-values';

const FIELDS = graphql(
  `
    fragment ExpressionFields on Expression {
      ...RecordFields
      title
      language
      signedAs
      date {
        ...DateFields
      }
      dateFollowsEditions
      variantKinds
      episodeNumber
      serialised
      serialDescription
      contributions {
        ...ContributionFields
      }
      identifiers {
        ...IdentifierFields
      }
      workId: work {
        ...Linked
      }
      variantOfId: variantOf {
        ...Linked
      }
    }
  `,
  [RECORD_FIELDS, CONTRIBUTION, DATE_FIELDS, IDENTIFIER, LINKED],
);

const READ = graphql(
  `
    query ReadExpression($id: ID!) {
      record: expression(id: $id) {
        ...ExpressionFields
      }
    }
  `,
  [FIELDS],
);

const UPDATE = graphql(
  `
    mutation UpdateExpression($id: ID!, $expectedVersion: Int!, $input: ExpressionUpdateInput!) {
      expressionUpdate(id: $id, expectedVersion: $expectedVersion, input: $input) {
        record: expression {
          ...ExpressionFields
        }
      }
    }
  `,
  [FIELDS],
);

const CREATE = graphql(
  `
    mutation CreateExpression($input: ExpressionCreateInput!) {
      expressionCreate(input: $input) {
        record: expression {
          ...RecordFields
        }
      }
    }
  `,
  [RECORD_FIELDS],
);

type Expression = ResultOf<typeof FIELDS>;

const fields = {
  ...inSection(t('textSection'), {
    title: { control: line },
    contributions: { control: contributions('trl') },
    language: { control: language, width: 4 },
    ...dateFields,
    dateFollowsEditions: { control: flag },
    identifiers: { control: identifiers('uri'), isRare: true },
    signedAs: { control: line, width: 6, isRare: true },
  }),
  ...inSection(t('workSection'), {
    workId: { control: required(linkTo('Work')), hint: t('movesText') },
    variantOfId: { control: linkToText, isRare: true },
    variantKinds: { control: choices(variantKinds), isRare: true },
    episodeNumber: { control: count, width: 4, isRare: true },
    serialised: { control: flag, isRare: true },
    serialDescription: { control: prose, isRare: true },
  }),
  ...customFields('EXPRESSION'),
  ...recordFields,
} satisfies FieldsOf<Schema<'ExpressionUpdateInput'>, Expression>;

export const expression: EditableKind = {
  fields,
  read: async (id) => (await request(READ, { id })).record,
  update: (variables) => mutate(UPDATE, variables),
  create: (variables: VariablesOf<typeof CREATE>) => mutate(CREATE, variables),
};
