// The write path refuses a cycle of relations or of contents, which would fail the whole import. Sources contradict each
// other, so a link that would close one is left out.
import type { Queryable } from '../../../database/database';
import { sql } from '../../../database/sql';
import { append } from '../../../values/collections';

export class WorkGraph {
  private readonly targetsOf = new Map<string, string[]>();

  /** Loads all the links that can be reached from these works. */
  static async from(db: Queryable, workIds: string[]): Promise<WorkGraph> {
    const links = await db.rows<{ source: string; target: string }>(sql`
      WITH RECURSIVE link (source, target) AS (
        SELECT NULL::uuid, unnest(${workIds}::uuid[])
        UNION SELECT link.target, next.id FROM link, LATERAL (
          SELECT related_work_id FROM work_relation WHERE record_id = link.target AND relation_type IN ('ADAPTED_FROM', 'ABRIDGEMENT_OF', 'SEQUEL_TO', 'ABOUT')
          UNION ALL SELECT (SELECT work_id FROM expression WHERE id = c.expression_id)
          FROM expression e JOIN manifestation m ON m.expression_id = e.id JOIN contents_entry c ON c.record_id = m.id
          WHERE e.work_id = link.target AND c.expression_id IS NOT NULL OFFSET 0
        ) next (id)
      ) SELECT * FROM link WHERE source IS NOT NULL`);
    const graph = new WorkGraph();
    for (const { source, target } of links) append(graph.targetsOf, source, target);
    return graph;
  }

  /** False if the link would close a cycle. */
  tryLink(source: string, target: string): boolean {
    const reached = new Set([target]);
    for (const id of reached) for (const next of this.targetsOf.get(id) ?? []) reached.add(next);
    if (reached.has(source)) return false;
    if (!this.targetsOf.get(source)?.includes(target)) append(this.targetsOf, source, target);
    return true;
  }
}
