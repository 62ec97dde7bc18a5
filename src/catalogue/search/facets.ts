import { Parameters, type Sql } from '../../database/database';
import { groupBy } from '../../values/collections';
import { languageName } from '../../values/languages';
import type { Facet } from './request';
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

/** Defines `entries`, the facet values of every `step`th result. A hash picks those, so always the same. */
function entries(search: Search, parameters: Parameters, sampleSize?: number): string {
  const matching = search.matching(parameters);
  const result = search.listsEditions
    ? 'record_id'
    : `CASE entry WHEN 'kind:Manifestation' THEN record_id ELSE group_id END`;
  const unnested = (source: string): string =>
    `SELECT entry, ${result} AS result FROM (SELECT d.record_id, d.group_id, unnest(d.facets) COLLATE "C" AS entry ${source}) found`;
  if (!sampleSize) return `sample (step) AS (SELECT 1), entries AS (${unnested(matching)})`;
  const isSampled = (id: string): string => `uuid_hash(${id}) % (SELECT step FROM sample) = 0`;
  return `matched AS (SELECT d.record_id, d.group_id, d.facets ${matching}),
    sample (step) AS (SELECT ((count(*) - 1) / ${sampleSize} + 1)::integer FROM matched),
    entries AS (
      SELECT * FROM (${unnested(`FROM matched d WHERE ${isSampled('d.group_id')} OR ${isSampled('d.record_id')}`)}) near
      WHERE ${isSampled('result')}
    )`;
}

/** For each facet its commonest values. An exact count is the number of results that narrowing by that value leaves. */
export async function countFacets(
  sql: Sql,
  search: Search,
  most: number,
  sampleSize?: number,
): Promise<FacetCounts> {
  const parameters = new Parameters();
  const rows = await sql.rows<{
    facet: Facet;
    value: string;
    label: string | null;
    count: number;
    step: number;
  }>(
    `WITH ${entries(search, parameters, sampleSize)},
     counted AS (
       SELECT split_part(entry, ':', 1) AS facet, substr(entry, strpos(entry, ':') + 1) AS value, count(*) AS count
       FROM (SELECT DISTINCT entry, result FROM entries) results GROUP BY entry
     ), ranked AS (SELECT *, row_number() OVER (PARTITION BY facet ORDER BY count DESC, value) AS place FROM counted)
     SELECT facet, value, count * step AS count, step, ${STORED_LABEL} AS label
     FROM sample LEFT JOIN ranked ON place <= ${parameters.add(most, 'integer')} OR facet = 'decade'
     ORDER BY CASE facet WHEN 'decade' THEN value::integer ELSE place END`,
    parameters.values,
  );
  // Where there is no bucket, a row of nulls still gives the step.
  const buckets = rows
    .filter(({ count }) => count > 0)
    .map((row) => ({ ...row, label: row.label ?? LABELS[row.facet]?.(row.value) ?? row.value }));
  return { buckets: groupBy(buckets, ({ facet }) => facet), isEstimate: rows.some(({ step }) => step > 1) };
}
