import { queryString, serverPath } from '../browser/addresses';
import { checksumOf } from './checksum';
import { SESSION_HEADER } from './client';
import { withSession } from './expired-session';
import { failureOfUpload, RequestFailure } from './failures';

/** A larger file is sent resumably. */
const LARGEST_SENT_WHOLE = 8 * 2 ** 20;

interface UploadOptions {
  /** By default, the name of the file. */
  name?: string;
  parameters?: Record<string, string>;
  onProgress?: (sentBytes: number) => void;
  signal?: AbortSignal;
}

/** This uses XMLHttpRequest because `fetch` does not report how much has been sent. */
function put(address: string, body: File | null, { onProgress, signal }: UploadOptions): Promise<string> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const exchange = new XMLHttpRequest();
    exchange.open('PUT', address);
    exchange.setRequestHeader(SESSION_HEADER, 'required');
    exchange.setRequestHeader('Content-Type', 'application/octet-stream');
    if (body) exchange.upload.onprogress = ({ loaded }) => onProgress?.(loaded);
    exchange.onloadend = () => {
      const { status, responseText } = exchange;
      if (status === 200 || status === 201) resolve((JSON.parse(responseText) as { id: string }).id);
      else reject(failureOfUpload(status, responseText));
    };
    signal?.addEventListener('abort', () => exchange.abort());
    exchange.send(body);
  });
}

/** The files whose bytes are all on the server, which has not answered yet that it has stored them. */
const arrived = new WeakMap<File, { id: string; forget: () => Promise<unknown> }>();

/**
 * Sends a file to one of the server's PUT routes, such as `/uploads`, and resolves to the id that it is given. The
 * server compares what arrives with the file's checksum. After a failure, calling this again goes on with a large file.
 */
export function upload(path: string, file: File, options: UploadOptions = {}): Promise<string> {
  const { name = file.name, parameters, signal } = options;
  const address = async (resumable?: string): Promise<string> =>
    serverPath(path) +
    queryString({ name, ...parameters, sha256: await checksumOf(file, signal), resumable });
  return withSession(async () => {
    if (file.size <= LARGEST_SENT_WHOLE) return put(await address(), file, options);
    // The checksum is computed while the file is sent.
    checksumOf(file, signal).catch(() => undefined);
    const sent =
      arrived.get(file) ?? (await (await import('./resumable-upload')).sendResumably(file, options));
    arrived.set(file, sent);
    const id = await put(await address(sent.id), null, options).catch((error: unknown) => {
      if (!(error instanceof RequestFailure && error.code === 'NETWORK')) arrived.delete(file);
      throw error;
    });
    arrived.delete(file);
    await sent.forget();
    return id;
  });
}
