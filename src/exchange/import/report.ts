import type { Draft } from '../../catalogue/writing/draft';
import type { FieldChange } from '../../entities/history/revision';
import type { ReviewOutcome } from '../../entities/jobs/review-entry';
import type { AuthorityRecord, Credit, InputFile, Problem, Publication } from '../../formats/interchange';
import { compareText } from '../../values/collections';

export type Outcome = ReviewOutcome;

/** The counts are of source records, and the last four add up to `read`. */
export interface ImportReport extends Record<Outcome, number> {
  read: number;
  /** What the import hid or brought in hidden, because the source marks it so or because the user asked. */
  hidden: { records: number; copies: number };
  problems: Problem[];
}

/** `share` of the whole run is from 0 to 1. `count` is of the records or files that the stage goes through, once that is known. */
export type OnImportProgress = (
  share: number,
  stage: string,
  count?: { done: number; total: number },
) => void;

type ReportedFile = Pick<InputFile, 'path'>;

/** A source record, with as much of its content as is at hand. */
export interface CountedRecord {
  file: ReportedFile;
  where: string | null;
  publication?: Publication;
  unit?: { code: string | null; title: string | null };
  details?: { credits: Credit[] };
  authority?: AuthorityRecord['authority'];
  /** Either index orders the records that share a line. */
  index?: number;
  component?: { index: number };
}

export interface OutcomeDetails {
  /** The record of the catalogue that it was matched to, or has made. */
  id?: string;
  reason?: string;
  error?: Problem;
  /** For the top of a finding aid, the units that it no longer has. */
  removedIds?: string[];
}

/** How a credit came by its agent. */
export interface AgentMatch {
  /** Undefined if one was created. */
  agent?: Draft<'Agent'>;
  /** The same record gave the same name in an earlier import. */
  isAsBefore?: boolean;
  hasNamesakes?: boolean;
  /** The agent has a number of an authority file that the credit gives. */
  isIdentified?: boolean;
  /** The record has the name twice in one role. */
  isRepeated?: boolean;
}

/** What the steps of an import tell its review: see review/. */
export interface ReviewNotes {
  noteRecord(outcome: Outcome, record: CountedRecord, details: OutcomeDetails): void;
  noteAgent(credit: Credit, agentId: string, match: AgentMatch): void;
  /** A change to the file of an item or the cover of a book, which a dry run does not store. */
  noteFile(recordId: string, change: FieldChange): void;
}

const numberIn = (where: string | null): number => Number(/\d+/.exec(where ?? '')?.[0] ?? 0);

/** Collects the counts and the problems of an import. Each record that it counts is also noted for the review, if there is one. */
export class ReportBuilder {
  private readonly counts: Record<Outcome, number> = { created: 0, updated: 0, unchanged: 0, failed: 0 };

  readonly hidden: ImportReport['hidden'] = { records: 0, copies: 0 };

  private readonly problems: Problem[] = [];

  /** `forUser` rewrites the paths in the problems: see `OpenSource.forUser`. */
  constructor(
    private readonly forUser = (text: string): string => text,
    readonly review?: ReviewNotes,
  ) {}

  copy(review?: ReviewNotes): ReportBuilder {
    const copy = new ReportBuilder(this.forUser, review);
    Object.assign(copy.counts, this.counts);
    for (const problem of this.problems) copy.problems.push(problem);
    return copy;
  }

  /** Only a refresh, which has no files and no review, may leave `record` out. */
  count(outcome: Outcome, record?: CountedRecord, details: OutcomeDetails = {}): void {
    this.counts[outcome]++;
    if (record) this.review?.noteRecord(outcome, record, details);
  }

  /** For records that were counted as unchanged before a later step changed them. */
  recountAsUpdated(count: number): void {
    this.counts.unchanged -= count;
    this.counts.updated += count;
  }

  readonly warn = (file: ReportedFile, where: string | null, message: string): void =>
    void this.add('warning', file, where, message);

  /**
   * Reports an error and, if `isRecord`, counts a failed record. By default an error at a place in a file is a record's,
   * and an error of the whole file is not. A file that is refused unread, such as a deposit or a ZIP, counts as one, so its
   * caller says so.
   */
  readonly fail = (
    file: ReportedFile,
    where: string | null,
    message: string,
    isRecord = where !== null,
  ): void => {
    if (isRecord) this.failRecord({ file, where }, message);
    else this.add('error', file, where, message);
  };

  /** Like `fail`, for a record that has been read, and that the review can therefore name. */
  failRecord(record: CountedRecord, message: string): void {
    this.count('failed', record, { error: this.add('error', record.file, record.where, message) });
  }

  build(): ImportReport {
    const { created, updated, unchanged, failed } = this.counts;
    const problems = this.problems.toSorted(
      (a, b) => compareText(a.file, b.file) || numberIn(a.where) - numberIn(b.where),
    );
    return {
      read: created + updated + unchanged + failed,
      ...this.counts,
      hidden: { ...this.hidden },
      problems,
    };
  }

  private add(
    severity: Problem['severity'],
    { path }: ReportedFile,
    where: string | null,
    message: string,
  ): Problem {
    // Cloned, because a message that quotes a substring keeps the whole text that it was cut from in memory.
    const problem = {
      severity,
      file: this.forUser(path),
      where,
      message: structuredClone(this.forUser(message)),
    };
    this.problems.push(problem);
    return problem;
  }
}
