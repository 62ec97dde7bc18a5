// The agents that a run has found to be one. They are noted while records are matched, and merged once those are stored.
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import { unique } from '../../../values/collections';
import type { CountedRecord } from '../report';

export interface SameAgents extends Pick<CountedRecord, 'file' | 'where'> {
  ids: string[];
}

const pending = new WeakMap<UnitOfWork, SameAgents[]>();

/** The first of `ids` is to remain. `file` and `where` are those of the record that shows it. */
export function noteSameAgents(unitOfWork: UnitOfWork, ids: string[], { file, where }: CountedRecord): void {
  const distinct = unique(ids);
  if (distinct.length < 2) return;
  const noted = pending.get(unitOfWork) ?? [];
  noted.push({ ids: distinct, file, where });
  pending.set(unitOfWork, noted);
}

export const takeSameAgents = (unitOfWork: UnitOfWork): SameAgents[] =>
  pending.get(unitOfWork)?.splice(0) ?? [];
