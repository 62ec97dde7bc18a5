// How an error is answered on every route but /graphql's own.
import type { ErrorRequestHandler, RequestHandler, Response } from 'express';
import { AccessDenied } from '../catalogue/access/viewer';
import { StoreFailure } from '../catalogue/files/loose-bytes';
import { databaseFailure, isDatabaseFull } from '../database/failures';
import { PlainError, Refusal, RefusalCode } from '../values/errors';
import { challengeOf } from './authentication';

const STATUS: Record<RefusalCode | AccessDenied['code'], number> = {
  INVALID: 400, UNAUTHENTICATED: 401, CODE_REQUIRED: 401, FORBIDDEN: 403, NOT_FOUND: 404, CONFLICT: 409, STALE_VERSION: 409, THROTTLED: 429,
}; // prettier-ignore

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

function answerFor(error: unknown): {
  status: number;
  message: string;
  code?: string;
  field?: readonly string[];
} {
  if (error instanceof Refusal)
    return { status: STATUS[error.code], message: error.message, code: error.code, field: error.field };
  if (error instanceof AccessDenied)
    return { status: STATUS[error.code], message: error.message, code: error.code };
  if (error instanceof StoreFailure) return { status: INSUFFICIENT_STORAGE, message: error.message };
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

/** Answers with a page if one is wanted, and says whether it did. */
export type ErrorPage = (response: Response, message: string) => boolean;

/** Express would answer with a page that shows the stack. */
export function answerErrors(log: (error: unknown) => void, asPage: ErrorPage): ErrorRequestHandler {
  return (error: unknown, request, response, next) => {
    // The client has gone, which is what went wrong.
    if (request.socket.destroyed) return;
    if (response.headersSent) return next(error);
    const { status, ...answer } = answerFor(error);
    if (status >= 500) log(error);
    if (status === STATUS.UNAUTHENTICATED) response.set('WWW-Authenticate', challengeOf(response));
    if (!asPage(response.status(status), answer.message)) response.json({ errors: [answer] });
  };
}
