// The fields that a column of a sheet of archival units can be mapped to.
import { groupBy } from '../../values/collections';
import type { MappableFields, SheetField } from '../csv/column-mapping';
import { VISIBILITY_FIELDS, visibilityFieldOf } from '../csv/visibility';
import {
  CREDIT_COLUMNS,
  FIELD_COLUMNS,
  IDENTIFIER_COLUMNS,
  INFORMATION_HEADERS,
  NOTE_COLUMNS,
  PRIVATE_NOTE_HEADERS,
  STATUS_HEADER,
  SUBJECT_HEADERS,
  TREE_COLUMNS,
} from './columns';

const PLACING_FIELDS = {
  level: 'Fonds, corpus, collection or item. The sheet needs this column.',
  code: "The unit's whole code, or nothing to have it derived. The sheet needs this column.",
  parent_code: 'The code of the unit above it. The sheet needs this column.',
  title: 'The title. The sheet needs this column.',
  type: 'The name or suffix of an item type.',
  language: 'The language of an item whose type needs one.',
  date: 'When its contents were made.',
  file: "The path of the item's file.",
};

/** All the headers of a field are read, so each may be a spare one. */
const fieldWith = ([name = '', ...others]: string[], description: string): SheetField => ({
  name,
  description,
  spareHeaders: others,
});

/** A field for each role, scheme or type of note that these columns have. */
const fieldsFor = (columns: Map<string, string>, describe: (words: string) => string): SheetField[] =>
  [...groupBy(columns.keys(), (header) => columns.get(header)).values()].map((headers) =>
    fieldWith(headers, describe(headers[0]?.replaceAll('_', ' ') ?? '')),
  );

const FIELDS: SheetField[] = [
  ...Object.entries(PLACING_FIELDS).map(([name, description]) => ({ name, description })),
  // The first sentence. The rest is for those who read the field through the API.
  ...FIELD_COLUMNS.map(({ headers, description }) =>
    fieldWith(headers, description.replace(/(?<=\.) .*|, as sanitised HTML|`/g, '')),
  ),
  ...fieldsFor(CREDIT_COLUMNS, (role) => `The ${role}, with semicolons between them.`),
  fieldWith(SUBJECT_HEADERS, 'The subjects, with semicolons between them.'),
  ...fieldsFor(IDENTIFIER_COLUMNS, (scheme) =>
    scheme === 'identifiers' ? 'Identifiers of any scheme.' : `An identifier: ${scheme}.`,
  ),
  ...fieldsFor(NOTE_COLUMNS, (type) => (type === 'notes' ? 'A public note.' : `A public note: ${type}.`)),
  fieldWith(INFORMATION_HEADERS, 'Further information for the public.'),
  fieldWith(PRIVATE_NOTE_HEADERS, 'A note that only editors see.'),
  { name: STATUS_HEADER, description: 'Draft hides the unit, and Published does not.' },
  ...VISIBILITY_FIELDS,
];

const BY_HEADER = new Map(
  FIELDS.flatMap(({ name, spareHeaders = [] }) => [name, ...spareHeaders].map((header) => [header, name])),
);

export const unitSheetFields: MappableFields = {
  fields: FIELDS,
  fieldsIn: () => (column) => BY_HEADER.get(column) ?? visibilityFieldOf(column),
  isImpliedBy: (fields) => fields.some((field) => TREE_COLUMNS.includes(field)),
};
