// The forms of a fonds, a corpus and a collection.
import { mutate, request } from '../api/client';
import { picker } from '../forms/controls/pickers';
import { line, required } from '../forms/controls/text';
import type { Fields, FieldsOf } from '../forms/fields';
import { graphql, type ResultOf, type Schema, type VariablesOf } from '../schema/graphql';
import { customFields } from './custom-values';
import type { EditableKind } from './editable-kind';
import { t } from './messages';
import { inSection, RECORD_FIELDS, recordFields } from './shared-fields';
import { extension, UNIT_FIELDS, unitFields } from './unit-fields';
import { type Level, units } from './units';

const READ = graphql(
  `
    query ReadUnit($id: ID!) {
      record: node(id: $id) {
        ...UnitFields
      }
    }
  `,
  [UNIT_FIELDS],
);

const UPDATE_FONDS = graphql(
  `
    mutation UpdateFonds($id: ID!, $expectedVersion: Int!, $input: FondsUpdateInput!) {
      fondsUpdate(id: $id, expectedVersion: $expectedVersion, input: $input) {
        record: fonds {
          ...UnitFields
        }
      }
    }
  `,
  [UNIT_FIELDS],
);

const CREATE_FONDS = graphql(
  `
    mutation CreateFonds($input: FondsCreateInput!) {
      fondsCreate(input: $input) {
        record: fonds {
          ...RecordFields
        }
      }
    }
  `,
  [RECORD_FIELDS],
);

const UPDATE_CORPUS = graphql(
  `
    mutation UpdateCorpus($id: ID!, $expectedVersion: Int!, $input: CorpusUpdateInput!) {
      corpusUpdate(id: $id, expectedVersion: $expectedVersion, input: $input) {
        record: corpus {
          ...UnitFields
        }
      }
    }
  `,
  [UNIT_FIELDS],
);

const CREATE_CORPUS = graphql(
  `
    mutation CreateCorpus($input: CorpusCreateInput!) {
      corpusCreate(input: $input) {
        record: corpus {
          ...RecordFields
        }
      }
    }
  `,
  [RECORD_FIELDS],
);

const UPDATE_COLLECTION = graphql(
  `
    mutation UpdateCollection($id: ID!, $expectedVersion: Int!, $input: CollectionUpdateInput!) {
      collectionUpdate(id: $id, expectedVersion: $expectedVersion, input: $input) {
        record: collection {
          ...UnitFields
        }
      }
    }
  `,
  [UNIT_FIELDS],
);

const CREATE_COLLECTION = graphql(
  `
    mutation CreateCollection($input: CollectionCreateInput!) {
      collectionCreate(input: $input) {
        record: collection {
          ...RecordFields
        }
      }
    }
  `,
  [RECORD_FIELDS],
);

type Unit = ResultOf<typeof UNIT_FIELDS>;

const read = async (id: string): Promise<Unit | null> => (await request(READ, { id })).record as Unit | null;

export const fonds: EditableKind = {
  fields: {
    ...inSection(t('codeSection'), { code: { control: required(line), hint: t('fondsCodeHint'), width: 8 } }),
    ...unitFields,
    ...customFields('FONDS'),
    ...recordFields,
  } satisfies FieldsOf<Schema<'FondsUpdateInput'>, Unit>,
  read,
  update: (variables) => mutate(UPDATE_FONDS, variables),
  create: (variables: VariablesOf<typeof CREATE_FONDS>) => mutate(CREATE_FONDS, variables),
};

const fieldsOf = (level: Level) =>
  ({
    ...unitFields,
    ...inSection(t('codeSection'), {
      extension,
      code: {
        control: line,
        label: t('ownCode'),
        hint: t('ownCodeHint'),
        read: (unit: Unit) => (unit.ownCode ? unit.code : null),
        width: 8,
      },
    }),
    ...customFields(level),
    ...recordFields,
  }) satisfies FieldsOf<Schema<'CorpusUpdateInput'> & Schema<'CollectionUpdateInput'>, Unit>;

const newFields = (level: Level, ...parentLevels: Level[]): Fields => ({
  ...fieldsOf(level),
  ...inSection(t('codeSection'), { parentId: { control: required(picker(units(...parentLevels))) } }),
});

export const corpus: EditableKind = {
  fields: fieldsOf('CORPUS'),
  newFields: newFields('CORPUS', 'FONDS'),
  read,
  update: (variables) => mutate(UPDATE_CORPUS, variables),
  create: (variables: VariablesOf<typeof CREATE_CORPUS>) => mutate(CREATE_CORPUS, variables),
};

export const collection: EditableKind = {
  fields: fieldsOf('COLLECTION'),
  newFields: newFields('COLLECTION', 'CORPUS', 'COLLECTION'),
  read,
  update: (variables) => mutate(UPDATE_COLLECTION, variables),
  create: (variables: VariablesOf<typeof CREATE_COLLECTION>) => mutate(CREATE_COLLECTION, variables),
};
