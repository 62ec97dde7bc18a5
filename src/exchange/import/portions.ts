// Imports a whole catalogue a few thousand records at a time, in the run's one transaction.
import type { UnitOfWork } from '../../catalogue/writing/unit-of-work';
import { Hosts } from '../../formats/host-keys';
import type { Format, InputFile, InterchangeRecord, ReadContext } from '../../formats/interchange';
import { remembered } from '../../values/collections';
import { importBibliography } from './bibliography';
import { BookFiles } from './ebooks/book-files';
import { withoutLongLists } from './long-lists';
import type { Tally } from './report';
import { withoutReturns } from './returns';
import type { Sources } from './sources';

export const PORTION = 4000;
/** Less than any record takes. */
const SMALLEST_RECORD_BYTES = 100;

export interface StreamedFile {
  file: InputFile;
  stream: NonNullable<Format['stream']>;
}

const silent = (context: ReadContext): ReadContext => ({
  ...context,
  warn: () => undefined,
  fail: () => undefined,
});

async function* recordsIn(files: StreamedFile[], context: ReadContext): AsyncGenerator<InterchangeRecord> {
  for (const { file, stream } of files) yield* stream(file, context);
}

/** The files that can be streamed, if together they have more than a portion. Fewer are imported with the others. */
export async function filesToStream(
  byFormat: Map<Format, InputFile[]>,
  context: ReadContext,
  portion: number,
): Promise<StreamedFile[]> {
  const files = [...byFormat].flatMap(([{ stream }, all]) =>
    stream ? all.map((file) => ({ file, stream })) : [],
  );
  const bytes = files.reduce((sum, { file }) => sum + (file.checksum?.size ?? file.bytes.length), 0);
  if (bytes <= portion * SMALLEST_RECORD_BYTES) return [];
  const records = recordsIn(files, silent(context));
  for (let count = 0; count <= portion; count++) if ((await records.next()).done) return [];
  await records.return(undefined);
  return files;
}

export class Portions {
  private readonly waiting: InterchangeRecord[] = [];
  private written = 0;
  private readonly hosts = new Map<InputFile, Hosts<string>>();
  /** The manifestations that earlier portions have made or claimed, and the exported records that they came from. */
  private readonly taken = new Set<string>();

  constructor(
    private readonly unit: UnitOfWork,
    private readonly sources: Sources,
    private readonly tally: Tally,
    private readonly size: number,
    private readonly onWritten: (count: number) => void,
  ) {}

  /** A host may come after its parts, so files that have any are read again for those. */
  async importAll(files: StreamedFile[], context: ReadContext): Promise<void> {
    const withParts = new Set<InputFile>();
    for await (const record of recordsIn(files, context)) {
      if (!record.hostKeys?.length) await this.add(record);
      else {
        withParts.add(record.file);
        this.hostsIn(record.file).add(record, undefined);
      }
    }
    await this.write();
    const again = files.filter(({ file }) => withParts.has(file));
    for await (const record of recordsIn(again, silent(context)))
      if (record.hostKeys?.length) await this.add({ ...record, host: this.hostsIn(record.file).of(record) });
    await this.write();
  }

  private hostsIn(file: InputFile): Hosts<string> {
    return remembered(this.hosts, file, () => new Hosts());
  }

  private async add(record: InterchangeRecord): Promise<void> {
    if (this.waiting.push(record) >= this.size) await this.write();
  }

  private async write(): Promise<void> {
    const { unit, tally, taken } = this;
    const read = this.waiting.splice(0);
    if (read.length === 0) return;
    const wanted = withoutLongLists(await withoutReturns(unit.sql, read, tally, taken), tally);
    const ids = await importBibliography(unit, wanted, this.sources, new BookFiles({}), tally, taken);
    for (const record of read) this.hostsIn(record.file).add(record, ids.get(record));
    await unit.settle();
    this.onWritten((this.written += read.length));
  }
}
