// Quick questions to the search index, which are asked before a search or beside it.
import { Parameters, type Queryable } from '../../database/database';
import { seesDocument } from '../access/policy';
import type { Viewer } from '../access/viewer';

/** Gives a condition on the search document `d`. */
export type DocumentCondition = (parameters: Parameters) => string;

/** Materialised, or the planner would bet on an early match and read the whole table when there is none. */
export const matchingDocuments = (viewer: Viewer, condition: string, limit: number): string => `(
  WITH found AS MATERIALIZED (SELECT FROM search_document d WHERE ${condition} AND ${seesDocument(viewer, 'd')})
  SELECT FROM found LIMIT ${limit})`;

/** For each condition, how many of the viewer's documents meet it, up to `limit`. */
export async function countMatches(
  db: Queryable,
  viewer: Viewer,
  conditions: DocumentCondition[],
  limit: number,
): Promise<number[]> {
  const parameters = new Parameters();
  const counts = conditions.map(
    (condition) =>
      `(SELECT count(*) FROM ${matchingDocuments(viewer, condition(parameters), limit)} counted)`,
  );
  const [row] = await db.rows<{ counts: number[] }>(
    `SELECT ARRAY[${counts.join()}]::integer[] AS counts`,
    parameters.values,
  );
  return row?.counts ?? [];
}

/** Whether any of the conditions has a match. Each is tried only if those before it have none. */
export async function findsAny(
  db: Queryable,
  viewer: Viewer,
  ...conditions: DocumentCondition[]
): Promise<boolean> {
  const parameters = new Parameters();
  const tries = conditions.map(
    (condition) => `WHEN EXISTS ${matchingDocuments(viewer, condition(parameters), 1)} THEN true`,
  );
  return (await db.rows(`SELECT WHERE CASE ${tries.join(' ')} END`, parameters.values)).length > 0;
}
