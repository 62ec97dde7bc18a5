// Imports a dump, in one transaction. A record whose id the catalogue has is left as it is.
import path from 'node:path';
import { PlainError } from '../../../values/errors';
import { isDump, type Line, linesOf } from './read';
import { type Viewer, OPERATOR } from '../../../catalogue/access/viewer';
import { type BeforeCommit, write } from '../../../catalogue/write';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import { ChangeOrigin } from '../../../entities/history/changeset';
import { grouped } from '../../../values/request-limits';
import { counted, quoted } from '../../../values/text';
import { DUMP_VERSION } from '../../export/dump-lines';
import { recordImportRun } from '../commit/import-run';
import { type OnImportProgress, type ImportReport, ReportBuilder } from '../report';
import type { OpenSource } from '../source';
import { addItemTypes, addCustomFields } from './definitions';
import { addTermAuthorities } from './term-authorities';
import { DumpLoader } from './load';
import type { Database } from '../../../database/database';

const isRecord = ({ fields: { kind } }: Line): boolean =>
  !['Dump', 'ItemType', 'CustomField', 'TermAuthority', 'End'].some((other) => other === kind);

/** Refuses a file that is not a whole dump. Resolves to its lines that are not records, and the number of the others. */
async function survey(file: string): Promise<{ others: Line[]; total: number }> {
  const others: Line[] = [];
  const ids = new Set<unknown>();
  let last: Line | undefined;
  for await (const line of linesOf(file)) {
    const { version } = line.fields;
    if (!last && version !== DUMP_VERSION)
      throw new PlainError(
        `It is a dump of version ${JSON.stringify(version)}, and this release reads version ${DUMP_VERSION}.`,
      );
    if (!isRecord(line)) others.push(line);
    else if (ids.size === ids.add(line.fields.id ?? line).size)
      throw new PlainError(`Line ${line.number} has the id of an earlier line.`);
    last = line;
  }
  if (last?.fields.kind !== 'End') throw new PlainError('It lacks its last line, so it was cut short.');
  return { others, total: ids.size };
}

interface DumpImportOptions {
  viewer?: Viewer;
  dryRun?: boolean;
  hidden?: boolean;
  /** Lets the dump define stores other than the built-in one. */
  inPlace?: boolean;
  batchSize?: number;
  onProgress?: OnImportProgress;
  beforeCommit?: BeforeCommit<ImportReport>;
}

export async function importDump(
  database: Database,
  source: OpenSource,
  options: DumpImportOptions,
): Promise<ImportReport> {
  const { viewer = OPERATOR, dryRun, beforeCommit, batchSize, onProgress } = options;
  const file = { path: source.paths[0] ?? '' };
  const load = async (
    unitOfWork: UnitOfWork,
    { others, total }: Awaited<ReturnType<typeof survey>>,
  ): Promise<ImportReport> => {
    const report = new ReportBuilder(source.forUser);
    const warnOf = (count: number, noun: string, message: (what: string) => string): void => {
      if (count > 0) report.warn(file, null, message(counted(count, noun)));
    };
    await addItemTypes(
      unitOfWork,
      others.filter(({ fields }) => fields.kind === 'ItemType'),
    );
    await addCustomFields(
      unitOfWork,
      others.filter(({ fields }) => fields.kind === 'CustomField'),
    );
    await addTermAuthorities(
      unitOfWork,
      others.filter(({ fields }) => fields.kind === 'TermAuthority'),
      report,
    );
    const stores = source.areSent ? 'none' : options.inPlace ? 'all' : 'builtIn';
    const loader = new DumpLoader(unitOfWork, file, report, { stores, batchSize });
    await loader.load(isRecord, (done) =>
      onProgress?.(0.05 + (0.9 * done) / total, `Record ${grouped(done + 1)} of ${grouped(total)}`, {
        done,
        total,
      }),
    );
    const { files, leftOutFiles, droppedLinks } = loader.counts;
    const stated = others.at(-1)?.fields.records;
    if (stated !== total)
      report.warn(
        file,
        null,
        `It has ${counted(total, 'record')}, and its last line says ${JSON.stringify(stated)}.`,
      );
    warnOf(
      files,
      'file',
      (what) =>
        `A dump has no bytes. Copy those of its ${what} from the other catalogue's store, and run "pressmark verify".`,
    );
    warnOf(
      leftOutFiles,
      'file',
      (what) =>
        `Left out ${what}. Only the command brings files in, from an editor's dump, and those outside the built-in store only with --in-place.`,
    );
    warnOf(
      droppedLinks,
      'link',
      (what) => `Left out ${what} to records that neither the dump nor the catalogue has.`,
    );
    const result = report.build();
    if (result.created > 0) await recordImportRun(unitOfWork, [source.forUser(file.path)], result);
    return result;
  };
  try {
    if (source.paths.length > 1 || !(await isDump(file.path)))
      throw new PlainError('A dump is one file, and is imported by itself.');
    if (options.hidden)
      throw new PlainError('A dump says itself what is hidden, and cannot be brought in hidden.');
    onProgress?.(0, 'Reading');
    const surveyed = await survey(file.path);
    const longWrite = `import of ${path.basename(file.path)}`;
    return await write(
      database,
      {
        viewer,
        origin: ChangeOrigin.IMPORT,
        dryRun,
        batchSize,
        beforeCommit,
        longWrite,
        derivesNothing: true,
      },
      (unitOfWork) => load(unitOfWork, surveyed),
    );
  } catch (error) {
    if (!(error instanceof PlainError)) throw error;
    throw new PlainError(`Nothing of ${quoted(source.forUser(file.path))} was imported. ${error.message}`);
  }
}
