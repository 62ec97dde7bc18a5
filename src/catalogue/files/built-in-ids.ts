import type { Queryable } from '../../database/database';

/** Every catalogue makes its built-in store and first folder under ids of its own. A dump has these in their place. */
const IDS_IN_DUMPS = {
  store: '00000000-0000-4000-8000-000000000001',
  folder: '00000000-0000-4000-8000-000000000002',
};

/** For each of those two records, its id here and its id in a dump. */
export const loadBuiltInIds = (db: Queryable): Promise<{ id: string; idInDump: string }[]> =>
  db.rows(
    `WITH built_in AS (SELECT id, (SELECT created_at FROM record WHERE id = store.id) FROM store WHERE path IS NULL)
     SELECT id, $1 AS "idInDump" FROM built_in
     UNION ALL SELECT f.id, $2 FROM built_in JOIN folder f ON f.store_id = built_in.id
       WHERE (SELECT created_at FROM record WHERE id = f.id) = built_in.created_at`,
    [IDS_IN_DUMPS.store, IDS_IN_DUMPS.folder],
  );

export const replacingIds = (text: string, pairs: [from: string, to: string][]): string =>
  pairs.reduce((replaced, [from, to]) => replaced.replaceAll(from, to), text);
