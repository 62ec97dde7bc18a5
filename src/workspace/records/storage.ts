// The forms of a store, a folder and a device.
import { mutate, request } from '../api/client';
import { choice, flag } from '../forms/controls/choices';
import { type Picked, picker } from '../forms/controls/pickers';
import type { Source } from '../forms/controls/suggest';
import { line, required } from '../forms/controls/text';
import type { FieldsOf } from '../forms/fields';
import { storeTypes } from '../messages/enums';
import { dotted } from '../messages/format';
import { graphql, type ResultOf, type Schema, type VariablesOf } from '../schema/graphql';
import type { EditableKind } from './editable-kind';
import { t } from './messages';
import { LINKED, noteFields, RECORD_FIELDS } from './shared-fields';

const FIELDS = graphql(
  `
    fragment StorageFields on CatalogueRecord {
      ...RecordFields
      name: label
      ... on Store {
        path
        defaultFolderId: defaultFolder {
          ...Linked
        }
      }
      ... on Folder {
        parentId: parentFolder {
          ...Linked
        }
      }
    }
  `,
  [RECORD_FIELDS, LINKED],
);

const READ = graphql(
  `
    query ReadStorage($id: ID!) {
      record: node(id: $id) {
        ...StorageFields
      }
    }
  `,
  [FIELDS],
);

const UPDATE_STORE = graphql(
  `
    mutation UpdateStore($id: ID!, $expectedVersion: Int!, $input: StoreUpdateInput!) {
      storeUpdate(id: $id, expectedVersion: $expectedVersion, input: $input) {
        record: store {
          ...StorageFields
        }
      }
    }
  `,
  [FIELDS],
);

const CREATE_STORE = graphql(
  `
    mutation CreateStore($input: StoreCreateInput!) {
      storeCreate(input: $input) {
        record: store {
          ...RecordFields
        }
      }
    }
  `,
  [RECORD_FIELDS],
);

const UPDATE_FOLDER = graphql(
  `
    mutation UpdateFolder($id: ID!, $expectedVersion: Int!, $input: FolderUpdateInput!) {
      folderUpdate(id: $id, expectedVersion: $expectedVersion, input: $input) {
        record: folder {
          ...StorageFields
        }
      }
    }
  `,
  [FIELDS],
);

const CREATE_FOLDER = graphql(
  `
    mutation CreateFolder($input: FolderCreateInput!) {
      folderCreate(input: $input) {
        record: folder {
          ...RecordFields
        }
      }
    }
  `,
  [RECORD_FIELDS],
);

const UPDATE_DEVICE = graphql(
  `
    mutation UpdateDevice($id: ID!, $expectedVersion: Int!, $input: DeviceUpdateInput!) {
      deviceUpdate(id: $id, expectedVersion: $expectedVersion, input: $input) {
        record: device {
          ...StorageFields
        }
      }
    }
  `,
  [FIELDS],
);

const CREATE_DEVICE = graphql(
  `
    mutation CreateDevice($input: DeviceCreateInput!) {
      deviceCreate(input: $input) {
        record: device {
          ...RecordFields
        }
      }
    }
  `,
  [RECORD_FIELDS],
);

const SUGGEST_FOLDERS = graphql(`
  query SuggestFolders($name: String!) {
    folders(filter: { name: $name }, first: 10) {
      nodes {
        id
        label
        parentFolder {
          label
        }
        store {
          label
        }
      }
    }
  }
`);

const SUGGEST_PLACES = graphql(
  `
    query SuggestStoresAndDevices($name: String!) {
      stores(filter: { name: $name }, first: 10) {
        nodes {
          ...Linked
        }
      }
      devices(filter: { name: $name }, first: 10) {
        nodes {
          ...Linked
        }
      }
    }
  `,
  [LINKED],
);

export const folders: Source<Picked> = {
  name: 'Folder',
  find: async (name, signal) =>
    (await request(SUGGEST_FOLDERS, { name }, { signal })).folders.nodes.map(
      ({ id, label, store, parentFolder }) => ({
        id,
        label,
        value: { id, label },
        detail: dotted(store?.label, parentFolder?.label),
      }),
    ),
};

const named = (list: 'stores' | 'devices'): Source<Picked> => ({
  name: list,
  find: async (name, signal) =>
    (await request(SUGGEST_PLACES, { name }, { signal }))[list].nodes.map((value) => ({ ...value, value })),
});

export const devices = named('devices');

type Stored = ResultOf<typeof FIELDS>;
type Having<Name extends string> = Extract<Stored, Record<Name, unknown>>;

const read = async (id: string): Promise<Stored | null> => (await request(READ, { id })).record;
const name = { control: required(line), width: 6 };
const makeDefault = { control: flag, read: () => false };

export const store: EditableKind = {
  fields: {
    name,
    defaultFolderId: { control: required(picker(folders)), width: 6 },
    path: { control: line, hint: t('movedPathHint') },
    makeDefault,
    ...noteFields,
  } satisfies FieldsOf<Schema<'StoreUpdateInput'>, Having<'path'>>,
  newFields: {
    name,
    storeType: { control: choice(storeTypes), initial: 'MANAGED', width: 6 },
    path: { control: required(line), hint: t('storePathHint') },
    makeDefault,
    ...noteFields,
  },
  read,
  update: (variables) => mutate(UPDATE_STORE, variables),
  create: (variables: VariablesOf<typeof CREATE_STORE>) => mutate(CREATE_STORE, variables),
};

const place = { name, parentId: { control: picker(folders), width: 6 } };

export const folder: EditableKind = {
  fields: { ...place, ...noteFields } satisfies FieldsOf<Schema<'FolderUpdateInput'>, Having<'parentId'>>,
  newFields: {
    ...place,
    storeId: { control: picker(named('stores')), width: 6, isRare: true },
    ...noteFields,
  },
  read,
  update: (variables) => mutate(UPDATE_FOLDER, variables),
  create: (variables: VariablesOf<typeof CREATE_FOLDER>) => mutate(CREATE_FOLDER, variables),
};

export const device: EditableKind = {
  fields: { name, ...noteFields } satisfies FieldsOf<Schema<'DeviceUpdateInput'>, Stored>,
  read,
  update: (variables) => mutate(UPDATE_DEVICE, variables),
  create: (variables: VariablesOf<typeof CREATE_DEVICE>) => mutate(CREATE_DEVICE, variables),
};
