import { sees } from '../access/policy';
import type { Viewer } from '../access/viewer';
import {
  conditionsOf,
  type Filters,
  type FilterValues,
  givenFilters,
  itemFilters,
  manifestationFilters,
  unitFilters,
  workFilters,
} from '../reading/filters';
import { unitIdByCode } from '../reading/look-ups';
import { manifestationsUnder, unitsUnder } from '../relations/subqueries';
import type { SearchRequest } from './request';
import { Parameters, type Queryable } from '../../database/database';
import { unique } from '../../values/collections';
import { idParameter } from '../reading/filters/conditions';
import { keywordPath, withTerm } from '../reading/filters/finders';
import { TAGS } from '../records/vocabularies';

/** Only a work without manifestations is filtered by its own fields. Otherwise the keyword `!waltz` would match every work whose manifestations have that tag. */
const hasNoEdition = (viewer: Viewer): string =>
  `NOT EXISTS (SELECT FROM expression e JOIN manifestation m ON m.expression_id = e.id WHERE e.work_id = t.id AND ${sees(viewer, 'm.id')})`;

const FILTER_TABLES: { table: string; filters: object; only?: (viewer: Viewer) => string }[] = [
  { table: 'manifestation', filters: manifestationFilters },
  { table: 'work', filters: workFilters, only: hasNoEdition },
  { table: 'archival_unit', filters: itemFilters, only: () => `t.level = 'Item'` },
  { table: 'archival_unit', filters: unitFilters, only: () => `t.level <> 'Item'` },
];

/** A condition on the document `d`. A kind of record that lacks one of the given filters does not match. */
export function filterCondition(
  filter: SearchRequest['filter'],
  parameters: Parameters,
  viewer: Viewer,
): string {
  const given = givenFilters(filter ?? {});
  if (given.length === 0) return 'true';
  const found = FILTER_TABLES.filter(({ filters }) => given.every((name) => name in filters)).map(
    ({ table, filters, only }) => {
      const conditions = conditionsOf<FilterValues>(filters as Filters<FilterValues>, filter)(
        parameters,
        viewer,
      );
      return `SELECT t.id FROM ${table} t WHERE (${[...conditions, only?.(viewer) ?? 'true'].join(') AND (')})`;
    },
  );
  return `d.record_id IN (${found.join(' UNION ALL ')})`;
}

/** A condition on the document `d`. It needs no access check: all under a hidden unit is hidden too, so nothing matches. */
export function codeCondition(code: SearchRequest['code'], parameters: Parameters): string {
  if (!code?.trim()) return 'true';
  const top = unitIdByCode(code, parameters);
  return `d.record_id IN (${top} UNION ALL ${unitsUnder(top)})`;
}

/** A condition on the document `d`. It needs no access check, since a hidden work hides its manifestations. */
export function workCondition(workId: SearchRequest['workId'], parameters: Parameters): string {
  if (!workId) return 'true';
  return `d.record_id IN (${manifestationsUnder(`SELECT id FROM work WHERE id = ${idParameter(workId, parameters)}`)})`;
}

/** The keywords of the filter that no record has which the viewer may see. */
export async function unknownKeywords(
  db: Queryable,
  viewer: Viewer,
  { filter }: SearchRequest,
): Promise<string[]> {
  const paths = unique((filter?.keywords ?? []).map((keyword) => keywordPath(keyword).trim())).filter(
    Boolean,
  );
  if (paths.length === 0) return [];
  const parameters = new Parameters();
  const tests = paths.map(
    (path) =>
      `EXISTS (SELECT FROM (${withTerm(TAGS)(path, parameters, viewer)}) tagged (id) WHERE ${sees(viewer, 'tagged.id')})`,
  );
  const [row] = await db.rows<{ areKnown: boolean[] }>(
    `SELECT ARRAY[${tests.join()}] AS "areKnown"`,
    parameters.values,
  );
  return paths.filter((_, index) => !row?.areKnown[index]);
}
