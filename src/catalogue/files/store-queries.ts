import type { Queryable } from '../../database/database';
import { raw, sql } from '../../database/sql';
import { Store } from '../../entities/files/store';
import type { Listing } from '../reading/reader';
import { BY_ID } from '../relations/relation';
import { DEFAULT_STORE } from './placement';

/** Has one row: the store that new files go to. */
export const DEFAULT_STORE_LISTING: Listing = {
  to: Store,
  order: BY_ID,
  conditions: () => [`t.id = ${DEFAULT_STORE}`],
};

/** A `preference` above that of every store. A managed store that is given it becomes the default. */
export async function nextStorePreference(db: Queryable): Promise<number | undefined> {
  const [row] = await db.rows<{ preference: number }>(
    sql`SELECT max(preference) + 1 AS preference FROM store`,
  );
  return row?.preference;
}

/** Where a file's bytes are in its store. This bypasses the access policy, so never show the key to a client. */
export async function loadStorageKey(db: Queryable, fileId: string): Promise<string | undefined> {
  const [row] = await db.rows<{ key: string }>(sql`SELECT storage_key AS key FROM file WHERE id = ${fileId}`);
  return row?.key;
}

export async function defaultStoreId(db: Queryable): Promise<string> {
  const [store] = (await db.rows(sql`SELECT ${raw(DEFAULT_STORE)} AS id`)) as [{ id: string }];
  return store.id;
}
