// Refreshes the descriptions of a batch of archival units. Their codes and their places in the tree stay as they are.
import type { UnitDraft } from '../../../catalogue/archive/rules';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import { ARCHIVAL_KINDS } from '../../../entities/records/record-values';
import type { UnitRecord } from '../../../formats/interchange';
import { ignore, unlessRefused } from '../../../formats/refusals';
import { uniqueBy } from '../../../values/collections';
import { idsOf } from '../../../values/ids';
import { quoted } from '../../../values/text';
import { formatNamed } from '../../matching/stored-readings';
import { describeUnits, ownFieldsOf } from '../archive/details';
import { mergeSameAgents } from '../commit/same-agents';
import { deleteUnusedRecords } from '../commit/unused-records';
import { fingerprintOf } from '../finding-aids/components';
import { creatorsOf } from '../finding-aids/creators';
import { type ComponentToDescribe, describeComponents } from '../finding-aids/describing';
import { isComponent } from '../read';
import { ReportBuilder } from '../report';
import { isCorrected, keepSpacing } from './drafts';
import { fileOf } from '../match/source-file';
import { type SourceRecordRow, type UnreadRecords } from './source-records';

/** What the stored element does not say, because it follows from the rest of the finding aid, is kept. */
function asComponent(row: SourceRecordRow, record: UnitRecord, draft: UnitDraft): ComponentToDescribe[] {
  const stored = row.fingerprint.component;
  if (!stored || !isComponent(record)) return [];
  const { fondsId, parentId, id, isInternal } = stored;
  const fingerprint = { ...fingerprintOf(record), id, isInternal };
  return [
    {
      component: { fingerprint },
      stored: { fingerprint: stored },
      record,
      draft,
      source: row.source,
      fondsId,
      parentId,
    },
  ];
}

/** A row of a sheet may have several readings. Undefined unless they agree, or the unit's date shows which is right. */
function rightReading(row: SourceRecordRow, { state }: UnitDraft): UnitRecord | undefined {
  const read = formatNamed(row.format)?.readStoredUnit;
  const readings =
    unlessRefused(() => read?.(row.content, { file: fileOf(row), where: quoted(row.label) }), ignore) ?? [];
  const agreeing = readings.filter(({ unit }) => unit.date?.edtf === state.date?.edtf);
  const [reading, other] = uniqueBy(agreeing.length > 0 ? agreeing : readings, ({ unit, details }) =>
    JSON.stringify([unit, details]),
  );
  return other ? undefined : reading;
}

export async function refreshUnits(
  unitOfWork: UnitOfWork,
  rows: SourceRecordRow[],
  unread: UnreadRecords,
  report: ReportBuilder,
): Promise<void> {
  await unitOfWork.open(idsOf(rows));
  const units = rows.flatMap((row) => {
    const draft = unitOfWork.opened(row.id);
    // If two sources describe a unit, it is not known which had the last word.
    const isSole = draft?.is(...ARCHIVAL_KINDS) && draft.state.sources.length === 1;
    const record = isSole && rightReading(row, draft);
    if (record) return { row, draft, record };
    unread.add(row);
    report.count('unchanged');
    return [];
  });
  const components = units.flatMap(({ row, record, draft }) => asComponent(row, record, draft));
  await describeComponents(unitOfWork, components, new ReportBuilder());
  const sheetRows = units.filter(({ record }) => !isComponent(record));
  for (const { record, draft } of sheetRows) draft.set(ownFieldsOf(record));
  await describeUnits(
    unitOfWork,
    new Map(sheetRows.map(({ record, draft }) => [record, draft])),
    new ReportBuilder(),
  );

  const creatorIds: string[] = [];
  for (const { draft, record } of units) {
    const { sources, sourceOrder } = draft.stored.state;
    draft.derive({ sourceOrder });
    keepSpacing(draft, Object.keys(draft.fields));
    const isUpdated = isCorrected(draft);
    if (isUpdated) creatorIds.push(...creatorsOf(draft));
    else draft.derive({ sources });
    const unreadDate = draft.changes('date') && !draft.state.date?.edtf && draft.state.date?.text;
    if (unreadDate)
      report.warn(record.file, record.where, `${quoted(unreadDate)} is no date, and was kept as text.`);
    report.count(isUpdated ? 'updated' : 'unchanged');
  }
  await unitOfWork.flush();
  await deleteUnusedRecords(unitOfWork, creatorIds);
  await mergeSameAgents(unitOfWork, report);
}
