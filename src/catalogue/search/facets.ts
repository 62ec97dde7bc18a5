// Counts the facet values of a search's results. A document holds its values as words of a tsvector, such as `language:fr`.
import { Parameters, type Queryable } from '../../database/database';
import { groupBy } from '../../values/collections';
import { errorCode } from '../../values/errors';
import { type LabelledValue, type StoredLabels, STORED_LABELS, labelOf } from './facet-labels';
import { type Facet, FACETS } from './request';
import type { Search } from './search';

export interface Bucket extends LabelledValue {
  count: number;
}

export const MOST_BUCKETS = 1000;

/** An estimate is made from a sample of about this many matches. */
export const SAMPLE_SIZE = 2000;

interface FacetCounts {
  buckets: Map<Facet, Bucket[]>;
  isEstimate: boolean;
}

// Other values count results, in which a work stands for its editions. Choosing this value lists every edition, so it counts those.
const EDITIONS = `'kind:Manifestation'`;
const COUNT_EDITIONS = `count(*) FILTER (WHERE kind = 'Manifestation')`;

/** Builds a query with one row for each facet value (`entry`) of each result, and the number of `editions` behind it. */
type Entries = (result: string, source: string) => string;

const entriesByUnion: Entries = (result, source) =>
  `SELECT unnest(tsvector_to_array(union_of(d.facets))) AS entry, ${COUNT_EDITIONS} AS editions ${source} GROUP BY ${result}`;

/** Takes twice as long as `entriesByUnion`, but works when the values of one result exceed the size of a tsvector. */
const entriesOneByOne: Entries = (result, source) =>
  `SELECT entry, ${COUNT_EDITIONS} AS editions
   FROM (SELECT ${result} AS result, d.kind, unnest(tsvector_to_array(d.facets)) AS entry ${source}) found GROUP BY entry, result`;

const PROGRAM_LIMIT_EXCEEDED = '54000';

/**
 * Defines the CTE `totals`: the number of results with each facet value. With a `sampleSize`, it counts one result in
 * every `step` and multiplies. A hash of the id picks the sample, so the same search always gives the same estimate.
 */
function totals(search: Search, parameters: Parameters, entries: Entries, sampleSize?: number): string {
  const matching = search.matching(parameters);
  const result = search.listsEditions ? 'd.record_id' : 'd.group_id';
  if (!sampleSize)
    return `sample (step) AS (SELECT 1), totals (entry, count) AS (
      SELECT entry, CASE entry WHEN ${EDITIONS} THEN sum(editions)::bigint ELSE count(*) END
      FROM (${entries(result, matching)}) entries GROUP BY entry
    )`;
  // With `= 0` instead of `< 1`, the planner would expect a handful of rows. Editions are counted exactly, because a few
  // works have most of them and a sample would be far off.
  const sampled = `FROM matched d WHERE abs(uuid_hash(${result}) % (SELECT step FROM sample)) < 1`;
  return `matched AS (SELECT ${result}, d.kind, d.facets ${matching}),
    sample (step, editions) AS (SELECT ((count(*) - 1) / ${sampleSize} + 1)::integer, ${COUNT_EDITIONS} FROM matched),
    totals (entry, count) AS (
      SELECT entry, count(*) * (SELECT step FROM sample) FROM (${entries(result, sampled)}) entries WHERE entry <> ${EDITIONS} GROUP BY entry
      UNION ALL SELECT ${EDITIONS}, editions FROM sample
    )`;
}

interface FacetRow extends StoredLabels {
  count: number;
  step: number;
}

/** The commonest values of each facet. An exact count is the number of results that remain if the user chooses that value. */
export async function countFacets(
  db: Queryable,
  search: Search,
  { first, offset, sampleSize }: { first: number; offset: number; sampleSize?: number },
): Promise<FacetCounts> {
  const count = (entries: Entries): Promise<FacetRow[]> => {
    const parameters = new Parameters();
    return db.rows<FacetRow>(
      `WITH ${totals(search, parameters, entries, sampleSize)},
       counted AS (
         SELECT split_part(entry, ':', 1) AS facet, substr(entry, strpos(entry, ':') + 1) COLLATE "C" AS value, count FROM totals
       ), ranked AS (
         SELECT *, row_number() OVER (PARTITION BY array_position('{${FACETS.join()}}', facet),
           CASE facet WHEN 'custom' THEN split_part(value, '=', 1) END ORDER BY count DESC, value) AS place FROM counted
       )
       SELECT count, step, ${STORED_LABELS}
       FROM sample LEFT JOIN ranked ON place - ${parameters.add(offset, 'integer')} BETWEEN 1 AND ${parameters.add(first, 'integer')} OR facet = 'decade'
       ORDER BY CASE facet WHEN 'custom' THEN split_part(value, '=', 1) END, CASE facet WHEN 'decade' THEN value::integer ELSE place END`,
      parameters.values,
    );
  };
  const rows = await count(entriesByUnion).catch((error: unknown) => {
    if (errorCode(error) !== PROGRAM_LIMIT_EXCEEDED) throw error;
    return count(entriesOneByOne);
  });
  // If there is no bucket, the query gives one row of nulls, which still has the step.
  const buckets = rows.filter(({ count }) => count > 0).map((row) => ({ ...row, label: labelOf(row) }));
  return { buckets: groupBy(buckets, ({ facet }) => facet), isEstimate: rows.some(({ step }) => step > 1) };
}
