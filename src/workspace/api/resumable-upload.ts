// Sends a large file by the tus protocol. The browser remembers the address of the upload by the file's name, size and
// date, so the same file goes on from where it stopped, also after a reload.
import { type DetailedError, Upload } from 'tus-js-client';
import { serverPath } from '../browser/addresses';
import { SESSION_HEADER } from './client';
import { failureOfUpload, RequestFailure } from './failures';

/** Small enough for the limits that proxies commonly set on a request. */
const CHUNK_BYTES = 16 * 2 ** 20;

interface Options {
  onProgress?: (sentBytes: number) => void;
  signal?: AbortSignal;
}

/** Resolves to the id of the upload once all its bytes have arrived. `forget` is for when it has been used. */
export function sendResumably(
  file: File,
  { onProgress, signal }: Options,
): Promise<{ id: string; forget: () => Promise<unknown> }> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const forget = async (): Promise<unknown> =>
      Promise.all(
        (await upload.findPreviousUploads()).map(async ({ urlStorageKey }) =>
          upload.options.urlStorage?.removeUpload(urlStorageKey),
        ),
      );
    const upload = new Upload(file, {
      endpoint: serverPath('/resumable-uploads'),
      headers: { [SESSION_HEADER]: 'required' },
      chunkSize: CHUNK_BYTES,
      retryDelays: null,
      // The library would start anew if it cannot ask for the offset, as when the session has ended.
      onAfterResponse: (_, response) => {
        const status = response.getStatus();
        if (status === 401 || status === 429 || status >= 500)
          throw failureOfUpload(status, response.getBody());
      },
      onProgress: (sentBytes) => onProgress?.(sentBytes),
      onSuccess: () => resolve({ id: upload.url?.split('/').at(-1) ?? '', forget }),
      onError: (error) => {
        const { causingError, originalResponse: response } = error as Partial<DetailedError>;
        reject(
          causingError instanceof RequestFailure
            ? causingError
            : failureOfUpload(response?.getStatus() ?? 0, response?.getBody() ?? ''),
        );
      },
    });
    signal?.addEventListener('abort', () => {
      reject(signal.reason as Error);
      upload.abort(true).catch(() => undefined);
    });
    upload.findPreviousUploads().then(([earlier]) => {
      if (earlier) upload.resumeFromPreviousUpload(earlier);
      upload.start();
    }, reject);
  });
}
