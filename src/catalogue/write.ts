// The entry to the write path, and the one place that lists the areas which take part in a write.
import type { Database, Queryable } from '../database/database';
import { WriteConnection } from '../database/write-connection';
import { ChangeOrigin } from '../entities/history/changeset';
import type { Viewer } from './access/viewer';
import { archiveWriteSteps } from './archive/write-steps';
import { changeLogWriteSteps } from './changes/write-steps';
import { customValueSteps } from './custom-fields/values';
import { duplicateWriteSteps } from './duplicates/write-steps';
import { fileWriteSteps } from './files/write-steps';
import { agentsOfHiddenRecordsSteps } from './library/agents-of-hidden-records';
import { earliestDateSteps } from './library/earliest-dates';
import { hiddenUntilCitedSteps } from './library/hidden-until-cited';
import { uncitedPlaceholdersSteps } from './library/uncited-placeholders';
import { libraryRuleSteps, libraryWriteSteps } from './library/write-steps';
import { searchWriteSteps } from './search/write-steps';
import { rethrowAsRefusal } from './writing/conflicts';
import { beginLongWrite } from './writing/long-writes';
import type { NamedRecords } from './writing/turns';
import { UnitOfWork } from './writing/unit-of-work';
import { waitingForOthers } from './writing/waiting';
import type { WriteSteps } from './writing/write-steps';

/** So large that an edit seldom needs a second batch: re-coding a fonds takes as many statements for 50,000 items as for 50. */
const DEFAULT_BATCH_SIZE = 100_000;

type Area = (batchSize: number) => WriteSteps;

/** The steps that change one record because of another. */
const DERIVING_AREAS: Area[] = [
  hiddenUntilCitedSteps,
  uncitedPlaceholdersSteps,
  agentsOfHiddenRecordsSteps,
  earliestDateSteps,
  libraryRuleSteps,
];

/** The areas, in the order in which their steps run. */
const AREAS: Area[] = [
  ...DERIVING_AREAS,
  customValueSteps,
  libraryWriteSteps,
  archiveWriteSteps,
  fileWriteSteps,
  searchWriteSteps,
  duplicateWriteSteps,
  changeLogWriteSteps,
];

/** A file's rules hide and show the files of an item, and so are left out too. */
const PLAIN_AREAS = AREAS.filter((area) => ![...DERIVING_AREAS, fileWriteSteps].includes(area));

/**
 * Runs last in the transaction of a write, so that what it stores is committed together with the write, or not at all.
 * A job marks itself done in this way, and so takes effect once. `changesetId` is undefined if no record changed.
 */
export type BeforeCommit<Result> = (
  db: Queryable,
  result: Result,
  changesetId: string | undefined,
) => Promise<void>;

interface WriteOptions<Result> {
  viewer: Viewer;
  origin?: ChangeOrigin;
  /** The records that an edit is about, if they are known beforehand. Edits of related records take turns. */
  named?: NamedRecords;
  /** Makes every check, and then rolls the transaction back. */
  dryRun?: boolean;
  /** How many records a cascade, such as re-coding or deleting a whole fonds, holds in memory at once. */
  batchSize?: number;
  /**
   * Makes this a long write, which waits for other long writes and has no time limit. The text names it to the editors
   * who have to wait for it, as in `import of library.bib`.
   */
  longWrite?: string;
  /** For records from a dump, which have been through the rules already, and would look incomplete to them until all are in. */
  derivesNothing?: boolean;
  /** Not called in a dry run. */
  beforeCommit?: BeforeCommit<Result>;
}

/**
 * Runs `work` in a transaction, and then checks and stores the drafts that it left open. If it has to give way to
 * another writer, `work` is run again with a new unit of work. An edit that cannot get its locks in time is refused as `BUSY`.
 *
 * @example
 * await write(database, { viewer }, async (unitOfWork) => {
 *   const work = await unitOfWork.edit({ id, expectedVersion }, ['Work']);
 *   work.set({ title: 'Solaris' });
 * });
 */
export async function write<T>(
  database: Database,
  options: WriteOptions<T>,
  work: (unitOfWork: UnitOfWork) => T | Promise<T>,
): Promise<T> {
  const { viewer, origin = ChangeOrigin.EDIT, dryRun, batchSize = DEFAULT_BATCH_SIZE } = options;
  const { named = { changed: [], cited: [] }, longWrite, beforeCommit } = options;
  const attempt = async (db: WriteConnection, begin?: (db: WriteConnection) => Promise<void>) => {
    await begin?.(db);
    const areas = (options.derivesNothing ? PLAIN_AREAS : AREAS).map((createSteps) => createSteps(batchSize));
    const unitOfWork = new UnitOfWork(db, viewer, origin, areas, batchSize);
    const result = await work(unitOfWork);
    await unitOfWork.flush();
    if (!dryRun) await unitOfWork.finishDeferredWork();
    const changeset = unitOfWork.hasWritten ? await unitOfWork.changeset() : undefined;
    if (!dryRun) await beforeCommit?.(db, result, changeset?.changesetId);
    return { result, areas, changeset };
  };
  const transaction = (begin?: (db: WriteConnection) => Promise<void>) =>
    database.transaction((_, runner) => WriteConnection.during(runner, (db) => attempt(db, begin)), {
      rollBack: dryRun,
    });
  const { result, areas, changeset } = await (
    longWrite === undefined
      ? waitingForOthers(database, named, transaction)
      : transaction((db) => beginLongWrite(db, longWrite))
  ).catch(rethrowAsRefusal);
  if (!dryRun) for (const area of areas) await area.afterCommit?.(database, changeset);
  return result;
}
