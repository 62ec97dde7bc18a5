import { queryString, serverPath } from '../browser/addresses';
import { SESSION_HEADER } from './client';
import { withSession } from './expired-session';
import { noAnswer, RequestFailure } from './failures';

interface UploadAnswer {
  id?: string;
  errors?: { message: string; code?: string }[];
}

interface UploadOptions {
  /** By default, the name of the file. */
  name?: string;
  parameters?: Record<string, string>;
  onProgress?: (sentBytes: number) => void;
  signal?: AbortSignal;
}

/**
 * Sends a file to one of the server's PUT routes, such as `/uploads`, and resolves to the id that it is given.
 * This uses XMLHttpRequest because `fetch` does not report how much has been sent.
 */
export function upload(
  path: string,
  file: File,
  { name = file.name, parameters, onProgress, signal }: UploadOptions = {},
): Promise<string> {
  return withSession(
    () =>
      new Promise((resolve, reject) => {
        signal?.throwIfAborted();
        const exchange = new XMLHttpRequest();
        exchange.open('PUT', serverPath(path) + queryString({ name, ...parameters }));
        exchange.setRequestHeader(SESSION_HEADER, 'required');
        exchange.setRequestHeader('Content-Type', 'application/octet-stream');
        exchange.responseType = 'json';
        exchange.upload.onprogress = ({ loaded }) => onProgress?.(loaded);
        exchange.onloadend = () => {
          const { id, errors: [error] = [] } = (exchange.response ?? {}) as UploadAnswer;
          if (id) resolve(id);
          else reject(error ? new RequestFailure(error.message, error.code ?? '') : noAnswer());
        };
        signal?.addEventListener('abort', () => exchange.abort());
        exchange.send(file);
      }),
  );
}
