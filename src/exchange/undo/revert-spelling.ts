import {
  findBearers,
  findBranch,
  noteSpelling,
  ownName,
  respellTerm,
  spellingField,
} from '../../catalogue/editing/term-spelling';
import { vocabularies } from '../../catalogue/records/vocabularies';
import type { UnitOfWork } from '../../catalogue/writing/unit-of-work';
import { sql } from '../../database/sql';
import type { FieldChanges } from '../../entities/history/revision';
import { inBatches } from '../../values/batches';

/**
 * If the changeset changed the capitals of a term, gives it its earlier ones, unless they have changed again since.
 * Resolves to the number of records that have the term.
 */
export async function revertSpelling(unitOfWork: UnitOfWork, changesetId: string): Promise<number> {
  const { db, batchSize } = unitOfWork;
  // All the revisions of such a changeset are alike.
  const [revision] = await db.rows<{ changes: FieldChanges }>(
    sql`SELECT changes FROM revision WHERE changeset_id = ${changesetId} LIMIT 1`,
  );
  for (const vocabulary of vocabularies) {
    const { before, after } = revision?.changes[spellingField(vocabulary)] ?? {};
    if (typeof before !== 'string' || typeof after !== 'string') continue;
    const [term] = await findBranch(db, vocabulary, after);
    if (!term || term.name !== ownName(after)) continue;
    const respelled = await respellTerm(db, vocabulary, term.id, ownName(before));
    const bearerIds = await findBearers(db, vocabulary, after);
    for await (const ids of inBatches(bearerIds, batchSize)) {
      for (const bearer of await unitOfWork.open(ids)) noteSpelling(bearer, vocabulary, term.path, respelled);
      await unitOfWork.endBatch();
    }
    return bearerIds.length;
  }
  return 0;
}
