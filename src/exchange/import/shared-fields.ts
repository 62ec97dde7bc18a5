import type { UnitOfWork } from '../../catalogue/writing/unit-of-work';
import type { Fingerprint } from '../../entities/imports/source-record';
import { groupBy, present } from '../../values/collections';
import { earlierDate } from '../../values/dates';
import { giveTerms } from './work-facts';

/** What editions share came from one of them, which may be the one that was corrected or has left. Call after a flush. */
export async function settleSharedFields(unit: UnitOfWork, workIds: string[]): Promise<void> {
  if (workIds.length === 0) return;
  const editions = await unit.sql.rows<{ work: string; expression: string; fingerprint: Fingerprint }>(
    `SELECT e.work_id AS work, e.id AS expression, s.fingerprint FROM expression e JOIN manifestation m ON m.expression_id = e.id
     JOIN source_record s ON s.record_id = m.id JOIN record r ON r.id = m.id
     WHERE e.work_id = ANY ($1::uuid[]) AND r.deleted_at IS NULL ORDER BY (s.fingerprint->>'year')::integer, m.id`,
    [workIds],
  );
  const [byWork, byExpression] = [
    groupBy(editions, ({ work }) => work),
    groupBy(editions, ({ expression }) => expression),
  ];
  for (const draft of await unit.open([...byWork.keys(), ...byExpression.keys()])) {
    const level = draft.is('Work') ? 'work' : 'expression';
    const given = (byWork.get(draft.id) ?? byExpression.get(draft.id) ?? []).map(
      ({ fingerprint }) => fingerprint.gives[level],
    );
    const [date, language = null] = [
      given.map((one) => one.date).reduce(earlierDate),
      given.map((one) => one.language).find(present),
    ];
    draft.set(draft.is('Work') ? { date, originalLanguage: language } : { date, language });
    // A subject that one edition has dropped stays while another gives it.
    for (const { fingerprint } of byWork.get(draft.id) ?? [])
      if (draft.is('Work') && fingerprint.gaveWork) giveTerms(draft, fingerprint.gaveWork);
  }
}
