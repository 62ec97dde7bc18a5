// How an error is answered on every route but /graphql's own.
import type { ErrorRequestHandler, Request, RequestHandler, Response } from 'express';
import { AccessDenied } from '../catalogue/access/viewer';
import { StoreFailure } from '../catalogue/files/loose-bytes';
import { databaseFailure, isCancelled, isDatabaseFull } from '../database/failures';
import { formatLimit } from '../graphql/errors';
import { PlainError, Refusal, RefusalCode } from '../values/errors';
import { type Limit, MEGABYTE, outOfTime, OverLimit } from '../values/request-limits';
import { challengeOf } from './authentication';
import { traceOf } from './tracing';

const STATUS: Record<RefusalCode | AccessDenied['code'], number> = {
  INVALID: 400, UNAUTHENTICATED: 401, CODE_REQUIRED: 401, FORBIDDEN: 403, NOT_FOUND: 404, CONFLICT: 409, STALE_VERSION: 409, THROTTLED: 429,
}; // prettier-ignore

const STATUS_OF_LIMIT: Partial<Record<Limit, number>> = {
  REQUEST_SIZE: 413,
  UPLOAD_SIZE: 413,
  RATE: 429,
  TIME: 503,
};

const UNAVAILABLE = 503;
const INSUFFICIENT_STORAGE = 507;

/** A file whose bytes cannot be served. The message, which has the path, is for the log only. */
export class UnusableFile extends PlainError {
  constructor(
    path: string,
    readonly reason: string,
  ) {
    super(`Cannot serve ${path}: ${reason}. Run pressmark verify.`);
  }
}

/** An outage that the API has already put into words. */
export class Unavailable extends PlainError {}

function limitBehind(error: unknown): OverLimit | undefined {
  if (error instanceof OverLimit) return error;
  if (isCancelled(error)) return outOfTime();
  // As Express's body parsers tell it.
  const { type, limit = 0 } = error as { type?: string; limit?: number };
  return type === 'entity.too.large'
    ? new OverLimit(
        'REQUEST_SIZE',
        `The request is larger than ${limit < MEGABYTE ? `${limit / 1024} KB` : `${limit / MEGABYTE} MB`}, which is the limit.`,
      )
    : undefined;
}

function answerFor(error: unknown): {
  status: number;
  message: string;
  code?: string;
  field?: readonly string[];
  extensions?: object;
} {
  const excess = limitBehind(error);
  // A GraphQL client looks in `extensions`.
  if (excess)
    return { status: STATUS_OF_LIMIT[excess.limit] ?? 400, code: excess.code, ...formatLimit(excess) };
  if (error instanceof Refusal)
    return { status: STATUS[error.code], message: error.message, code: error.code, field: error.field };
  if (error instanceof AccessDenied)
    return { status: STATUS[error.code], message: error.message, code: error.code };
  if (error instanceof StoreFailure) return { status: INSUFFICIENT_STORAGE, message: error.message };
  if (error instanceof Unavailable) return { status: UNAVAILABLE, message: error.message };
  if (error instanceof UnusableFile)
    return {
      status: 500,
      message: `The file cannot be served: ${error.reason}. An administrator can find it with pressmark verify.`,
    };
  const failure = databaseFailure(error);
  if (failure)
    return { status: isDatabaseFull(error) ? INSUFFICIENT_STORAGE : UNAVAILABLE, message: failure };
  const { status = 500, message } = error as { status?: number; message: string };
  return {
    status,
    message: status < 500 ? `The request cannot be read: ${message}` : 'The server failed to answer.',
  };
}

export const noSuchRoute: RequestHandler = ({ method }) => {
  throw new Refusal(RefusalCode.NOT_FOUND, [], `Nothing answers ${method} at this address.`);
};

/** For an answer that has begun. Without its last chunk, a client reports the download as failed. */
function abandon(request: Request, response: Response, error: unknown): void {
  traceOf(request).failed(error);
  response.destroy();
}

/** Answers with a page if one is wanted, and says whether it did. */
export type ErrorPage = (response: Response, message: string) => boolean;

/** Express would answer with a page that shows the stack. */
export function answerErrors(asPage: ErrorPage): ErrorRequestHandler {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Express knows a handler of errors by its four parameters.
  return (error: unknown, request, response, _next) => {
    // The client has gone, which is what went wrong.
    if (request.socket.destroyed) return;
    if (response.headersSent) return abandon(request, response, error);
    const { status, ...answer } = answerFor(error);
    const trace = traceOf(request);
    trace.limit = limitBehind(error)?.limit;
    if (status >= 500 && !trace.limit) trace.failed(error);
    if (status === STATUS.UNAUTHENTICATED) response.set('WWW-Authenticate', challengeOf(response));
    if (!asPage(response.status(status), answer.message)) response.json({ errors: [answer] });
  };
}
