import { mutate, request } from '../api/client';
import { graphql, type ResultOf, type Schema, type VariablesOf } from '../schema/graphql';
import { description } from '../forms/controls/description';
import { language } from '../forms/controls/language';
import { line, prose } from '../forms/controls/text';
import type { FieldsOf } from '../forms/fields';
import type { EditableKind } from './editable-kind';
import { contributions, identifiers, lines, linkTo, terms } from './lists';
import { t } from './messages';
import {
  CONTRIBUTION,
  DATE_FIELDS,
  dateFields,
  IDENTIFIER,
  LINKED,
  inSection,
  RECORD_FIELDS,
  recordFields,
} from './shared-fields';

const FIELDS = graphql(
  `
    fragment ItemFields on Item {
      ...RecordFields
      title
      date {
        ...DateFields
      }
      extent
      description
      accessConditions
      levelName
      containers
      urls
      language
      holdingInstitution
      city
      shelfMark
      location
      provenance
      originalPath
      contributions {
        ...ContributionFields
      }
      identifiers {
        ...IdentifierFields
      }
      subjects {
        path
      }
      manifestationId: manifestation {
        ...Linked
      }
    }
  `,
  [RECORD_FIELDS, CONTRIBUTION, DATE_FIELDS, IDENTIFIER, LINKED],
);

const READ = graphql(
  `
    query ReadItem($id: ID!) {
      record: item(id: $id) {
        ...ItemFields
      }
    }
  `,
  [FIELDS],
);

const UPDATE = graphql(
  `
    mutation UpdateItem($id: ID!, $expectedVersion: Int!, $input: ItemUpdateInput!) {
      itemUpdate(id: $id, expectedVersion: $expectedVersion, input: $input) {
        record: item {
          ...ItemFields
        }
      }
    }
  `,
  [FIELDS],
);

const CREATE = graphql(
  `
    mutation CreateItem($input: ItemCreateInput!) {
      itemCreate(input: $input) {
        record: item {
          ...RecordFields
        }
      }
    }
  `,
  [RECORD_FIELDS],
);

type Item = ResultOf<typeof FIELDS>;

const fields = {
  ...inSection(t('copySection'), {
    shelfMark: { control: line, width: 4 },
    location: { control: line, width: 8 },
    identifiers: { control: identifiers('barcode', 'accession', 'uri'), label: t('barcodeAndOthers') },
    manifestationId: { control: linkTo('Manifestation') },
    holdingInstitution: { control: line, width: 8, isRare: true },
    city: { control: line, width: 4, isRare: true },
    containers: { control: line, width: 6, isRare: true },
    accessConditions: { control: prose, isRare: true },
    urls: { control: lines, isRare: true },
    originalPath: { control: line, hint: t('privateHint'), isRare: true },
  }),
  ...inSection(t('historySection'), {
    provenance: { control: prose, hint: t('privateHint') },
    title: { control: line, isRare: true },
    contributions: { control: contributions('fmo'), isRare: true },
    description: { control: description, isRare: true },
    ...dateFields,
    date: { ...dateFields.date, isRare: true },
    extent: { control: line, width: 4, isRare: true },
    language: { control: language, width: 4, isRare: true },
    levelName: { control: line, width: 4, isRare: true },
    subjects: { control: terms('subjects'), width: 6, isRare: true },
  }),
  ...recordFields,
} satisfies FieldsOf<Omit<Schema<'ItemUpdateInput'>, 'parentId' | 'extension' | 'typeId'>, Item>;

export const item: EditableKind = {
  fields,
  read: async (id) => (await request(READ, { id })).record,
  update: (variables) => mutate(UPDATE, variables),
  create: (variables: VariablesOf<typeof CREATE>) => mutate(CREATE, variables),
};
