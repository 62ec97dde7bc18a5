// An editor's finding that two records are not the same. Either of them may hold it.
import { WorkRelationType } from '../../entities/attachments/work-lists';
import type { RecordKind } from '../../entities/records/record-values';
import { invalid } from '../../values/errors';
import type { Draft } from '../writing/draft';
import { requireKind, requireLive } from '../writing/references';
import type { UnitOfWork } from '../writing/unit-of-work';

export const COMPARED_KINDS = ['Work', 'Agent', 'Manifestation'] as const satisfies RecordKind[];
export type ComparedKind = (typeof COMPARED_KINDS)[number];

const { DIFFERENT_FROM } = WorkRelationType;

/** Every pair that is marked, and the works that are related in any other way, which are not the same either. */
export const TOLD_APART = `SELECT record_id AS id, other_id AS other FROM lookalike
  UNION ALL SELECT record_id, related_work_id FROM work_relation`;

function holdsMark(record: Draft, { id }: Draft): boolean {
  return record.is('Work')
    ? record.state.relations.some((row) => row.relatedWorkId === id && row.relationType === DIFFERENT_FROM)
    : record.is('Agent', 'Manifestation') && record.state.lookalikes.some(({ otherId }) => otherId === id);
}

export function markDifferent(record: Draft, other: Draft): void {
  if (holdsMark(record, other) || holdsMark(other, record)) return;
  if (record.is('Work'))
    record.set({
      relations: [...record.state.relations, { relatedWorkId: other.id, relationType: DIFFERENT_FROM }],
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

export function unmarkDifferent(record: Draft, other: Draft): void {
  dropMark(record, other);
  dropMark(other, record);
}

export async function openCounterpart(unit: UnitOfWork, record: Draft, otherId: string): Promise<Draft> {
  const other = requireKind((await unit.open([otherId]))[0], [record.kind], ['otherId']);
  requireLive({ kind: other.kind, deleted: other.state.deleted }, ['otherId']);
  if (other === record) throw invalid('otherId', 'A record is not different from itself.');
  return other;
}
