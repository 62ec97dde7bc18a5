import { mutate, request } from '../api/client';
import { graphql, type ResultOf, type Schema, type VariablesOf } from '../schema/graphql';
import { language } from '../forms/controls/language';
import { line, prose, required } from '../forms/controls/text';
import type { Fields, FieldsOf, Values } from '../forms/fields';
import type { EditableKind } from './editable-kind';
import { contributions, identifiers, linkTo } from './lists';
import { t } from './messages';
import { LINKED, inSection, RECORD_FIELDS, recordFields } from './shared-fields';
import { picker } from '../forms/controls/pickers';
import { extension, UNIT_FIELDS, unitFields } from './unit-fields';
import { anyUnit, UNIT, unitLabel } from './units';
import { ITEM_TYPE, itemType, needsLanguage } from './item-types';
import { customFields } from './custom-values';

const FIELDS = graphql(
  `
    fragment ItemFields on Item {
      ...UnitFields
      language
      holdingInstitution
      city
      shelfMark
      location
      provenance
      originalPath
      parentUnit {
        ...Unit
      }
      typeId: type {
        ...ItemTypeFields
      }
      manifestationId: manifestation {
        ...Linked
      }
    }
  `,
  [UNIT_FIELDS, UNIT, ITEM_TYPE, LINKED],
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

type ItemForm = FieldsOf<Omit<Schema<'ItemUpdateInput'>, 'markers'>, Item>;

/** The same fields, each one click away. */
const rare = <Group extends Fields>(fields: Group): Group =>
  Object.fromEntries(
    Object.entries(fields).map(([name, field]) => [name, { ...field, isRare: true }]),
  ) as Group;

const parentId = {
  control: picker(anyUnit),
  label: t('placeInArchive'),
  read: ({ parentUnit: unit }: Item) => unit && { id: unit.id, label: unitLabel(unit) || t('copySection') },
};

const codeFields = {
  typeId: { control: itemType(t('mainItem')), width: 4 },
  language: { control: language, width: 4, isRare: (values: Values) => !needsLanguage(values) },
  extension,
};

const holdingFields = {
  shelfMark: { control: line, width: 4 },
  location: { control: line, width: 8 },
  ...rare({
    holdingInstitution: { control: line, width: 8 },
    city: { control: line, width: 4 },
    originalPath: { control: line, hint: t('privateHint') },
  }),
};

const provenance = { control: prose, hint: t('privateHint') };
const { identifiers: unitIdentifiers, containers, accessConditions, urls, ...describingFields } = unitFields;

const copyFields = {
  ...inSection(t('copySection'), {
    ...holdingFields,
    identifiers: {
      ...unitIdentifiers,
      control: identifiers('barcode', 'accession', 'uri'),
      label: t('barcodeAndOthers'),
      isRare: false,
    },
    manifestationId: { control: linkTo('Manifestation'), width: 6 },
    parentId: { ...parentId, hint: t('placeHint'), width: 6 },
    ...rare({ containers, accessConditions, urls, ...codeFields }),
  }),
  ...inSection(t('historySection'), {
    provenance,
    ...rare({ ...describingFields, contributions: { control: contributions('fmo') } }),
  }),
  ...customFields('ITEM'),
  ...recordFields,
} satisfies ItemForm;

const archivalFields = {
  ...unitFields,
  ...inSection(t('codeSection'), {
    ...codeFields,
    parentId: { ...parentId, width: 6 },
    manifestationId: {
      control: linkTo('Manifestation'),
      label: t('copyOf'),
      hint: t('copyOfHint'),
      width: 6,
    },
    ...rare({ ...holdingFields, provenance }),
  }),
  ...customFields('ITEM'),
  ...recordFields,
} satisfies ItemForm;

const operations: Omit<EditableKind, 'fields'> = {
  read: async (id) => (await request(READ, { id })).record,
  update: (variables) => mutate(UPDATE, variables),
  create: (variables: VariablesOf<typeof CREATE>) => mutate(CREATE, variables),
};

/** An item, as the library sees it: a copy of an edition. */
export const item: EditableKind = { ...operations, fields: copyFields };

/** An item, as the archive sees it. */
export const archivalItem: EditableKind = { ...operations, fields: archivalFields };

/** What a contributor may say about an item that they added. */
export const contributedItem: EditableKind = {
  ...operations,
  fields: {
    ...unitFields,
    contributions: {
      ...unitFields.contributions,
      control: contributions('cre', required(linkTo('Agent'))),
      hint: t('knownNamesOnly'),
    },
  },
};
