// Pairs of records that may be one. They are worked out when asked for, so every edit and merge counts at once.
import { setImmediate as yieldToOthers } from 'node:timers/promises';
import type { Sql } from '../../database/database';
import { compareText, groupBy } from '../../values/collections';
import { UserRole } from '../../values/user-roles';
import { sees } from '../access/policy';
import { requireRole, type Viewer } from '../access/viewer';
import { type ComparedKind, TOLD_APART } from '../merging/different';
import { agents } from './agents';
import type { Comparison } from './comparison';
import { manifestations } from './manifestations';
import { works } from './works';

export interface Pair {
  /** The older first. */
  ids: [string, string];
  reason: string;
}

const COMPARISONS = { Work: works, Agent: agents, Manifestation: manifestations };

/** Among thousands called Wang, each is compared with so many that are filed next. */
const NEIGHBOURS = 50;

type Candidate = { id: string; groups: number[] };

function candidates(
  sql: Sql,
  viewer: Viewer,
  { keys, facts, table }: Comparison<never>,
): Promise<Candidate[]> {
  return sql.rows<Candidate>(
    `WITH shared AS (
       SELECT array_agg(id) AS ids, row_number() OVER ()::integer AS number FROM (${keys}) keyed
       WHERE ${sees(viewer, 'keyed.id')} GROUP BY key HAVING count(*) > 1
     ) SELECT ${facts}, t.id, member.groups
     FROM (SELECT id, array_agg(number) AS groups FROM shared, unnest(ids) id GROUP BY id) member
     JOIN ${table} t USING (id) JOIN record r USING (id) ORDER BY 1, t.id`,
  );
}

/** In the order of their ids. */
export async function findNearMisses(
  sql: Sql,
  viewer: Viewer,
  kinds: readonly ComparedKind[],
): Promise<Pair[]> {
  requireRole(viewer, UserRole.EDITOR);
  const marked = await sql.rows<{ id: string; other: string }>(TOLD_APART);
  const toldApart = new Set(marked.map(({ id, other }) => [id, other].sort().join()));
  const pairs = new Map<string, Pair>();
  for (const kind of kinds) {
    const comparison = COMPARISONS[kind] as Comparison<unknown>;
    const members = (await candidates(sql, viewer, comparison)).flatMap((one) =>
      one.groups.map((group) => ({ group, one })),
    );
    for (const group of groupBy(members, (member) => member.group).values()) {
      for (const [place, { one }] of group.entries()) {
        for (const { one: other } of group.slice(place + 1, place + 1 + NEIGHBOURS)) {
          const reason = comparison.reason(one, other);
          const ids = [one.id, other.id].sort() as Pair['ids'];
          if (reason && !toldApart.has(ids.join())) pairs.set(ids.join(), { ids, reason });
        }
      }
      await yieldToOthers();
    }
  }
  return [...pairs].sort(([a], [b]) => compareText(a, b)).map(([, pair]) => pair);
}
