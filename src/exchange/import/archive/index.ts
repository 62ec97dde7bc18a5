import path from 'node:path';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import type { ComponentRecord, UnitRecord } from '../../../formats/interchange';
import { groupBy, present } from '../../../values/collections';
import { counted } from '../../../values/text';
import type { OtherFile } from '../files';
import { importFindingAids } from '../finding-aids';
import type { Tally } from '../report';
import type { Sources } from '../sources';
import { UNKNOWN_FORMAT } from '../unknown-formats';
import type { Deposits } from './deposits';
import { warnOfDoubtfulNames } from './name-doubts';
import { placeNamedFiles } from './named-files';
import { depositOf } from './row-positions';
import { placeRows } from './rows';

export interface ArchiveInput {
  rows: UnitRecord[];
  others: OtherFile[];
  /** The run has bibliographies or sheets, beside which a file that is no deposit is nothing unusual. */
  hasRecords: boolean;
}

export const identityOf = (file: { path: string }): string => path.resolve(file.path).normalize('NFC');

const isComponent = (record: UnitRecord): record is ComponentRecord => record.component !== undefined;

/** Finding aids, then sheets, then files that are named by their codes: each may belong under the one before. */
export async function importArchive(
  unit: UnitOfWork,
  { rows: records, others, hasRecords }: ArchiveInput,
  sources: Sources,
  deposits: Deposits,
  tally: Tally,
): Promise<void> {
  await importFindingAids(unit, records.filter(isComponent), sources, tally);
  const rows = records.filter((record) => !isComponent(record));
  if (rows.length > 0)
    await deposits.attach(
      unit,
      await placeRows(unit, rows, { sources, tally, faultOf: deposits.faultOf }),
      tally,
    );

  const inSheets = new Set(rows.map(depositOf).filter(present).map(identityOf));
  const { placed, misfits } = await placeNamedFiles(
    unit,
    others.filter((file) => !inSheets.has(identityOf(file))),
    deposits.faultOf,
  );
  await warnOfDoubtfulNames(unit, placed, tally);
  if (placed.length > 0) await deposits.attach(unit, placed, tally);

  const isBystander = ([file, message]: [OtherFile, string]): boolean =>
    hasRecords && placed.length === 0 && file.path !== file.named && message.startsWith(UNKNOWN_FORMAT);
  for (const [file, message] of [...misfits].filter((misfit) => !isBystander(misfit)))
    tally.fail(file, null, message, true);
  for (const [named, files] of groupBy([...misfits].filter(isBystander), ([file]) => file.named)) {
    tally.warn(
      { path: named },
      null,
      `Passed over ${counted(files.length, 'file')} in no known format, such as ${files[0]?.[0].path ?? ''}.`,
    );
  }
}
