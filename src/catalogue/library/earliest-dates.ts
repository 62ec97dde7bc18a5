// Gives each work and expression that has `dateFollowsEditions` the date of its earliest manifestation. A public one takes
// its date only from public manifestations.
import type { Queryable } from '../../database/database';
import { raw, sql, type SqlFragment } from '../../database/sql';
import type { DateValue } from '../../values/dates';
import { idsOf } from '../../values/ids';
import { sameJson } from '../../values/json';
import type { Draft } from '../writing/draft';
import type { Flush, WriteSteps } from '../writing/write-steps';

const RELEVANT_FIELDS = ['date', 'dateFollowsEditions', 'expressionId', 'workId', 'deleted', 'visibility'];

interface EarliestDate {
  id: string;
  date: DateValue | null;
}

/**
 * Of several editions of the earliest year, the one whose date the record has already is kept. This is one join and not a
 * subquery for each record, which would scan whole tables each time in a large write: see `planForRows`.
 */
const outdatedIn = (table: string, key: string, ids: SqlFragment): SqlFragment => sql`
  SELECT id, date FROM (
    SELECT DISTINCT ON (t.id) t.id, t.date AS current, m.date FROM ${raw(table)} t JOIN record own USING (id) LEFT JOIN (
      expression e JOIN manifestation m ON m.expression_id = e.id AND m.date IS NOT NULL
      JOIN record r ON r.id = m.id AND r.deleted_at IS NULL
    ) ON e.${raw(key)} = t.id AND (r.is_public OR NOT own.is_public)
    WHERE t.id = ANY (ARRAY(${ids})) AND t.date_follows_editions AND own.deleted_at IS NULL
    ORDER BY t.id, coalesce(m.date ->> 'earliestYear', m.date ->> 'latestYear')::integer, m.date = t.date DESC, m.id
  ) earliest WHERE current IS DISTINCT FROM date`;

/** `ids` may be those of works, expressions and manifestations. */
export function findOutdatedDates(db: Queryable, ids: string[]): Promise<EarliestDate[]> {
  const expressions = sql`SELECT id FROM given UNION SELECT expression_id FROM manifestation WHERE id = ANY (ARRAY(SELECT id FROM given))`;
  const works = sql`SELECT id FROM given UNION SELECT work_id FROM expression WHERE id = ANY (ARRAY(${expressions}))`;
  return db.rows<EarliestDate>(sql`
    WITH given (id) AS (SELECT unnest(${ids}::uuid[]))
    ${outdatedIn('expression', 'id', expressions)} UNION ALL ${outdatedIn('work', 'work_id', works)}`);
}

/** Most of an import is new works with one edition each, whose dates are right without asking the database. */
function affectedIds({ changed }: Flush, visibilityChanged: Set<string>): string[] {
  const created = new Map(changed.filter(({ isNew }) => isNew).map((draft) => [draft.id, draft]));
  const parentIdOf = (fields: Draft['fields']): unknown => fields.expressionId ?? fields.workId;
  const agreesWithParents = (draft: Draft, date = draft.fields.date): boolean => {
    const parent = created.get(parentIdOf(draft.fields) as string);
    if (!parent) return draft.is('Work');
    return (
      (!parent.fields.dateFollowsEditions || sameJson(parent.fields.date, date)) &&
      agreesWithParents(parent, date)
    );
  };
  const isAffected = (draft: Draft): boolean =>
    draft.isNew
      ? draft.is('Manifestation') &&
        (visibilityChanged.has(draft.id) || draft.changes('visibility') || !agreesWithParents(draft))
      : draft.is('Work', 'Expression', 'Manifestation') &&
        RELEVANT_FIELDS.some((field) => draft.changes(field));
  const drafts = changed.filter(isAffected);
  const formerParentIds = drafts
    .map(({ stored }) => parentIdOf(stored.state))
    .filter((id) => typeof id === 'string');
  return [...idsOf(drafts), ...formerParentIds, ...[...visibilityChanged].filter((id) => !created.has(id))];
}

export function setDates(drafts: Draft[], outdated: EarliestDate[]): void {
  const dates = new Map(outdated.map(({ id, date }) => [id, date]));
  for (const draft of drafts)
    if (draft.is('Work', 'Expression') && draft.state.dateFollowsEditions)
      draft.derive({ date: dates.get(draft.id) });
}

export function earliestDateSteps(): WriteSteps {
  let backlog: EarliestDate[] = [];
  return {
    async validate(unitOfWork) {
      const outdated = backlog.splice(0, unitOfWork.batchSize);
      if (outdated.length > 0) setDates(await unitOfWork.open(idsOf(outdated)), outdated);
    },
    async afterWrite(flush, visibilityChanged) {
      const ids = affectedIds(flush, visibilityChanged);
      if (ids.length > 0) backlog = backlog.concat(await findOutdatedDates(flush.db, ids));
    },
    hasBacklog: () => backlog.length > 0,
  };
}
