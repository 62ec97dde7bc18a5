// Conditional requests. An ETag stands for the state of the whole catalogue and not for the bytes of an answer, so a 304
// costs one small query. Any write makes every ETag new, and so no copy of a record outlives its hiding.
import { randomUUID } from 'node:crypto';
import type { Request, RequestHandler, Response } from 'express';
import onHeaders from 'on-headers';
import { readsFor } from '../catalogue/access/reads';
import { NOBODY } from '../catalogue/access/viewer';
import { catalogueState } from '../catalogue/changes/write-marks';
import type { Database } from '../database/database';
import { digest } from '../values/text';
import { callerOf } from './admission';
import type { Site } from './site';
import { traceOf } from './tracing';

/**
 * Gives the response its ETag, and resolves to true if it has answered with 304. Call it after admission and after `Vary` and
 * `Cache-Control` are set, but before anything is read. `variant` is whatever else the answer depends on.
 */
export type AnswerIfUnchanged = (
  request: Request,
  response: Response,
  ...variant: unknown[]
) => Promise<boolean>;

export function conditionalAnswers(database: Database, site: Site): AnswerIfUnchanged {
  // A restart may bring other settings, translations or code.
  const start = randomUUID();
  return async (request, response, ...variant) => {
    if (request.method !== 'GET' && request.method !== 'HEAD') return false;
    // If the database fails, the route says so in its own way.
    const state = await catalogueState(readsFor(database, NOBODY, callerOf(request).gone)).catch(
      () => undefined,
    );
    if (state === undefined) return false;
    const tag = `"${digest([start, state, site.profile, request.originalUrl, ...variant])}"`;
    response.set('ETag', `W/${tag}`);
    // Express's `fresh` would ignore the tags of clients that also send `Cache-Control: no-cache`, as `fetch` does.
    if (request.get('If-None-Match')?.includes(tag)) return Boolean(response.status(304).end());
    onHeaders(response, () => {
      const { exceededLimit, hasFailed } = traceOf(request);
      if (response.statusCode !== 200 || exceededLimit || hasFailed) response.removeHeader('ETag');
    });
    return false;
  };
}

/** For a route whose answer is the same for everyone. */
export const unlessUnchanged =
  (answerIfUnchanged: AnswerIfUnchanged): RequestHandler =>
  async (request, response, next) => {
    if (!(await answerIfUnchanged(request, response.set('Cache-Control', 'no-cache')))) next();
  };
