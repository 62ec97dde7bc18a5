import { isEditor } from '../../access/viewer';
import { dayOf } from '../../relations/subqueries';
import { allVia, among, type Condition, equals, filters, isIdOf, whether } from './conditions';
import { addedOn, onOrAfter, onOrBefore } from './dates';
import { withName, withTitle } from './finders';
import { contains } from './text';

/** Filters by the user who did something. Only editors and that user may; anyone else finds nothing. */
export const doneBy =
  (column: string): Condition<string> =>
  (id, parameters, viewer) =>
    isEditor(viewer) || id === viewer.userId ? isIdOf(column)(id, parameters, viewer) : 'false';

const registryFilters = filters({
  ...addedOn(dayOf('t.created_at')),
  quality: equals('t.quality'),
  isPublic: whether('t.is_public'),
});

/** The filters that every kind of record has. */
export const commonFilters = allVia('t.id', 'record', registryFilters);

/** For a list of records of mixed kinds. */
export const recordFilters = filters({
  ...registryFilters,
  kind: equals('t.kind'),
  label: (...given) =>
    [among(withTitle), among(withName), contains('t.label')].map((matches) => matches(...given)).join(' OR '),
  deletedFrom: onOrAfter(dayOf('t.deleted_at')),
  deletedTo: onOrBefore(dayOf('t.deleted_at')),
  mergedIntoId: isIdOf('t.merged_into_id'),
  deletedById: doneBy('t.deleted_by_id'),
});
