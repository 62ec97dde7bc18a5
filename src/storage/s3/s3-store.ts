import { mkdir, rm } from 'node:fs/promises';
import path from 'node:path';
import { Readable } from 'node:stream';
import { newId } from '../../values/ids';
import { type ByteRange, type FileStore, StoreFault } from '../file-store';
import type { BucketAddress } from './address';
import { bodyOf, open, type S3Service, send } from './client';
import { S3Fault } from './faults';
import { abortUploads, uploadFile } from './upload';

const BEYOND_THE_END = 416;

/** A service may send more than the range that was asked for. */
async function* first(length: number, chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let left = length;
  for await (const chunk of chunks) {
    yield chunk.subarray(0, left);
    left -= chunk.length;
    if (left < 0) return;
  }
}

/** Bytes are staged on this machine, because telling what a file is takes reading here and there in it. */
export class S3Store implements FileStore {
  constructor(
    /** Throws if this process has no settings for one. */
    private readonly service: () => S3Service,
    private readonly address: BucketAddress,
    private readonly stagingDirectory: string,
  ) {}

  locate(key: string): string {
    return `s3://${this.pathOf(key)}`;
  }

  private pathOf(key: string): string {
    return `${this.address.bucket}/${this.address.prefix}${key}`;
  }

  private staged(key: string): string {
    return path.join(this.stagingDirectory, path.basename(key));
  }

  async stagingPath(key: string): Promise<string> {
    // Missing settings are reported before the bytes are sent.
    this.service();
    await mkdir(this.stagingDirectory, { recursive: true });
    return this.staged(key);
  }

  async keepStaged(key: string): Promise<void> {
    await uploadFile(this.service(), this.pathOf(key), this.staged(key));
    await rm(this.staged(key), { force: true });
  }

  async read(key: string, range?: ByteRange): Promise<{ bytes: Readable; size: number }> {
    const headers = range && { Range: `bytes=${range.start}-${range.end}` };
    const response = await open(this.service(), { method: 'GET', path: this.pathOf(key), headers }).catch(
      (error: unknown) => {
        if (!range || !(error instanceof S3Fault) || error.status !== BEYOND_THE_END) throw error;
      },
    );
    if (!response) {
      const { bytes, size } = await this.read(key);
      bytes.destroy();
      return { bytes: Readable.from([]), size };
    }
    const [, start = 0, size = response.headers['content-length']] =
      /^bytes (\d+)-\d+\/(\d+)$/.exec(response.headers['content-range'] ?? '') ?? [];
    if (size === undefined || Number(start) !== (range?.start ?? 0)) {
      response.destroy();
      throw new StoreFault('the S3 service does not send the bytes that were asked for');
    }
    const chunks = range ? first(range.end - range.start + 1, bodyOf(response)) : bodyOf(response);
    const bytes = Readable.from(chunks, { objectMode: false }).once('close', () => response.destroy());
    return { bytes, size: Number(size) };
  }

  async remove(key: string): Promise<void> {
    await rm(this.staged(key), { force: true });
    await abortUploads(this.service(), this.address.bucket, this.address.prefix + key);
    await send(this.service(), { method: 'DELETE', path: this.pathOf(key), isHasty: true });
  }
}

/** Rejects unless an object can be written, read and removed there. */
export async function tryOutBucket(service: S3Service, { bucket, prefix }: BucketAddress): Promise<void> {
  const call = { path: `${bucket}/${prefix}trial-${newId()}`, isHasty: true };
  await send(service, { ...call, method: 'PUT', body: Buffer.from('trial') });
  const { xml } = await send(service, { ...call, method: 'GET' }).finally(() =>
    send(service, { ...call, method: 'DELETE' }),
  );
  if (xml !== 'trial') throw new StoreFault('the S3 service does not give back what it was sent');
}
