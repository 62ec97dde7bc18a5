// A search whose words match nothing falls back to similar spellings. That helps a reader, but "marsj" finds Mars as well as
// Marsh, so an edit acts on such results only if the caller has seen them.
import type { Viewer } from '../../catalogue/access/viewer';
import { Search } from '../../catalogue/search/search';
import type { Queryable } from '../../database/database';
import { invalid } from '../../values/errors';
import { counted, quoted } from '../../values/text';
import type { BulkEdit } from './changes';
import { idsToEdit } from './selected-records';

const isApproximate = async (db: Queryable, viewer: Viewer, { selection }: BulkEdit): Promise<boolean> =>
  (await Search.of(db, viewer, selection.request)).words.matching.isApproximate === true;

/** An `expectedCount` shows that the caller has had a preview, with its warning. */
export async function refuseUnseenApproximation(
  db: Queryable,
  viewer: Viewer,
  edit: BulkEdit,
): Promise<void> {
  if (edit.expectedCount !== undefined || !(await isApproximate(db, viewer, edit))) return;
  const { length } = await idsToEdit(db, viewer, edit);
  if (length === 0) return;
  throw invalid(
    ['selection', 'search', 'query'],
    `Nothing matches ${quoted(edit.selection.request.query)} as typed, and similar spellings find ${counted(length, 'record')}. Nothing was changed. Correct the words, or preview the edit and pass its count as expectedCount.`,
  );
}

/** The warnings that the preview and the report share. `count` is the number of selected records. */
export async function warningsOf(
  db: Queryable,
  viewer: Viewer,
  edit: BulkEdit,
  count: number,
): Promise<string[]> {
  const { warnings = [] } = edit;
  return count > 0 && (await isApproximate(db, viewer, edit))
    ? [...warnings, 'Nothing matches the words as typed. These records have similar spellings.']
    : warnings;
}
