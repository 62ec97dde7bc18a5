// Imports archival units: from finding aids, then from sheets, then from files that are named by their codes. The order
// lets a row name a unit of a finding aid as its parent, and a file name the unit of a row.
import type { UnitOfWork } from '../../catalogue/writing/unit-of-work';
import { groupBy } from '../../values/collections';
import { counted } from '../../values/text';
import { warnOfLikelyTypos } from './archive/file-name-warnings';
import { NamedFiles } from './archive/named-files';
import { placeRows } from './archive/rows';
import type { Deposits, PlacedUnit } from './files/deposits';
import { importFindingAids } from './finding-aids';
import type { SourceIdentities } from './match/source-identities';
import type { ImportInput } from './read';
import type { UnrecognisedFile } from './read/find-files';
import { UNKNOWN_FORMAT } from './read/unknown-formats';
import type { ReportBuilder } from './report';

/** `mayPassOver` turns the errors for files of no known format that were only found in a folder into one warning. */
function reportUnplacedFiles(
  errors: Map<UnrecognisedFile, string>,
  mayPassOver: boolean,
  report: ReportBuilder,
): void {
  const passedOver: UnrecognisedFile[] = [];
  for (const [file, message] of errors) {
    if (mayPassOver && file.path !== file.givenPath && message.startsWith(UNKNOWN_FORMAT))
      passedOver.push(file);
    else report.fail(file, null, message, true);
  }
  for (const [givenPath, files] of groupBy(passedOver, (file) => file.givenPath))
    report.warn(
      { path: givenPath },
      null,
      `Passed over ${counted(files.length, 'file')} in no known format, such as ${files[0]?.path ?? ''}.`,
    );
}

/** `onProgress` gets the number of components and rows done so far. */
export async function importArchivalUnits(
  unitOfWork: UnitOfWork,
  input: ImportInput,
  sources: SourceIdentities,
  deposits: Deposits,
  report: ReportBuilder,
  onProgress: (done: number) => void = () => undefined,
): Promise<void> {
  await importFindingAids(unitOfWork, input.components, sources, report, onProgress);

  let done = input.components.length;
  const commit = async (units: PlacedUnit[]): Promise<void> => {
    for (const [unit, outcome] of await deposits.attach(unitOfWork, units, report))
      report.count(outcome, unit, { id: unit.draft.id });
    await unitOfWork.endBatch();
  };
  for await (const units of placeRows(unitOfWork, input.rows, sources, deposits, report)) {
    onProgress(done);
    await commit(units);
    done += units.length;
  }

  const namedFiles = new NamedFiles(unitOfWork, input.unrecognisedFiles, deposits);
  for await (const units of namedFiles.placeInBatches()) {
    await warnOfLikelyTypos(unitOfWork, units, (file, message) => report.warn(file, null, message));
    if (units.length > 0) await commit(units);
  }
  // A folder of bibliographies or sheets often holds other files too. In a folder of deposits, each should have a place.
  const hasPlacedNone = namedFiles.errors.size === input.unrecognisedFiles.length;
  reportUnplacedFiles(namedFiles.errors, input.filesByFormat.size > 0 && hasPlacedNone, report);
}
