import { mutate, request } from '../api/client';
import { graphql, type ResultOf, type Schema } from '../schema/graphql';
import { flag } from '../forms/controls/choices';
import { language } from '../forms/controls/language';
import type { FieldsOf } from '../forms/fields';
import type { EditableKind } from './editable-kind';
import { identifiers, linkTo } from './lists';
import { t } from './messages';
import { IDENTIFIER, LINKED, inSection, RECORD_FIELDS, recordFields } from './shared-fields';
import { customFields } from './custom-values';

const FIELDS = graphql(
  `
    fragment FileFields on File {
      ...RecordFields
      openAccess
      language
      publisherId: publisher {
        ...Linked
      }
      identifiers {
        ...IdentifierFields
      }
    }
  `,
  [RECORD_FIELDS, IDENTIFIER, LINKED],
);

const READ = graphql(
  `
    query ReadFile($id: ID!) {
      record: node(id: $id) {
        ...FileFields
      }
    }
  `,
  [FIELDS],
);

const UPDATE = graphql(
  `
    mutation UpdateFile($id: ID!, $expectedVersion: Int!, $input: FileUpdateInput!) {
      fileUpdate(id: $id, expectedVersion: $expectedVersion, input: $input) {
        record: file {
          ...FileFields
        }
      }
    }
  `,
  [FIELDS],
);

type File = ResultOf<typeof FIELDS>;

const fields = {
  ...inSection(t('fileSection'), {
    openAccess: { control: flag, hint: t('openAccessHint') },
    language: { control: language, width: 4 },
    publisherId: { control: linkTo('Agent'), width: 8 },
    identifiers: { control: identifiers('isbn', 'doi', 'uuid', 'uri') },
  }),
  ...customFields('FILE'),
  ...recordFields,
} satisfies FieldsOf<Schema<'FileUpdateInput'>, File>;

export const file: EditableKind = {
  fields,
  read: async (id) => (await request(READ, { id })).record as File | null,
  update: (variables) => mutate(UPDATE, variables),
};
