// Finds out whom a request is from. The `Authorization` header always wins. A browser sends the session cookie by
// itself, whichever page makes the request, so the cookie counts only where no other site can profit from it.
import type { Request, RequestHandler, Response } from 'express';
import { AccessDenied, NOBODY, type Viewer } from '../catalogue/access/viewer';
import { authenticate } from '../catalogue/accounts/credentials';
import type { Database } from '../database/database';
import { UserRole } from '../values/user-roles';
import { sessionCookieOf } from './session-cookie';
import { traceOf } from './tracing';

const BASIC_CHALLENGE = 'Basic realm="Pressmark", charset="UTF-8"';

/** A form or an `<img>` cannot send this header, by which a script asks for the cookie to count. */
export const SESSION_HEADER = 'pressmark-session';

/** Keeps other sites from embedding a response that is not public, even those that get the cookie sent. */
export const OWN_PAGES_ONLY = {
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Frame-Options': 'SAMEORIGIN',
};

interface Locals {
  viewer?: Promise<Viewer>;
  challenge?: string;
  isLink?: boolean;
}

const localsOf = ({ res }: Request): Locals => res?.locals as Locals;

const unauthenticated = (message: string): AccessDenied => new AccessDenied('UNAUTHENTICATED', message);

async function viewerOfToken(request: Request, database: Database, token: string): Promise<Viewer> {
  const viewer = await authenticate(database, token);
  traceOf(request).userId = viewer.userId ?? undefined;
  return viewer;
}

/** The viewer that the cookie identifies, wherever the request comes from. Nobody if the session has ended. */
export async function viewerOfCookie(request: Request, database: Database): Promise<Viewer> {
  const token = sessionCookieOf(request).tokenIn(request);
  if (!token) return NOBODY;
  try {
    return { ...(await viewerOfToken(request, database, token)), hasSession: true };
  } catch (error) {
    if (error instanceof AccessDenied) return NOBODY;
    throw error;
  }
}

async function viewerOfScript(request: Request, database: Database, need: unknown): Promise<Viewer> {
  if (need !== 'required' && need !== 'optional')
    throw unauthenticated('The Pressmark-Session header must read "required" or "optional".');
  const isSameOrigin = sessionCookieOf(request).isSameOrigin(request);
  const viewer = isSameOrigin ? await viewerOfCookie(request, database) : NOBODY;
  if (viewer !== NOBODY || need === 'optional') return viewer;
  throw unauthenticated(
    isSameOrigin
      ? 'There is no session, or it has ended. Sign in again.'
      : 'Only this server\'s own pages can use a session. Send "Authorization: Bearer TOKEN".',
  );
}

/** Marks a GET route that links and `<img>` lead to. They can send no header, so the cookie counts without one. */
export const asLink: RequestHandler = (request, _, next) => {
  localsOf(request).isLink = true;
  next();
};

/**
 * The viewer that a request's bearer token or session identifies. A bad token is refused, not ignored: an editor who
 * silently got the public view would think that records had gone.
 */
export async function viewerOf(request: Request, database: Database): Promise<Viewer> {
  const header = request.headers.authorization?.trim();
  const need = request.headers[SESSION_HEADER];
  // The viewer is kept, because admission and the route both ask.
  const locals = localsOf(request);
  if (header) {
    const token = /^Bearer +(\S+)$/i.exec(header)?.[1];
    if (!token) throw unauthenticated('The Authorization header must read "Bearer TOKEN".');
    return (locals.viewer ??= viewerOfToken(request, database, token));
  }
  if (need !== undefined) return (locals.viewer ??= viewerOfScript(request, database, need));
  if (locals.isLink && sessionCookieOf(request).isSameOriginOrLink(request))
    return (locals.viewer ??= viewerOfCookie(request, database));
  return NOBODY;
}

/**
 * Whether a browser is following a link or loading a part of a page. `Accept` does not tell, since some reading apps
 * ask for HTML. Over plain HTTP there is no `Sec-Fetch-Dest`, so two other signs are used.
 */
function isBrowsing(request: Request): boolean {
  const { 'sec-fetch-dest': destination = 'empty', 'upgrade-insecure-requests': upgrade } = request.headers;
  return destination !== 'empty' || upgrade === '1' || Boolean(sessionCookieOf(request).tokenIn(request));
}

/** Whether signing in to the workspace is the remedy if this request is refused with 401. */
export const canUseSession = (request: Request): boolean =>
  Boolean(localsOf(request).isLink) && !request.headers.authorization;

/**
 * The viewer for feeds and downloads, which also accept a token as the HTTP Basic password, as e-reader apps need. A
 * browser resends such a password by itself, whichever page makes the request, so it grants only a reader's rights.
 */
export async function viewerOrReadingApp(request: Request, database: Database): Promise<Viewer> {
  const header = request.headers.authorization?.trim() ?? '';
  // A bearer token or a session gets no Basic challenge, which would make a browser ask for a password.
  if (/^Bearer\b/i.test(header) || (canUseSession(request) && isBrowsing(request)))
    return viewerOf(request, database);
  localsOf(request).challenge = BASIC_CHALLENGE;
  const pair = /^Basic +(\S+)$/i.exec(header)?.[1];
  if (!pair) return viewerOf(request, database);
  const password = Buffer.from(pair, 'base64').toString().split(':').at(-1)?.trim();
  // Some apps send an empty password when they were given none.
  return password ? { ...(await viewerOfToken(request, database, password)), role: UserRole.READER } : NOBODY;
}

export function requireMember({ role }: Viewer): void {
  if (role !== null) return;
  throw unauthenticated(
    'This is for members. Give a token as the password, with any user name, or send "Authorization: Bearer TOKEN".',
  );
}

/** The `WWW-Authenticate` header of a 401 response. */
export const challengeOf = ({ req }: Response): string => localsOf(req).challenge ?? 'Bearer';

/** A refusal depends on the viewer too, so no cache may keep one for someone else, or for after a sign-in. */
export function markPrivate(response: Response): void {
  response.vary('Authorization, Cookie').set('Cache-Control', 'private, no-cache');
}
