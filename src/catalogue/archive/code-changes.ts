// Tells which codes an edit would change, without making it. Re-coding a fonds of 30,000 units takes seconds, so only
// the first units are given their new codes, and the others are counted.
import { sql } from '../../database/sql';
import { ARCHIVAL_KINDS } from '../../entities/records/record-values';
import { compareText } from '../../values/collections';
import { idsOf } from '../../values/ids';
import { naturalKey } from '../../values/text';
import type { UnitOfWork } from '../writing/unit-of-work';
import { unitsBecomingPublic } from './moving';
import { applyArchiveRules } from './rules';

export const MOST_CODE_CHANGES = 50;

export interface CodeChange {
  id: string;
  before: string | null;
  after: string | null;
}

/** Call with the edited drafts open, in a write whose batch size is `MOST_CODE_CHANGES`. It discards the drafts. */
export async function previewCodeChanges(
  unitOfWork: UnitOfWork,
): Promise<{ totalCount: number; publishedCount: number; changes: CodeChange[] }> {
  const edited = unitOfWork.openDrafts.filter((draft) => draft.is(...ARCHIVAL_KINDS));
  const published = await unitsBecomingPublic(unitOfWork.db, edited);
  await applyArchiveRules(unitOfWork, { unitIds: [] });
  const recoded = unitOfWork.openDrafts
    .filter((draft) => draft.is(...ARCHIVAL_KINDS))
    .filter((draft) => draft.changes('code') && !draft.state.deleted);
  unitOfWork.discard();
  const [{ totalCount } = { totalCount: 0 }] = await unitOfWork.db.rows<{ totalCount: number }>(sql`
    WITH RECURSIVE recoded (id) AS (
      SELECT unnest(${idsOf(recoded.filter((draft) => edited.includes(draft)))}::uuid[])
      UNION SELECT u.id FROM recoded JOIN archival_unit u ON u.parent_id = recoded.id WHERE NOT u.own_code
    )
    SELECT count(*) AS "totalCount" FROM (SELECT id FROM recoded EXCEPT SELECT id FROM record WHERE deleted_at IS NOT NULL) live`);
  const changes = recoded
    .slice(0, MOST_CODE_CHANGES)
    .map(({ id, stored, state }) => ({ id, before: stored.state.code, after: state.code }))
    .sort((one, other) => compareText(naturalKey(one.before ?? ''), naturalKey(other.before ?? '')));
  return { totalCount, publishedCount: published.length, changes };
}
