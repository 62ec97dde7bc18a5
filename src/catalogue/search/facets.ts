import { Parameters, type Sql } from '../../database/database';
import { groupBy } from '../../values/collections';
import { errorCode } from '../../values/errors';
import { languageName } from '../../values/languages';
import { type Facet, FACETS } from './request';
import type { Search } from './search';

export interface Bucket {
  value: string;
  label: string;
  count: number;
}

export const MOST_BUCKETS = 1000;

const idIn = (value: string): string => `substring(${value} FROM '^[0-9a-f-]{36}$')::uuid`;

// A document names only records that its audience may see.
const STORED_LABEL = `CASE facet
  WHEN 'tag' THEN (SELECT path FROM tag WHERE key = value)
  WHEN 'type' THEN (SELECT name FROM item_type WHERE id = ${idIn('value')})
  ELSE (SELECT label FROM record WHERE id = ${idIn('value')}) END`;

const LABELS: Partial<Record<Facet, (value: string) => string>> = {
  language: languageName,
  decade: (year) => (Number(year) < 0 ? `${year} to ${Number(year) + 9}` : `${year}s`),
  type: (entryType) => entryType.toLowerCase().replaceAll('_', ' '),
};

/** An estimate rests on about so many matching records. */
export const SAMPLE_SIZE = 2000;

interface FacetCounts {
  buckets: Map<Facet, Bucket[]>;
  isEstimate: boolean;
}

// Narrowing to manifestations lists each edition, so those count one by one.
const EDITIONS = `'kind:Manifestation'`;
const COUNT_EDITIONS = `count(*) FILTER (WHERE kind = 'Manifestation')`;

/** Gives each `entry` of each result once, with the number of its `editions`. */
type Entries = (result: string, source: string) => string;

const byUniting: Entries = (result, source) =>
  `SELECT unnest(tsvector_to_array(union_of(d.facets))) AS entry, ${COUNT_EDITIONS} AS editions ${source} GROUP BY ${result}`;

/** Takes twice as long, but has no limit. */
const oneByOne: Entries = (result, source) =>
  `SELECT entry, ${COUNT_EDITIONS} AS editions
   FROM (SELECT ${result} AS result, d.kind, unnest(tsvector_to_array(d.facets)) AS entry ${source}) found GROUP BY entry, result`;

const TOO_LARGE_TO_UNITE = '54000';

/** Defines `totals`, the number of results with each facet value, from every `step`th result. A hash picks those, so always the same. */
function totals(search: Search, parameters: Parameters, entries: Entries, sampleSize?: number): string {
  const matching = search.matching(parameters);
  const result = search.listsEditions ? 'd.record_id' : 'd.group_id';
  if (!sampleSize)
    return `sample (step) AS (SELECT 1), totals (entry, count) AS (
      SELECT entry, CASE entry WHEN ${EDITIONS} THEN sum(editions)::bigint ELSE count(*) END
      FROM (${entries(result, matching)}) entries GROUP BY entry
    )`;
  // Told `= 0`, the planner would expect a handful of rows. A few works have most editions, so those are all counted.
  const sampled = `FROM matched d WHERE abs(uuid_hash(${result}) % (SELECT step FROM sample)) < 1`;
  return `matched AS (SELECT ${result}, d.kind, d.facets ${matching}),
    sample (step, editions) AS (SELECT ((count(*) - 1) / ${sampleSize} + 1)::integer, ${COUNT_EDITIONS} FROM matched),
    totals (entry, count) AS (
      SELECT entry, count(*) * (SELECT step FROM sample) FROM (${entries(result, sampled)}) entries WHERE entry <> ${EDITIONS} GROUP BY entry
      UNION ALL SELECT ${EDITIONS}, editions FROM sample
    )`;
}

interface Counted {
  facet: Facet;
  value: string;
  label: string | null;
  count: number;
  step: number;
}

/** For each facet its commonest values. An exact count is the number of results that narrowing by that value leaves. */
export async function countFacets(
  sql: Sql,
  search: Search,
  most: number,
  sampleSize?: number,
): Promise<FacetCounts> {
  const count = (entries: Entries): Promise<Counted[]> => {
    const parameters = new Parameters();
    return sql.rows<Counted>(
      `WITH ${totals(search, parameters, entries, sampleSize)},
       counted AS (
         SELECT split_part(entry, ':', 1) AS facet, substr(entry, strpos(entry, ':') + 1) COLLATE "C" AS value, count FROM totals
       ), ranked AS (
         SELECT *, row_number() OVER (PARTITION BY array_position('{${FACETS.join()}}', facet) ORDER BY count DESC, value) AS place FROM counted
       )
       SELECT facet, value, count, step, ${STORED_LABEL} AS label
       FROM sample LEFT JOIN ranked ON place <= ${parameters.add(most, 'integer')} OR facet = 'decade'
       ORDER BY CASE facet WHEN 'decade' THEN value::integer ELSE place END`,
      parameters.values,
    );
  };
  const rows = await count(byUniting).catch((error: unknown) => {
    if (errorCode(error) !== TOO_LARGE_TO_UNITE) throw error;
    return count(oneByOne);
  });
  // Where there is no bucket, a row of nulls still gives the step.
  const buckets = rows
    .filter(({ count }) => count > 0)
    .map((row) => ({ ...row, label: row.label ?? LABELS[row.facet]?.(row.value) ?? row.value }));
  return { buckets: groupBy(buckets, ({ facet }) => facet), isEstimate: rows.some(({ step }) => step > 1) };
}
