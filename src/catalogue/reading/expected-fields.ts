// The fields that each type of publication is expected to have. A missing field is a warning for editors, and never
// stops a write.
import { EntryType } from '../../values/entry-types';
import { sees } from '../access/policy';
import type { Viewer } from '../access/viewer';

const {
  MVBOOK,
  MVREFERENCE,
  MVPROCEEDINGS,
  PERIODICAL,
  ARTICLE,
  INPROCEEDINGS,
  INCOLLECTION,
  INBOOK,
  THESIS,
  UNPUBLISHED,
} = EntryType;
const IN_A_BOOK = [INPROCEEDINGS, INCOLLECTION, INBOOK];

/**
 * Each entry has the field, the entry types that expect it, and an SQL condition that holds if `t` has the field. A new
 * one for books or articles also needs a change to `MAY_BE_INCOMPLETE`.
 */
function expectations(viewer: Viewer): [string, EntryType[], string][] {
  const hasHost = sees(viewer, 't.host_id');
  const copyWith = (...columns: string[]): string =>
    `EXISTS (SELECT FROM archival_unit copy WHERE copy.manifestation_id = t.id AND ${sees(viewer, 'copy.id')}
      AND num_nulls(${columns.map((column) => `copy.${column}`).join(', ')}) = 0)`;
  return [
    ['volumeCount', [MVBOOK, MVREFERENCE, MVPROCEEDINGS], 't.volume_count >= 2'],
    ['date', [PERIODICAL], 't.years IS NOT NULL'],
    ['number', [PERIODICAL], 't.number IS NOT NULL'],
    ['volume', [PERIODICAL], 't.volume IS NOT NULL'],
    ['host', IN_A_BOOK, hasHost],
    ['hostTitle', [ARTICLE, ...IN_A_BOOK], `t.host_title IS NOT NULL OR ${hasHost}`],
    ['pages', [ARTICLE, INPROCEEDINGS, INCOLLECTION], 't.pages IS NOT NULL'],
    ['degree', [THESIS], 't.degree IS NOT NULL'],
    ['institution', [THESIS], 't.institution IS NOT NULL'],
    ['items.holdingInstitution', [UNPUBLISHED], copyWith('holding_institution')],
    ['items.city', [UNPUBLISHED], copyWith('city')],
    ['items.shelfMark', [UNPUBLISHED], copyWith('shelf_mark')],
  ];
}

/** An SQL array of the names of the expected fields that the manifestation `t` lacks. */
export function missingFields(viewer: Viewer): string {
  const missing = expectations(viewer).map(
    ([field, types, isPresent]) =>
      `CASE WHEN t.entry_type IN (${types.map((type) => `'${type}'`).join(', ')}) AND (${isPresent}) IS NOT TRUE THEN '${field}' END`,
  );
  return `array_remove(ARRAY[${missing.join(', ')}], NULL)`;
}
