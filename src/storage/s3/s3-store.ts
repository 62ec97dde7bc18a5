import { mkdir, rm } from 'node:fs/promises';
import path from 'node:path';
import { Readable } from 'node:stream';
import { newId } from '../../values/ids';
import { type ByteRange, type FileStore, StoreFault } from '../file-store';
import type { BucketAddress } from './address';
import { readBody, sendForStream, type S3Service, sendForText, type S3Request } from './client';
import { S3Error } from './errors';
import { abortUploads, uploadFile } from './upload';

const RANGE_NOT_SATISFIABLE = 416;

/**
 * Yields only the first `length` bytes, because a service may send more than the range that was asked for.
 */
async function* takeBytes(length: number, chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let left = length;
  for await (const chunk of chunks) {
    yield chunk.subarray(0, left);
    left -= chunk.length;
    if (left < 0) return;
  }
}

/**
 * A file store in an S3 bucket. New files are staged on local disk, because detecting their type needs random
 * access.
 */
export class S3Store implements FileStore {
  constructor(
    /** Throws if this process has no S3 settings. */
    private readonly service: () => S3Service,
    private readonly address: BucketAddress,
    private readonly stagingDirectory: string,
  ) {}

  localPath(): undefined {
    return undefined;
  }

  locate(key: string): string {
    return `s3://${this.pathOf(key)}`;
  }

  private pathOf(key: string): string {
    return `${this.address.bucket}/${this.address.prefix}${key}`;
  }

  private stagedPathFor(key: string): string {
    return path.join(this.stagingDirectory, path.basename(key));
  }

  async stagingPath(key: string): Promise<string> {
    // Throws if the S3 settings are missing, before the client has sent the file.
    this.service();
    await mkdir(this.stagingDirectory, { recursive: true });
    return this.stagedPathFor(key);
  }

  async keepStaged(key: string): Promise<void> {
    await uploadFile(this.service(), this.pathOf(key), this.stagedPathFor(key));
    await rm(this.stagedPathFor(key), { force: true });
  }

  async read(key: string, range?: ByteRange): Promise<{ bytes: Readable; size: number }> {
    const headers = range && { Range: `bytes=${range.start}-${range.end}` };
    const response = await sendForStream(this.service(), {
      method: 'GET',
      path: this.pathOf(key),
      headers,
    }).catch((error: unknown) => {
      if (!range || !(error instanceof S3Error) || error.status !== RANGE_NOT_SATISFIABLE) throw error;
    });
    if (!response) {
      // The range starts beyond the end of the object. As a directory store does, give no bytes and the real
      // size.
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
    const chunks = range ? takeBytes(range.end - range.start + 1, readBody(response)) : readBody(response);
    const bytes = Readable.from(chunks, { objectMode: false }).once('close', () => response.destroy());
    return { bytes, size: Number(size) };
  }

  async remove(key: string): Promise<void> {
    await rm(this.stagedPathFor(key), { force: true });
    await abortUploads(this.service(), this.address.bucket, this.address.prefix + key);
    await sendForText(this.service(), { method: 'DELETE', path: this.pathOf(key), failFast: true });
  }
}

/** Rejects unless a trial object can be written, read and deleted under the prefix. */
export async function checkBucketAccess(
  service: S3Service,
  { bucket, prefix }: BucketAddress,
): Promise<void> {
  const call = { path: `${bucket}/${prefix}trial-${newId()}`, failFast: true } satisfies Partial<S3Request>;
  await sendForText(service, { ...call, method: 'PUT', body: Buffer.from('trial') });
  const { xml } = await sendForText(service, { ...call, method: 'GET' }).finally(() =>
    sendForText(service, { ...call, method: 'DELETE' }),
  );
  if (xml !== 'trial') throw new StoreFault('the S3 service does not give back what it was sent');
}
