// What a review consists of, whatever work it describes. The entity `ReviewEntry` explains each field.
import type { ReviewEntry } from '../../../entities/jobs/review-entry';

/** What becomes of one source record, as plain JSON. */
export type Entry = Omit<ReviewEntry, 'jobId' | 'position'>;

/** Takes a review, batch by batch. */
export interface ReviewSink {
  /** Drops the entries so far. Called first in each attempt, since a transaction can start again. */
  clear(): Promise<void>;
  /** Takes the next entries, in the order in which they are to be shown. */
  add(entries: Entry[]): Promise<void>;
}
