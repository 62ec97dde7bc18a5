import { randomUUID } from 'node:crypto';
import type { Request, RequestHandler } from 'express';
import type { Trace } from '../graphql/context';
import type { Log } from './log';

interface RequestTrace extends Trace {
  userId?: string;
  hasFailed?: boolean;
}

const MAX_LOGGED_LENGTH = 200;

export const traceOf = ({ res }: Request): RequestTrace => res?.locals.trace as RequestTrace;

/** Gives each request an id, and logs the request when it ends. A well-formed `X-Request-Id` is kept as the id. */
export function traceRequests(log: Log): RequestHandler {
  return (request, response, next) => {
    const given = request.get('X-Request-Id') ?? '';
    const requestId = /^[\w.:=-]{1,100}$/.test(given) ? given : randomUUID();
    const trace: RequestTrace = {
      failed(error) {
        trace.hasFailed = true;
        log.failure(error, requestId);
      },
    };
    const [{ method, path, ip: address }, start] = [request, performance.now()];
    response.locals.trace = trace;
    response.setHeader('X-Request-Id', requestId).on('close', () =>
      log.answered?.({
        requestId,
        method,
        path: path.slice(0, MAX_LOGGED_LENGTH),
        status: response.headersSent ? response.statusCode : undefined,
        ms: Math.round(performance.now() - start),
        address,
        userId: trace.userId,
        limit: trace.exceededLimit,
        operation: trace.operation?.slice(0, MAX_LOGGED_LENGTH),
      }),
    );
    next();
  };
}
