import type { InputFile, Problem } from '../../formats/interchange';
import { compareText } from '../../values/collections';

export type Outcome = 'created' | 'updated' | 'unchanged' | 'failed';

/** The counts are of source records, and the last four add up to `read`. */
export interface ImportReport extends Record<Outcome, number> {
  read: number;
  problems: Problem[];
}

type Place = Pick<InputFile, 'path'>;

const numberIn = (where: string | null): number => Number(/\d+/.exec(where ?? '')?.[0] ?? 0);

export class Tally {
  private readonly counts: Record<Outcome, number> = { created: 0, updated: 0, unchanged: 0, failed: 0 };

  private readonly problems: Problem[] = [];

  /** For a transaction, which may have to start again. */
  copy(): Tally {
    const copy = new Tally();
    Object.assign(copy.counts, this.counts);
    for (const problem of this.problems) copy.problems.push(problem);
    return copy;
  }

  count(outcome: Outcome): void {
    this.counts[outcome]++;
  }

  /** The message is copied, since a piece of a text keeps the whole of it in memory. */
  readonly warn = ({ path }: Place, where: string | null, message: string): void => {
    this.problems.push({ severity: 'warning', file: path, where, message: structuredClone(message) });
  };

  /** An error with a place is a record that failed. One without is a whole file, which a deposit counts as a record. */
  readonly fail = (
    { path }: Place,
    where: string | null,
    message: string,
    isRecord = where !== null,
  ): void => {
    this.problems.push({ severity: 'error', file: path, where, message });
    if (isRecord) this.count('failed');
  };

  report(): ImportReport {
    const { created, updated, unchanged, failed } = this.counts;
    const problems = this.problems.toSorted(
      (a, b) => compareText(a.file, b.file) || numberIn(a.where) - numberIn(b.where),
    );
    return { read: created + updated + unchanged + failed, ...this.counts, problems };
  }
}
