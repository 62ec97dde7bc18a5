// The review of an import: one entry for each record that its report counts.
//
// While the import runs, a short note on each record is spooled to disk. The entries are made at its end, from the
// notes and from what the transaction has stored, because a later batch can still move a book to another work, or warn of it.
import path from 'node:path';
import type { Fields } from '../../../catalogue/records/states';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import type { WriteSteps } from '../../../catalogue/writing/write-steps';
import type { FieldChange } from '../../../entities/history/revision';
import { ARCHIVAL_KINDS } from '../../../entities/records/record-values';
import type { Credit, Problem } from '../../../formats/interchange';
import { inBatches } from '../../../values/batches';
import { append, compareText, groupBy, present, unique } from '../../../values/collections';
import { joined, naturalKey } from '../../../values/text';
import { creditLevels } from '../../matching/credit-levels';
import type { RecordSpool } from '../read/record-spool';
import type { AgentMatch, CountedRecord, Outcome, OutcomeDetails, ReviewNotes } from '../report';
import { changesOf, keptOnly, type Unstored } from './changes';
import type { Entry, ReviewSink } from './entry';
import { addLabels, bookLabel } from './labels';
import { contributorsOf, type MatchedCredit, matchedCredit, workOf } from './matches';
import { RunEffects } from './run-effects';

const ENTRIES_PER_BATCH = 1000;
/** Of the units that a finding aid has lost, an entry lists this many. A warning has their number. */
const MOST_REMOVED = 100;

export interface Note extends OutcomeDetails, Pick<CountedRecord, 'file' | 'where'> {
  outcome: Outcome;
  label: string;
  credits: MatchedCredit[];
}

/** What stays in memory of a note: enough to sort it. */
interface NotePlace {
  file: CountedRecord['file'];
  whereKey: string;
  order: number;
  spoolIndex: number;
}

const keyOf = (where: string | null): string => naturalKey(where ?? '');
const placeKey = (file: string, where: string | null): string => `${file}\0${where ?? ''}`;

const isSamePlace = (a: NotePlace, b: NotePlace | undefined): boolean =>
  a.whereKey === b?.whereKey && a.file.path === b.file.path;

function labelOf({ publication, unit, authority }: CountedRecord): string {
  if (authority)
    return 'path' in authority ? authority.path : joined(', ', authority.name.name, authority.dates);
  if (!publication) return joined(' ', unit?.code, unit?.title);
  const { title, shortLabel, incipit, citationKey, date } = publication.description;
  return bookLabel(
    creditLevels(publication).creators,
    title ?? shortLabel ?? incipit ?? citationKey,
    date?.text,
  );
}

export class ImportReview implements ReviewNotes, WriteSteps {
  private readonly credits = new WeakMap<Credit, MatchedCredit>();
  private readonly unstored: Unstored = { files: new Map(), declined: new Map<string, Fields>() };
  private readonly madeAgentIds = new Set<string>();

  constructor(
    private readonly sink: ReviewSink,
    private readonly spool: RecordSpool<Note>,
    private readonly forUser: (text: string) => string,
    private readonly places: NotePlace[] = [],
  ) {}

  /** A review for one attempt at the transaction. It starts with the notes that were taken while reading. */
  copy(): ImportReview {
    return new ImportReview(this.sink, this.spool, this.forUser, [...this.places]);
  }

  noteRecord(outcome: Outcome, record: CountedRecord, details: OutcomeDetails): void {
    const { file, where } = record;
    const credits = (record.publication ?? record.details)?.credits ?? [];
    const spoolIndex = this.spool.add({
      ...details,
      removedIds: details.removedIds?.slice(0, MOST_REMOVED),
      file,
      where,
      outcome,
      label: labelOf(record),
      credits: credits.map((credit) => this.credits.get(credit)).filter(present),
    });
    const order = record.component?.index ?? record.index ?? spoolIndex;
    this.places.push({ file, whereKey: keyOf(where), order, spoolIndex });
  }

  noteAgent(credit: Credit, agentId: string, match: AgentMatch): void {
    this.credits.set(credit, matchedCredit(credit, agentId, match));
  }

  noteFile(recordId: string, change: FieldChange): void {
    append(this.unstored.files, recordId, change);
  }

  /** As a step of each flush, notes the values that drafts have declined. */
  validate({ openDrafts }: UnitOfWork): Promise<void> {
    const { declined } = this.unstored;
    for (const draft of openDrafts)
      if (draft.declined) declined.set(draft.id, { ...declined.get(draft.id), ...draft.declined });
    return Promise.resolve();
  }

  /** Call when all records are stored. Gives the entries to the sink, by file and then by place. */
  async send(unitOfWork: UnitOfWork, problems: Problem[]): Promise<void> {
    const { db } = unitOfWork;
    await this.sink.clear();
    // The statements look up one batch of ids, which the planner's settings for a large write would turn into scans.
    await db.planForRows(0);
    const changesetId = unitOfWork.hasWritten ? (await unitOfWork.changeset()).changesetId : null;
    const problemsAt = groupBy(problems, ({ file, where }) => placeKey(file, where));
    const places = this.places.sort(
      (a, b) =>
        compareText(a.file.path, b.file.path) || compareText(a.whereKey, b.whereKey) || a.order - b.order,
    );
    for await (const batch of inBatches(places.entries(), ENTRIES_PER_BATCH)) {
      const notes = batch.map(([index, place]) => ({
        ...this.spool.get(place.spoolIndex),
        sharesPlace: isSamePlace(place, places[index - 1]) || isSamePlace(place, places[index + 1]),
      }));
      const ids = notes.flatMap((note) => [note.id, ...agentIdsOf(note), ...(note.removedIds ?? [])]);
      const effects = await RunEffects.on(db, changesetId, unique(ids.filter(present)));
      const entries = notes.map((note) => {
        const here = problemsAt.get(placeKey(this.forUser(note.file.path), note.where)) ?? [];
        // If records share a line, its warnings may be about any of them.
        return this.entryOf(note, effects, note.sharesPlace ? [note.error].filter(present) : here);
      });
      await addLabels(
        db,
        entries.flatMap(({ changes }) =>
          changes.flatMap(({ fields, keptFields }) => [...fields, ...keptFields]),
        ),
      );
      await this.sink.add(entries);
    }
  }

  private entryOf(note: Note, effects: RunEffects, problems: Problem[]): Entry {
    const { outcome, where } = note;
    const [file, record] = [this.forUser(note.file.path), effects.get(note.id)];
    const unit = effects.get(note.id, ...ARCHIVAL_KINDS)?.state;
    const others = [...agentIdsOf(note), ...(note.removedIds ?? [])]
      .map((id) => effects.get(id))
      .filter((other) => other?.before);
    const changes =
      record &&
      (outcome === 'unchanged'
        ? keptOnly(record, this.unstored)
        : changesOf(record, others, effects, this.unstored));
    return {
      file,
      place: where,
      label: joined(' ', unit?.code, unit?.title) || note.label || joined(', ', path.basename(file), where),
      outcome,
      reason: note.reason ?? null,
      recordId: record?.id ?? null,
      problems,
      changes: changes ?? [],
      work: record ? workOf(record.id, effects) : null,
      contributors: contributorsOf(note.credits, effects, this.madeAgentIds),
    };
  }
}

const agentIdsOf = ({ credits }: Note): string[] => unique(credits.map(({ recordId }) => recordId));
