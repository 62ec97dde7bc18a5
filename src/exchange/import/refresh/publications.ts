// Refreshes a batch of publications. The digest that release 0.1.0 stored cannot be worked out again from the stored
// content, so each of its records is staged, and counts as updated only if that makes a difference.
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import { sql } from '../../../database/sql';
import type { Fingerprint } from '../../../entities/imports/source-record';
import type { Publication } from '../../../formats/interchange';
import { groupBy, uniqueBy } from '../../../values/collections';
import type { DateValue } from '../../../values/dates';
import { idsOf } from '../../../values/ids';
import { quoted } from '../../../values/text';
import { readingsOf } from '../../matching/stored-readings';
import { commitManifestations } from '../commit/manifestations';
import { mergeSameAgents } from '../commit/same-agents';
import { incomingRecordOf, type IncomingRecord } from '../match/source-records';
import { ReportBuilder } from '../report';
import { stageManifestations } from '../stage/manifestations';
import { isCorrected, keepSpacing } from './drafts';
import { fileOf } from '../match/source-file';
import { type SourceRecordRow, type UnreadRecords } from './source-records';

interface Current {
  id: string;
  hostId: string | null;
  date: DateValue | null;
  addedOn: string | null;
}

function asIncoming(row: SourceRecordRow, { hostId }: Current, publication: Publication): IncomingRecord {
  const { id, source, key, turn, format, content } = row;
  const before = row.fingerprint as Fingerprint;
  const { complete, definitionsUsed, place } = before;
  const incoming = incomingRecordOf(
    {
      ...{
        file: fileOf(row),
        where: quoted(row.label),
        format,
        key,
        content,
        complete,
        definitionsUsed,
        publication,
      },
      ...{ index: 0, ebookFiles: [], host: hostId ?? undefined },
    },
    { name: source, sha256: '', isCopy: false },
  );
  incoming.fingerprint.place = place;
  return {
    ...incoming,
    id,
    key,
    turn,
    stored: { id, source, key, turn, fingerprint: before, deleted: false, undone: false },
  };
}

/**
 * A row of a sheet may have several readings, since only its whole column tells the order of day and month, or of the parts
 * of a name. The one that agrees with the earlier import is right. Undefined if that does not decide it.
 */
function rightReading(readings: IncomingRecord[], { date, addedOn }: Current): IncomingRecord | undefined {
  const agreements: ((reading: IncomingRecord) => boolean)[] = [
    ({ fingerprint, stored }) => fingerprint.whole === stored?.fingerprint.whole,
    ({ fingerprint, stored }) => fingerprint.creators === stored?.fingerprint.creators,
    ({ fingerprint, stored }) => fingerprint.placement === stored?.fingerprint.placement,
    ({ record }) => record.publication.description.date?.edtf === date?.edtf,
    ({ record }) => record.publication.description.addedOn === addedOn,
  ];
  let left = uniqueBy(readings, ({ fingerprint }) => fingerprint.whole);
  for (const agrees of agreements) if (left.some(agrees)) left = left.filter(agrees);
  return left.length === 1 ? left[0] : undefined;
}

/** The ids of the manifestations whose drafts, or those of their copies or parents, differ in more than the source record. */
function changedManifestationIds(unitOfWork: UnitOfWork): Set<unknown> {
  const ids = new Set<unknown>();
  for (const draft of unitOfWork.openDrafts) {
    if (draft.is('Item') && isCorrected(draft)) ids.add(draft.state.manifestationId);
    if (!draft.is('Manifestation')) continue;
    const expression = unitOfWork.opened(draft.state.expressionId);
    const work = expression?.is('Expression') ? unitOfWork.opened(expression.state.workId) : undefined;
    if ([draft, expression, work].some(isCorrected)) ids.add(draft.id);
  }
  return ids;
}

/** Stores the new fingerprints of unchanged records without a revision, so that they keep their versions and datestamps. */
async function storeFingerprints(unitOfWork: UnitOfWork, unchanged: IncomingRecord[]): Promise<void> {
  for (const draft of await unitOfWork.openAll('Manifestation', idsOf(unchanged)))
    draft.derive({ sources: draft.stored.state.sources });
  const rows = unchanged.map(({ id, fingerprint }) => ({ id, fingerprint }));
  await unitOfWork.db.rows(sql`
    UPDATE source_record s SET fingerprint = given.fingerprint
    FROM jsonb_to_recordset(${JSON.stringify(rows)}) given (id uuid, fingerprint jsonb) WHERE s.record_id = given.id AND s.ordinal = 0`);
}

/** Resolves to the records that were updated. */
export async function refreshPublications(
  unitOfWork: UnitOfWork,
  rows: SourceRecordRow[],
  unread: UnreadRecords,
  report: ReportBuilder,
): Promise<IncomingRecord[]> {
  const { db } = unitOfWork;
  const currentById = groupBy(
    await db.rows<Current>(sql`
      SELECT id, host_id AS "hostId", date, added_on::text AS "addedOn" FROM manifestation WHERE id = ANY (${idsOf(rows)}::uuid[])`),
    ({ id }) => id,
  );
  const staged: IncomingRecord[] = [];
  const warningsById = new Map<string, Set<string>>();
  for (const row of rows) {
    const [current] = currentById.get(row.id) as [Current];
    const warnings = new Set<string>();
    const stored = { ...row, fingerprint: row.fingerprint as Fingerprint, hostId: current.hostId };
    const readings = await readingsOf(db, stored, (message) => warnings.add(message));
    const incoming = rightReading(
      readings.map((publication) => asIncoming(row, current, publication)),
      current,
    );
    if (!incoming) unread.add(row);
    if (incoming && incoming.fingerprint.whole !== row.fingerprint.whole) staged.push(incoming);
    else report.count('unchanged');
    if (readings.length === 1) warningsById.set(row.id, warnings);
  }
  if (staged.length === 0) return [];

  // Staging would repeat the warning of the first import for each field that an editor has changed.
  const followUp = await stageManifestations(
    unitOfWork,
    staged,
    ({ host }) => (typeof host === 'string' ? host : null),
    new ReportBuilder(),
  );
  for (const draft of await unitOfWork.openAll('Manifestation', idsOf(staged)))
    keepSpacing(draft, ['description']);
  const updatedIds = changedManifestationIds(unitOfWork);
  const updated = staged.filter(({ id }) => updatedIds.has(id));
  await storeFingerprints(
    unitOfWork,
    staged.filter(({ id }) => !updatedIds.has(id)),
  );
  await commitManifestations(unitOfWork, followUp);
  await mergeSameAgents(unitOfWork, report);
  for (const { id } of staged) report.count(updatedIds.has(id) ? 'updated' : 'unchanged');
  for (const { id, record } of updated)
    for (const message of warningsById.get(id) ?? []) report.warn(record.file, record.where, message);
  return updated;
}
