// The listings behind the API's lists: those at the root of a query, and those that follow a relation.
import type { Entity } from '../../database/tables';
import { User } from '../../entities/accounts/user';
import { Store } from '../../entities/files/store';
import { Changeset } from '../../entities/history/changeset';
import { ImportRun } from '../../entities/imports/import-run';
import { Job } from '../../entities/jobs/job';
import { Manifestation, MAY_BE_INCOMPLETE } from '../../entities/library/manifestation';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { sees } from '../access/policy';
import { BY_ID, latestFirst, type Relation, type SortKey } from '../relations/relation';
import { missingFields } from './expected-fields';
import type { Listing } from './reader';

/** Every row of an entity that the viewer may see. */
export const listingOfAll = (to: Entity, order: SortKey[] = BY_ID): Listing => ({
  to,
  order,
  conditions: () => [],
});

/** The rows that a relation leads to from the parent key `p.key`. */
export const listingOfRelation = ({
  to,
  where,
  join,
  indexedOrders,
  order = BY_ID,
  descending,
}: Relation): Listing => ({
  to,
  order: indexedOrders?.get(order) ?? order,
  indexedOrders,
  descending,
  joined: join ? { join: () => join, columns: [] } : undefined,
  conditions: (_, viewer) => [
    typeof where === 'function' ? where((id) => sees(viewer, id)) : (where ?? 't.id = p.key'),
  ],
});

/** Empty unless it is read for an editor with `withDeleted`. */
export const DELETED_RECORDS: Listing = {
  to: CatalogueRecord,
  ...latestFirst('t.deleted_at'),
  conditions: () => ['t.deleted_at IS NOT NULL'],
};

export const CHANGESETS: Listing = { ...listingOfAll(Changeset), ...latestFirst('t.made_at') };

export const IMPORT_RUNS: Listing = {
  ...listingOfAll(ImportRun),
  ...latestFirst('(SELECT made_at FROM changeset WHERE id = t.id)'),
};

export const JOBS: Listing = { ...listingOfAll(Job), ...latestFirst('t.created_at') };

/** The built-in store, which is the only one without a path, comes first. */
export const STORES = listingOfAll(Store, [
  { sql: '(t.path IS NOT NULL)::integer', type: 'integer' },
  ...BY_ID,
]);

export const INCOMPLETE_MANIFESTATIONS: Listing = {
  to: Manifestation,
  order: BY_ID,
  conditions: (_, viewer) => [MAY_BE_INCOMPLETE, `${missingFields(viewer)} <> '{}'`],
};

export const STAFF: Listing = {
  to: User,
  order: BY_ID,
  conditions: () => ['EXISTS (SELECT FROM changeset WHERE user_id = t.id)'],
};
