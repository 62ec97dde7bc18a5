import { OPERATOR, type Viewer } from '../../catalogue/access/viewer';
import { write } from '../../catalogue/write';
import type { Database } from '../../database/database';
import { present } from '../../values/collections';
import { sameJson } from '../../values/json';
import { ServiceFailure } from '../remote/fetch-answer';
import { type IncompleteBook, incompleteBookIds, requireManifestations, readIncompleteBook } from './books';
import type { GoogleBooks } from './google-books';
import { type Enrichment, findEnrichment, queryFor } from './matching';

export interface EnrichOptions {
  /** The manifestations to look up. An empty list means all. */
  ids: string[];
  after?: string;
  limit?: number;
  dryRun?: boolean;
  /** The user whom history names for the changes. */
  viewer?: Viewer;
  onProgress?: (done: number, total: number) => void;
}

export interface EnrichReport {
  /** The sum of `enriched`, `unchanged`, `notFound` and `ambiguous`. */
  lookedUp: number;
  enriched: number;
  unchanged: number;
  notFound: number;
  ambiguous: number;
  /**
   * Books that were not looked up, because they are hidden, complete or too thinly described, for example.
   */
  skipped: number;
  changes: { id: string; label: string; filled: Enrichment }[];
  /** If the run stopped early, the last book that it dealt with. */
  resumeAfter: string | null;
  error: string | null;
}

/**
 * Fills the fields that are still empty once the record is locked, and resolves to what it filled. This
 * counts as an edit, so a later import does not overwrite it.
 */
function fillEmptyFields(
  database: Database,
  book: IncompleteBook,
  enrichment: Enrichment,
  { viewer = OPERATOR, dryRun }: EnrichOptions,
): Promise<Enrichment> {
  return write(database, { viewer, dryRun }, async (unitOfWork) => {
    const [draft] = await unitOfWork.openAll('Manifestation', [book.id]);
    // If the book was edited during the request, the answer may be about another edition.
    if (!draft || !sameJson(await readIncompleteBook(unitOfWork.db, book.id), book)) return {};
    const { identifiers, ...state } = draft.state;
    const pageCount = state.pageCount === null ? enrichment.pageCount : undefined;
    const maturityRating = state.maturityRating === null ? enrichment.maturityRating : undefined;
    const isbn = identifiers.some(({ scheme }) => scheme === 'isbn') ? undefined : enrichment.isbn;
    draft.set({ pageCount, maturityRating });
    if (isbn)
      draft.set({ identifiers: [...identifiers, { scheme: 'isbn', value: isbn, misprinted: false }] });
    return { pageCount, maturityRating, isbn };
  });
}

/**
 * Fills empty fields from Google Books. Each book is saved in its own transaction, so a run that stops keeps
 * its progress.
 */
export async function enrich(
  database: Database,
  service: GoogleBooks,
  options: EnrichOptions,
): Promise<EnrichReport> {
  const { ids, after, limit, onProgress } = options;
  await requireManifestations(database, ids);
  const incompleteIds = await incompleteBookIds(database, ids, after);
  const report: EnrichReport = {
    lookedUp: 0, enriched: 0, unchanged: 0, notFound: 0, ambiguous: 0,
    skipped: Math.max(new Set(ids).size - incompleteIds.length, 0), changes: [], resumeAfter: null, error: null,
  }; // prettier-ignore

  for (const [index, id] of incompleteIds.entries()) {
    onProgress?.(index, incompleteIds.length);
    const book = await readIncompleteBook(database, id);
    const query = book && queryFor(book);
    if (!book || !query) {
      report.skipped++;
      continue;
    }
    const resumeAfter = incompleteIds[index - 1] ?? after ?? null;
    if (report.lookedUp === limit) return { ...report, resumeAfter };
    try {
      const enrichment = findEnrichment(book, await service.search(query));
      report.lookedUp++;
      if (typeof enrichment === 'string') {
        report[enrichment]++;
        continue;
      }
      const filled = await fillEmptyFields(database, book, enrichment, options);
      const changed = Object.values(filled).some(present);
      report[changed ? 'enriched' : 'unchanged']++;
      if (changed) report.changes.push({ id, label: book.label, filled });
    } catch (error) {
      if (!(error instanceof ServiceFailure)) throw error;
      return { ...report, resumeAfter, error: error.message };
    }
  }
  return report;
}
