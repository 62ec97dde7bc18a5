// The columns of Pressmark's own CSV, and the field that each holds.
import type { ITEM_FIELDS, UNIT_FIELDS } from '../../values/fields/archival-unit';
import type { EXPRESSION_FIELDS } from '../../values/fields/expression';
import type { ExportedName, FieldList } from '../../values/fields/field-list';
import type { MANIFESTATION_FIELDS } from '../../values/fields/manifestation';
import type { WORK_FIELDS } from '../../values/fields/work';
import type { CustomColumn } from '../csv/custom-columns';

/**
 * In the order in which they are written, before those of custom fields and the column of checksums. Other programs rely on the names, and the
 * checksums on the order: add columns at the end, and never rename one.
 */
export const COLUMNS = [
  'title', 'subtitle', 'authors', 'date', 'year', 'entry_type', 'language', 'places', 'publishers', 'editors',
  'translators', 'contributors', 'host_title', 'set_title', 'edition', 'volume', 'number', 'part', 'pages',
  'page_count', 'volume_count', 'series', 'work_series', 'keywords', 'isbn', 'issn', 'doi', 'identifiers',
  'incipit', 'short_label', 'original_title', 'original_language', 'original_date', 'degree', 'institution',
  'holding_institution', 'city', 'shelf_mark', 'level', 'code', 'parent_code', 'item_type', 'extent',
  'access_conditions', 'subjects', 'description', 'information', 'rights', 'production_credit',
  'maturity_rating', 'other_names', 'urls', 'files', 'added_on', 'citation_key', 'date_edtf', 'record_url',
  'host_id', 'pressmark_id', 'level_name', 'containers', 'location', 'copies', 'hidden_names', 'visibility',
] as const; // prettier-ignore

export type Column = (typeof COLUMNS)[number] | CustomColumn;

/** The column for each exported field of a kind. A field that the CSV leaves out must say so with null. */
export type ColumnsOf<List extends FieldList> = Record<ExportedName<List>, Column | null>;

export const MANIFESTATION_COLUMNS: ColumnsOf<typeof MANIFESTATION_FIELDS> = {
  entryType: 'entry_type',
  title: 'title',
  subtitle: 'subtitle',
  nonFilingArticle: null,
  incipit: 'incipit',
  shortLabel: 'short_label',
  citationKey: 'citation_key',
  hostTitle: 'host_title',
  setTitle: 'set_title',
  edition: 'edition',
  places: 'places',
  date: 'date',
  volume: 'volume',
  number: 'number',
  part: 'part',
  pages: 'pages',
  pageCount: 'page_count',
  volumeCount: 'volume_count',
  degree: 'degree',
  institution: 'institution',
  description: 'description',
  rights: 'rights',
  productionCredit: 'production_credit',
  maturityRating: 'maturity_rating',
  urls: 'urls',
  otherNames: 'other_names',
  addedOn: 'added_on',
};

export const EXPRESSION_COLUMNS: ColumnsOf<typeof EXPRESSION_FIELDS> = { language: 'language' };

export const WORK_COLUMNS: ColumnsOf<typeof WORK_FIELDS> = {
  title: 'original_title',
  originalLanguage: 'original_language',
  date: 'original_date',
  form: null,
};

export const UNIT_COLUMNS: ColumnsOf<typeof UNIT_FIELDS> = {
  title: 'title',
  date: 'date',
  extent: 'extent',
  description: 'description',
  accessConditions: 'access_conditions',
  levelName: 'level_name',
  containers: 'containers',
  urls: 'urls',
};

export const ITEM_COLUMNS: ColumnsOf<typeof ITEM_FIELDS> = {
  language: 'language',
  holdingInstitution: 'holding_institution',
  city: 'city',
  shelfMark: 'shelf_mark',
  location: 'location',
};

/** The identifier schemes that have a column of their own. All others share the column `identifiers`. */
export const SCHEME_COLUMNS = ['isbn', 'issn', 'doi'] as const;
