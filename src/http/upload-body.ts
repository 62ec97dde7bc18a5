import type { Request } from 'express';
import { MEGABYTE, OverLimit, grouped } from '../values/request-limits';

const IDLE_TIMEOUT_MS = 120_000;

export function checkSize(bytes: number, megabytes: number): void {
  if (bytes > megabytes * MEGABYTE)
    throw new OverLimit(
      'UPLOAD_SIZE',
      `The file is larger than ${grouped(megabytes)} MB, which is the limit.`,
    );
}

/**
 * Streams the body up to a size limit. An upload may take hours, but must not stall. If it is refused halfway, the
 * connection stays open so that the client can be told why.
 */
export async function* bodyOf(request: Request, megabytes: number): AsyncGenerator<Buffer> {
  request.socket.setTimeout(IDLE_TIMEOUT_MS);
  let size = 0;
  try {
    for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      checkSize((size += chunk.length), megabytes);
      yield chunk;
    }
  } finally {
    request.socket.setTimeout(0);
    request.resume();
  }
}
