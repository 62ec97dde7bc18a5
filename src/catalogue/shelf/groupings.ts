// The ways to browse the shelf. A group is one author, one series or one tag.
import { Parameters, type Sql } from '../../database/database';
import type { Entity } from '../../database/tables';
import { Agent } from '../../entities/agents/agent';
import { Tag } from '../../entities/attachments/terms';
import { Manifestation } from '../../entities/library/manifestation';
import { Series } from '../../entities/library/series';
import { Role } from '../../values/roles';
import { sees, visibleRows } from '../access/policy';
import type { Viewer } from '../access/viewer';
import type { Listing } from '../reading/reader';
import { TAGS } from '../records/vocabularies';
import { BY_ID, type SortKey } from '../relations/relation';
import { bearersOf, manifestationsUnder } from '../relations/subqueries';
import { isOnShelf } from './books';

export interface Grouping {
  group: Entity;
  /** The column that groups are filed by. */
  filedBy: string;
  /** A query for the records in the group `p.key`: books, or levels above them. */
  members: (viewer: Viewer) => string;
  /** The way back: a query for the groups of the records in the table `shelved`. */
  groups: (viewer: Viewer) => string;
  /** What orders the books of the group `p.key`, ahead of their sort keys. */
  place?: SortKey;
}

const SHELVED = 'record_id IN (SELECT id FROM shelved)';
const AUTHORSHIP = `contribution WHERE role = '${Role.AUTHOR}'`;

export const BY_AUTHOR: Grouping = {
  group: Agent,
  filedBy: 't.filing_key',
  members: () => `SELECT record_id FROM ${AUTHORSHIP} AND agent_id = p.key`,
  groups: () => `SELECT agent_id FROM ${AUTHORSHIP} AND ${SHELVED}`,
};

export const BY_SERIES: Grouping = {
  group: Series,
  filedBy: 't.name_key',
  members: () => 'SELECT record_id FROM series_membership WHERE series_id = p.key',
  groups: (viewer) =>
    `SELECT series_id FROM series_membership WHERE ${SHELVED} AND ${sees(viewer, 'series_id')}`,
  place: {
    sql: `(SELECT coalesce(min(position), 1e300) FROM series_membership WHERE series_id = p.key
      AND record_id = ANY (ARRAY[t.id, (SELECT work_id FROM expression WHERE id = t.expression_id)]))`,
    type: 'float8',
  },
};

/** A tag implies its parents, and a series lends its tags to its members. */
export const BY_TAG: Grouping = {
  group: Tag,
  filedBy: 't.key',
  members: (viewer) => `WITH bearer AS (${bearersOf(TAGS, '(SELECT key FROM tag WHERE id = p.key)')})
    SELECT record_id FROM bearer UNION ALL SELECT record_id FROM series_membership
    WHERE series_id = ANY (ARRAY(SELECT record_id FROM bearer)) AND ${sees(viewer, 'series_id')}`,
  groups: (viewer) => `WITH RECURSIVE implied (id) AS (
      SELECT tag_id FROM tag_link WHERE record_id IN (SELECT id FROM shelved UNION ALL ${BY_SERIES.groups(viewer)})
      UNION SELECT parent_id FROM tag JOIN implied USING (id)
    ) SELECT id FROM implied`,
};

/** The books of the group whose id is the key. */
export function booksIn({ members, place }: Grouping): Listing {
  const books = manifestationsUnder('SELECT record_id FROM member');
  return {
    to: Manifestation,
    order: [...(place ? [place] : []), { sql: 't.order_key', type: 'text' }, ...BY_ID],
    conditions: (_, viewer) => [
      `t.id = ANY (ARRAY(WITH member AS (${members(viewer)}) ${books}))`,
      isOnShelf(viewer, 't.id'),
    ],
  };
}

/** It starts from the shelf, which may be a small part of a large catalogue. */
function groupsWithBooks({ groups }: Grouping, viewer: Viewer): string {
  return `WITH shelved (id) AS (
      SELECT unnest(ARRAY[e.work_id, e.id, m.id]) FROM manifestation m JOIN expression e ON e.id = m.expression_id
      WHERE ${isOnShelf(viewer, 'm.id')}
    ) SELECT * FROM (${groups(viewer)}) found`;
}

export interface Narrowing {
  initial?: string;
  /** Of tags: those directly under any of these or, with null, those at the top. */
  parentIds?: string[] | null;
}

const initialOf = ({ filedBy }: Grouping): string => `left(${filedBy}, 1)`;

/** The groups that have books. */
export function groupsOf(grouping: Grouping, { initial, parentIds }: Narrowing): Listing {
  return {
    to: grouping.group,
    order: [{ sql: grouping.filedBy, type: 'text' }, ...BY_ID],
    conditions: (parameters, viewer) => [
      `t.id = ANY (ARRAY(${groupsWithBooks(grouping, viewer)}))`,
      ...(initial ? [`${initialOf(grouping)} = ${parameters.add(initial, 'text')}`] : []),
      ...(parentIds ? [`t.parent_id = ANY (${parameters.add(parentIds, 'uuid[]')})`] : []),
      ...(parentIds === null ? ['t.parent_id IS NULL'] : []),
    ],
  };
}

/** How many of those groups are filed under each first letter. */
export function initialsOf(
  sql: Sql,
  viewer: Viewer,
  grouping: Grouping,
  narrowing: Narrowing,
): Promise<{ initial: string; count: number }[]> {
  const parameters = new Parameters();
  const { from, conditions } = visibleRows(viewer, grouping.group);
  const all = [...conditions, ...groupsOf(grouping, narrowing).conditions(parameters, viewer)];
  return sql.rows(
    `SELECT ${initialOf(grouping)} AS initial, count(*)::integer AS count FROM ${from}
     WHERE (${all.join(') AND (')}) GROUP BY 1 ORDER BY 1`,
    parameters.values,
  );
}
