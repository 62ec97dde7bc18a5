import { type FileHandle, open } from 'node:fs/promises';
import { escapeHtml } from '../../values/text';
import { type S3Service, send } from './client';
import { S3Fault } from './faults';

const PART_BYTES = 8 * 2 ** 20;
const MOST_PARTS = 10_000;

const valuesOf = (element: string, xml: string): string[] =>
  [...xml.matchAll(new RegExp(`<${element}>([^<]+)</${element}>`, 'g'))].map(([, value = '']) => value);

async function* partsOf(file: FileHandle, size: number): AsyncGenerator<Buffer> {
  const room = Buffer.allocUnsafe(Math.max(PART_BYTES, Math.ceil(size / MOST_PARTS)));
  for (let position = 0; position < size; position += room.length) {
    const length = Math.min(room.length, size - position);
    const { bytesRead } = await file.read(room, 0, length, position);
    if (bytesRead < length) throw Object.assign(new Error('A part was read short'), { code: 'EIO' });
    yield room.subarray(0, length);
  }
}

async function uploadInParts(service: S3Service, path: string, parts: AsyncIterable<Buffer>): Promise<void> {
  const begun = await send(service, { method: 'POST', path, query: { uploads: '' }, body: Buffer.alloc(0) });
  const [uploadId] = valuesOf('UploadId', begun.xml);
  if (!uploadId) throw new S3Fault('the S3 service does not begin an upload in parts', 200);
  const sent: string[] = [];
  for await (const body of parts) {
    const partNumber = String(sent.length + 1);
    const { etag } = await send(service, { method: 'PUT', path, query: { partNumber, uploadId }, body });
    sent.push(`<Part><PartNumber>${partNumber}</PartNumber><ETag>${escapeHtml(etag)}</ETag></Part>`);
  }
  const list = `<CompleteMultipartUpload xmlns="http://s3.amazonaws.com/doc/2006-03-01/">${sent.join('')}</CompleteMultipartUpload>`;
  const { xml } = await send(service, {
    method: 'POST',
    path,
    query: { uploadId },
    headers: { 'Content-Type': 'application/xml' },
    body: Buffer.from(list),
  });
  if (!xml.includes('<CompleteMultipartUploadResult'))
    throw new S3Fault('the S3 service does not confirm the upload', 200);
}

/** With one part in memory at a time. */
export async function uploadFile(service: S3Service, path: string, source: string): Promise<void> {
  const file = await open(source);
  try {
    const { size } = await file.stat();
    if (size > PART_BYTES) await uploadInParts(service, path, partsOf(file, size));
    else await send(service, { method: 'PUT', path, body: await file.readFile() });
  } finally {
    await file.close();
  }
}

/** The parts of an unfinished upload are not listed as objects, but are kept and charged for. */
export async function abortUploads(service: S3Service, bucket: string, key: string): Promise<void> {
  try {
    const query = { prefix: key, uploads: '' };
    const { xml } = await send(service, { method: 'GET', path: bucket, query, isHasty: true });
    for (const uploadId of valuesOf('UploadId', xml))
      await send(service, { method: 'DELETE', path: `${bucket}/${key}`, query: { uploadId }, isHasty: true });
  } catch (error) {
    // Not every service can list them, and not every key may.
    if (!(error instanceof S3Fault) || error.mayPass) throw error;
  }
}
