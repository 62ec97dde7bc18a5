// Reads the records that the sitemap lists, with the date of their last public change.
import type { Queryable } from '../../database/database';
import { raw, sql } from '../../database/sql';
import { sees } from '../access/policy';
import { NOBODY } from '../access/viewer';

export interface ListedPage {
  id: string;
  position: number;
}

/** The pages of expressions, and of copies outside the archive, say little that those of works and editions do not. */
const LISTED =
  raw(`change_log WHERE (kind IN ('Work', 'Manifestation', 'Agent', 'Series') OR fonds_id IS NOT NULL)
  AND public_position IS NOT NULL AND ${sees(NOBODY, 'record_id')}`);

/** For each run of `size` records in the order of their ids: the first, with the last change to any. */
export const listedRuns = (db: Queryable, size: number): Promise<ListedPage[]> =>
  db.rows(sql`
    SELECT min(record_id::text COLLATE "C") AS id, max(public_position) AS position FROM (
      SELECT record_id, public_position, (row_number() OVER (ORDER BY record_id) - 1) / ${size}::integer AS run FROM ${LISTED}
    ) listed GROUP BY run ORDER BY run`);

/** From the id `first` on, and before the id `end`. */
export const listedPages = (
  db: Queryable,
  first: string,
  end: string | undefined,
  limit: number,
): Promise<ListedPage[]> =>
  db.rows(sql`
    SELECT record_id AS id, public_position AS position FROM ${LISTED}
      AND record_id >= ${first} ${end ? sql`AND record_id < ${end}` : sql``} ORDER BY record_id LIMIT ${limit}`);
