import { kinds } from '../../catalogue/records/kinds';
import type { Draft } from '../../catalogue/writing/draft';
import type { RecordKind } from '../../entities/records/record-values';
import type { BulkOutcome, SelectedRecord } from './selected-records';

/** How many records a report names for each reason. */
const MOST_NAMED = 100;

/** Plain JSON. `changed`, `unchanged` and `skipped` add up to `selected`. */
export interface BulkEditReport {
  selected: number;
  /** A book counts as changed if any of its levels or copies was. */
  changed: number;
  unchanged: number;
  /** The records that nothing was changed in, because a change did not apply to them. */
  skipped: number;
  /** Why changes were not applied, also to records that other changes were applied to. */
  reasons: { reason: string; count: number; records: { id: string; label: string | null }[] }[];
  /** Those of the preview. */
  warnings: string[];
  /** Null if nothing changed. */
  changesetId: string | null;
}

export const emptyReport = (selected: number): BulkEditReport => ({
  selected,
  changed: 0,
  unchanged: 0,
  skipped: 0,
  reasons: [],
  warnings: [],
  changesetId: null,
});

export const labelOf = <Kind extends RecordKind>({ kind, stored }: Draft<Kind>): string =>
  kinds[kind].label(stored.state);

export function addToReport(report: BulkEditReport, { id, draft, outcome, reasons }: SelectedRecord): void {
  report[outcome.toLowerCase() as Lowercase<BulkOutcome>]++;
  for (const reason of reasons) {
    let entry = report.reasons.find((other) => other.reason === reason);
    if (!entry) report.reasons.push((entry = { reason, count: 0, records: [] }));
    if (entry.count++ < MOST_NAMED) entry.records.push({ id, label: draft ? labelOf(draft) : null });
  }
}
