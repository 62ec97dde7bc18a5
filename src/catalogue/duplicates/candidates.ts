// Reads the stored pairs of records that may be duplicates. Pairs with a deleted or merged record, and those that an
// editor has marked as different, are left out here, so they go at once and not at the next refresh.
import { Parameters, type Queryable } from '../../database/database';
import { isId } from '../../values/ids';
import { UserRole } from '../../values/user-roles';
import { sees } from '../access/policy';
import { requireRole, type Viewer } from '../access/viewer';
import { areMarkedDifferent, type ComparedKind } from '../merging/not-duplicates';
import { countOf, type PageWindow, windowConditions } from '../reading/paging';
import type { SortKey } from '../relations/relation';

export interface DuplicateCandidate {
  /** The id of the older record comes first. */
  ids: [string, string];
  reason: string;
}

export interface CandidateFilter {
  kind?: ComparedKind | null;
  recordId?: string | null;
}

export const BY_BOTH_IDS: SortKey[] = [
  { sql: 'first_id', type: 'uuid' },
  { sql: 'second_id', type: 'uuid' },
];

export class DuplicateCandidates {
  constructor(
    private readonly db: Queryable,
    private readonly viewer: Viewer,
    private readonly filter: CandidateFilter,
  ) {
    requireRole(viewer, UserRole.EDITOR);
  }

  /** A FROM and WHERE clause with each pair once, in the given direction. */
  private source(parameters: Parameters, conditions: string[] = [], direction = 'ASC'): string {
    const { kind, recordId } = this.filter;
    const all = [
      ...conditions,
      kind ? `kind = ${parameters.add(kind, 'text')}` : 'true',
      recordId
        ? `${parameters.add(isId(recordId) ? recordId : null, 'uuid')} IN (first_id, second_id)`
        : 'true',
    ];
    return `FROM (
        SELECT DISTINCT ON (first_id, second_id) first_id, second_id, reason FROM duplicate_pair
        WHERE ${all.join(' AND ')} ORDER BY first_id ${direction}, second_id ${direction}
      ) pair WHERE ${sees(this.viewer, 'first_id')} AND ${sees(this.viewer, 'second_id')}
        AND NOT (${areMarkedDifferent('first_id', 'second_id')})`;
  }

  /** The pairs of a page in the direction of paging, and one more if there is one. */
  page(window: PageWindow, descending: boolean): Promise<DuplicateCandidate[]> {
    const parameters = new Parameters();
    const direction = descending === window.backwards ? 'ASC' : 'DESC';
    const betweenCursors = windowConditions(window, BY_BOTH_IDS, parameters, descending);
    return this.db.rows(
      `SELECT ARRAY[first_id, second_id] AS ids, reason ${this.source(parameters, betweenCursors, direction)}
       ORDER BY first_id ${direction}, second_id ${direction} LIMIT ${window.size + 1}`,
      parameters.values,
    );
  }

  async count(limit?: number): Promise<number> {
    const parameters = new Parameters();
    const statement = `SELECT ${countOf(this.source(parameters), limit)} AS count`;
    const [row] = await this.db.rows<{ count: number }>(statement, parameters.values);
    return row?.count ?? 0;
  }
}
