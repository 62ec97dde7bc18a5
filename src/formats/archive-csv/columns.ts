// The columns of a sheet of archival units.
import { ITEM_FIELDS, UNIT_FIELDS } from '../../values/fields/archival-unit';
import { snakeCase } from '../../values/text';
import { headerList } from '../csv/rows';
import { isVisibilityColumn } from '../csv/visibility';
import type { DetailFields } from '../interchange';

/** No other kind of sheet has these. */
export const TREE_COLUMNS = ['level', 'code', 'parent_code'];
export const REQUIRED = [...TREE_COLUMNS, 'title'];
/** These place a unit or tell it from others, and have only one spelling. */
const PLACING = [...REQUIRED, 'type', 'language', 'date', 'file'];

/** Every field has a column of its own name, such as `access_conditions`. These are its other headers, some from ISAD(G). */
const OTHER_HEADERS: Partial<Record<keyof DetailFields, string>> = {
  extent: 'extent_and_medium importance_matérielle umfang',
  description: 'scope_and_content présentation_du_contenu beschreibung',
  accessConditions: 'conditions_governing_access access_restrictions conditions_d_accès zugangsbestimmungen',
  containers: 'container',
  urls: 'url link links digital_object_uri',
  holdingInstitution: 'repository',
  shelfMark: 'shelfmark call_number cote signatur',
  location: 'emplacement localisation standort',
  provenance: 'custodial_history archival_history acquisition',
};

const FIELDS = { ...UNIT_FIELDS, ...ITEM_FIELDS };

export const FIELD_COLUMNS = (
  Object.keys(FIELDS).filter((name) => !PLACING.includes(name)) as (keyof DetailFields)[]
).map((name) => ({
  name,
  type: FIELDS[name].type,
  description: FIELDS[name].description,
  isOfItems: name in ITEM_FIELDS,
  headers: headerList(`${snakeCase(name)} ${OTHER_HEADERS[name] ?? ''}`),
}));

const byHeader = (lists: Record<string, string>): Map<string, string> =>
  new Map(
    Object.entries(lists).flatMap(([value, list]) =>
      headerList(list).map((header) => [header, value] as const),
    ),
  );

/** The MARC relator code for each column of names. */
export const CREDIT_COLUMNS = byHeader({
  cre: 'creators creator producteur producteurs urheber',
  aut: 'authors author auteur auteurs autor',
  col: 'collectors collector collecteur',
  prf: 'performers performer interprète interprètes',
  cmp: 'composers composer compositeur',
  ivr: 'interviewers interviewer',
  ive: 'interviewees interviewee',
  pht: 'photographers photographer photographe',
  rcd: 'recordists recordist',
  edt: 'editors editor',
  trl: 'translators translator',
  pbl: 'publishers publisher',
  ctb: 'contributors contributor credits',
});

/** The scheme for each column of identifiers. In `identifiers`, each value may name its own. */
export const IDENTIFIER_COLUMNS = byHeader({
  other: 'identifiers identifier',
  isbn: 'isbn',
  issn: 'issn',
  doi: 'doi',
  ark: 'ark',
  barcode: 'barcode barcodes code_barres',
  accession: 'accession_number',
});

/** The type for each column of public notes. They are those of a finding aid's notes. */
export const NOTE_COLUMNS = byHeader({
  general: 'notes note general_note',
  biography: 'biography biographical_history administrative_history',
  arrangement: 'arrangement',
  accruals: 'accruals',
  appraisal: 'appraisal',
  bibliography: 'bibliography publication_note',
  'conditions of use': 'conditions_of_use reproduction_conditions',
  'physical condition': 'physical_condition physical_characteristics',
  'related material': 'related_material related_units_of_description',
  'other finding aids': 'other_finding_aids finding_aids',
  originals: 'location_of_originals',
  copies: 'location_of_copies',
  language: 'language_note',
  citation: 'preferred_citation',
});

export const SUBJECT_HEADERS = headerList(
  'subjects subject subject_access_points keywords sujets mots_clés schlagwörter',
);
export const INFORMATION_HEADERS = ['information'];
export const PRIVATE_NOTE_HEADERS = headerList(
  'private_note private_notes internal_note internal_notes staff_note archivist_note note_interne',
);
/** AtoM's name for the visibility, whose values are `Draft` and `Published`. */
export const STATUS_HEADER = 'publication_status';

const KNOWN = new Set([
  ...PLACING,
  ...FIELD_COLUMNS.flatMap(({ headers }) => headers),
  ...[CREDIT_COLUMNS, IDENTIFIER_COLUMNS, NOTE_COLUMNS].flatMap((columns) => [...columns.keys()]),
  ...SUBJECT_HEADERS,
  ...INFORMATION_HEADERS,
  ...PRIVATE_NOTE_HEADERS,
  STATUS_HEADER,
]);

export const isKnownColumn = (column: string): boolean => KNOWN.has(column) || isVisibilityColumn(column);
