// Keeps the search index in step with a write, in the same transaction.
import { insertRowsOf, updateRows } from '../../database/bulk';
import { SearchText } from '../../entities/records/search-text';
import type { WriteSteps } from '../writing/write-steps';
import { forgetCreditedRecords } from './credited-records';
import { forgetHeadings } from './headings';
import { INDEX_BATCH_SIZE, indexRecords, lockAffected, lockDocumentsAround } from './indexing';
import { ownText } from './own-text';
import { forgetWords } from './word-list';

export function searchWriteSteps(batchSize: number): WriteSteps {
  /** The records whose documents are out of date. Each is indexed once, however many flushes affected it. */
  const staleIds = new Set<string>();
  return {
    async storeRows({ db, changed }) {
      const created = changed.filter((draft) => draft.isNew);
      const updated = changed.filter((draft) => !draft.isNew);
      await insertRowsOf(db, SearchText, created, ownText);
      await updateRows(db, SearchText, updated.map(ownText), 'recordId');
    },
    async afterWrite(flush, visibilityChanged) {
      for (const id of await lockAffected(flush, visibilityChanged)) staleIds.add(id);
    },
    async refreshDerivedData(db, ids) {
      for (const id of await lockDocumentsAround(db, ids)) staleIds.add(id);
    },
    async finishBatch(db) {
      await indexRecords(db, [...staleIds], Math.max(batchSize, INDEX_BATCH_SIZE));
      staleIds.clear();
    },
    async beforeErase(db, ids) {
      await forgetWords(db, ids);
      await forgetCreditedRecords(db, ids);
      await forgetHeadings(db, ids);
    },
  };
}
