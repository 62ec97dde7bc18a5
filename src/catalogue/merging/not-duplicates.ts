// Marks two records as not being duplicates. The mark is stored on one of the two: for works as a relation, and for
// other kinds in the list `lookalikes`.
import { WorkRelationType } from '../../entities/owned-lists/work-lists';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { invalid } from '../../values/errors';
import { listingOfAll } from '../reading/listings';
import type { Listing } from '../reading/reader';
import { kindsWith, type KindWith } from '../records/kinds';
import type { Draft } from '../writing/draft';
import { requireKind, requireLive } from '../writing/check-references';
import type { UnitOfWork } from '../writing/unit-of-work';

export const COMPARED_KINDS = kindsWith('hasDuplicateCheck');
export type ComparedKind = KindWith<'hasDuplicateCheck'>;

const { DIFFERENT_FROM } = WorkRelationType;

/**
 * An SQL condition on two SQL expressions that give ids. Works with any relation count too, since a work is not related
 * to itself.
 */
export function areMarkedDifferent(id: string, otherId: string): string {
  const marks = (holder: string, target: string): string =>
    `EXISTS (SELECT FROM lookalike WHERE record_id = ${holder} AND other_id = ${target})
     OR EXISTS (SELECT FROM work_relation WHERE record_id = ${holder} AND related_work_id = ${target})`;
  return `${marks(id, otherId)} OR ${marks(otherId, id)}`;
}

/** The records that are marked as different from the one whose id is the key. */
export const MARKED_DIFFERENT: Listing = {
  ...listingOfAll(CatalogueRecord),
  conditions: () => [
    `t.id IN (
      SELECT other_id FROM lookalike WHERE record_id = p.key
      UNION ALL SELECT record_id FROM lookalike WHERE other_id = p.key
      UNION ALL SELECT related_work_id FROM work_relation WHERE record_id = p.key AND relation_type = '${DIFFERENT_FROM}'
      UNION ALL SELECT record_id FROM work_relation WHERE related_work_id = p.key AND relation_type = '${DIFFERENT_FROM}')`,
  ],
};

function holdsMark(record: Draft, { id }: Draft): boolean {
  return record.is('Work')
    ? record.state.relations.some((row) => row.relatedWorkId === id && row.relationType === DIFFERENT_FROM)
    : record.is('Agent', 'Manifestation') && record.state.lookalikes.some(({ otherId }) => otherId === id);
}

export function markNotDuplicates(record: Draft, other: Draft): void {
  if (holdsMark(record, other) || holdsMark(other, record)) return;
  if (record.is('Work'))
    record.set({
      relations: [
        ...record.state.relations,
        { relatedWorkId: other.id, relationType: DIFFERENT_FROM, reason: null },
      ],
    });
  else if (record.is('Agent', 'Manifestation'))
    record.set({ lookalikes: [...record.state.lookalikes, { otherId: other.id }] });
}

function dropMark(record: Draft, { id }: Draft): void {
  if (record.is('Work')) {
    const { relations } = record.state;
    record.set({
      relations: relations.filter((row) => row.relatedWorkId !== id || row.relationType !== DIFFERENT_FROM),
    });
  } else if (record.is('Agent', 'Manifestation'))
    record.set({ lookalikes: record.state.lookalikes.filter(({ otherId }) => otherId !== id) });
}

export function unmarkNotDuplicates(record: Draft, other: Draft): void {
  dropMark(record, other);
  dropMark(other, record);
}

export async function openOtherRecord(
  unitOfWork: UnitOfWork,
  record: Draft,
  otherId: string,
): Promise<Draft> {
  const other = requireKind((await unitOfWork.open([otherId]))[0], [record.kind], ['otherId']);
  requireLive({ kind: other.kind, deleted: other.state.deleted }, ['otherId']);
  if (other === record) throw invalid('otherId', 'A record is not different from itself.');
  return other;
}
