import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { causeOf, PlainError } from '../../../values/errors';

/** Each batch costs some fixed work, so batches are as large as fits well in a heap of 400 MB. */
export const BATCH_RECORDS = 10_000;
/** A batch ends once its records take this much as JSON. The spool also keeps this much in memory before it uses the disk. */
export const BATCH_BYTES = 20 * 2 ** 20;

/** About the length of a value as JSON, in a fraction of the time that writing it takes. */
function approximateSize(value: unknown): number {
  if (typeof value === 'string') return value.length + 2;
  if (typeof value !== 'object' || value === null) return 4;
  let size = 2;
  if (Array.isArray(value)) for (const item of value) size += approximateSize(item);
  else for (const key in value) size += key.length + approximateSize(value[key as keyof object]);
  return size;
}

/**
 * Holds the records that an import has read, as JSON in a temporary file, and gives them back in batches. The later
 * steps can so go through them in any order and more than once, in memory that hardly depends on their number.
 * Records that fit in one batch stay as they are, which saves a small import a twentieth of its time.
 *
 * @example
 * for await (const record of reader) spool.add(record);
 * for (const indexes of spool.indexBatches()) await importBatch(indexes.map((index) => spool.get(index)));
 * spool.close();
 */
export class RecordSpool<Record extends { file: object }> {
  /** All records, for as long as they fit in one batch. */
  private onlyBatch?: { records: Record[]; size: number } = { records: [], size: 0 };
  /** The input file of each record, which is not JSON and so stays in memory. */
  private readonly inputFiles: Record['file'][] = [];
  /** Where each record starts, and then where the last one ends. */
  private readonly offsets = [0];
  /** The latest records, which are not on disk. */
  private buffered: Buffer[] = [];
  private descriptor?: number;

  constructor(private readonly batchRecords: number) {}

  get length(): number {
    return this.onlyBatch?.records.length ?? this.inputFiles.length;
  }

  /** Returns the record's index. Indexes count from 0 in the order of adding. */
  add(record: Record): number {
    const { onlyBatch } = this;
    if (!onlyBatch) return this.addAsJson(record);
    onlyBatch.records.push(record);
    onlyBatch.size += approximateSize({ ...record, file: null });
    if (onlyBatch.records.length > this.batchRecords || onlyBatch.size > BATCH_BYTES) {
      this.onlyBatch = undefined;
      for (const held of onlyBatch.records) this.addAsJson(held);
    }
    return this.length - 1;
  }

  /** A copy of the record. Its properties may be replaced, but their values must not be changed in place. */
  get(index: number): Record {
    const held = this.onlyBatch?.records[index];
    if (held) return { ...held };
    const json = this.buffered[index - this.countOnDisk] ?? this.readFromDisk(index);
    return Object.assign(JSON.parse(json.toString()) as Record, { file: this.inputFiles[index] });
  }

  /** Divides indexes, by default all, into batches that are limited both in records and in bytes. */
  indexBatches(indexes: Iterable<number> = (this.onlyBatch?.records ?? this.inputFiles).keys()): number[][] {
    if (this.onlyBatch) return [[...indexes]].filter(({ length }) => length > 0);
    const batches: number[][] = [];
    let [batch, bytes]: [number[], number] = [[], 0];
    for (const index of indexes) {
      if (batch.length === 0) batches.push(batch);
      batch.push(index);
      bytes += this.sizeOf(index);
      if (batch.length >= this.batchRecords || bytes >= BATCH_BYTES) [batch, bytes] = [[], 0];
    }
    return batches;
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }

  private addAsJson({ file, ...rest }: Record): number {
    const json = Buffer.from(JSON.stringify(rest));
    const end = this.offsetOf(this.length) + json.length;
    this.buffered.push(json);
    this.offsets.push(end);
    this.inputFiles.push(file);
    if (end - this.offsetOf(this.countOnDisk) > BATCH_BYTES) this.writeBuffered();
    return this.length - 1;
  }

  private get countOnDisk(): number {
    return this.length - this.buffered.length;
  }

  private offsetOf(index: number): number {
    const offset = this.offsets[index];
    if (offset === undefined) throw new RangeError(`The spool has no record ${index}`);
    return offset;
  }

  private sizeOf(index: number): number {
    return this.offsetOf(index + 1) - this.offsetOf(index);
  }

  private writeBuffered(): void {
    try {
      writeFileSync((this.descriptor ??= openTemporaryFile()), Buffer.concat(this.buffered));
    } catch (error) {
      throw new PlainError(
        `A large import keeps its records in ${tmpdir()} meanwhile, and cannot: ${causeOf(error)}. Set TMPDIR to use another folder.`,
      );
    }
    this.buffered = [];
  }

  private readFromDisk(index: number): Buffer {
    const json = Buffer.allocUnsafe(this.sizeOf(index));
    readSync(this.descriptor ?? -1, json, 0, json.length, this.offsetOf(index));
    return json;
  }
}

/** The file is unlinked at once, so that it disappears even if the process is killed. */
function openTemporaryFile(): number {
  const file = path.join(tmpdir(), `pressmark-import-${randomUUID()}`);
  const descriptor = openSync(file, 'wx+', 0o600);
  unlinkSync(file);
  return descriptor;
}
