// The records that a bulk edit is about. A book is three records, so each is opened with the levels above it.
import type { Viewer } from '../../catalogue/access/viewer';
import { withArticle } from '../../catalogue/records/kind-names';
import { hasCapability } from '../../catalogue/records/kinds';
import type { Draft } from '../../catalogue/writing/draft';
import type { Queryable } from '../../database/database';
import { sql } from '../../database/sql';
import { present } from '../../values/collections';
import { Refusal, RefusalCode } from '../../values/errors';
import { counted } from '../../values/text';
import { selectedIds } from '../export/selection';
import type { BulkEdit } from './changes';

export enum BulkOutcome {
  CHANGED = 'CHANGED',
  SKIPPED = 'SKIPPED',
  UNCHANGED = 'UNCHANGED',
}

export class SelectedRecord {
  /** Why changes were not applied to it. */
  readonly reasons = new Set<string>();
  /** The record and then, for a book, its expression and its work. Empty if it cannot be edited at all. */
  readonly levels: Draft[] = [];
  /** A book's copies, if the edit changes fields of copies and it has any. Those that are selected themselves are left out. */
  copies?: Draft[];

  constructor(
    readonly id: string,
    readonly draft: Draft | undefined,
  ) {}

  get changedDrafts(): Draft[] {
    return [...this.levels, ...(this.copies ?? [])].filter((draft) => draft.needsWriting);
  }

  get outcome(): BulkOutcome {
    if (this.changedDrafts.length > 0) return BulkOutcome.CHANGED;
    return this.reasons.size > 0 ? BulkOutcome.SKIPPED : BulkOutcome.UNCHANGED;
  }
}

/** Chosen ids stand for themselves, whatever their kind, and a search finds manifestations and archival units. */
export const idsToEdit = async (db: Queryable, viewer: Viewer, { selection }: BulkEdit): Promise<string[]> =>
  selection.ids ?? selectedIds(db, viewer, selection);

export function requireExpectedCount({ expectedCount }: BulkEdit, count: number): void {
  if (expectedCount === undefined || expectedCount === count) return;
  const message = `The selection has ${counted(count, 'record')} now, not ${expectedCount}. Nothing was changed: preview it again.`;
  throw new Refusal(RefusalCode.CONFLICT, ['expectedCount'], message);
}

/**
 * Divides ids into batches of about `size`, in their order, except that the records of one work stay together. So a work
 * is changed and indexed once, and it is known within a batch whether all its editions go.
 */
export async function batchesByWork(db: Queryable, ids: string[], size: number): Promise<string[][]> {
  const batches = await db.rows<{ ids: string[] }>(sql`
    WITH placed AS (
      SELECT given.id, place, min(place) OVER (PARTITION BY coalesce(e.work_id, given.id)) AS first_place
      FROM unnest(${ids}::uuid[]) WITH ORDINALITY AS given (id, place)
      LEFT JOIN manifestation m USING (id) LEFT JOIN expression e ON e.id = coalesce(m.expression_id, given.id)
    ), numbered AS (SELECT *, (rank() OVER (ORDER BY first_place) - 1) / ${size}::integer AS batch FROM placed)
    SELECT json_agg(id ORDER BY first_place, place) AS ids FROM numbered GROUP BY batch ORDER BY batch`);
  return batches.map((batch) => batch.ids);
}

function whyNotEditable(draft: Draft | undefined): string | undefined {
  if (!draft) return 'No record has this id.';
  if (draft.state.deleted) return draft.state.mergedIntoId ? 'It is merged into another.' : 'It is deleted.';
  if (draft.is('File') || hasCapability(draft.kind, 'isInternal'))
    return `It is ${withArticle(draft.kind)}, which cannot be edited in bulk.`;
  return undefined;
}

const levelAboveId = ({ fields }: Draft): string | undefined =>
  (fields.expressionId ?? fields.workId) as string | undefined;

export async function openSelected(
  ids: string[],
  open: (ids: string[]) => Promise<Draft[]>,
): Promise<SelectedRecord[]> {
  const drafts = new Map<string | undefined, Draft>();
  for (let wanted = ids; wanted.length > 0;) {
    const opened = await open(wanted);
    for (const draft of opened) drafts.set(draft.id, draft);
    wanted = opened
      .map(levelAboveId)
      .filter(present)
      .filter((id) => !drafts.has(id));
  }
  return ids.map((id) => {
    const record = new SelectedRecord(id, drafts.get(id));
    const reason = whyNotEditable(record.draft);
    if (reason) record.reasons.add(reason);
    else
      for (let level = record.draft; level; level = drafts.get(levelAboveId(level)))
        record.levels.push(level);
    return record;
  });
}
