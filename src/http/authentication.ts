import type { Request, Response } from 'express';
import { AccessDenied, NOBODY, type Viewer } from '../catalogue/access/viewer';
import { authenticate } from '../catalogue/accounts/credentials';
import type { Database } from '../database/database';
import { UserRole } from '../values/user-roles';
import { traceOf } from './tracing';

const BASIC_CHALLENGE = 'Basic realm="Pressmark", charset="UTF-8"';

async function signedIn(request: Request, database: Database, token: string): Promise<Viewer> {
  const viewer = await authenticate(database, token);
  traceOf(request).userId = viewer.userId ?? undefined;
  return viewer;
}

/** A bad token is refused, not ignored: an editor who got the public view would think that records had gone. */
export async function viewerOf(request: Request, database: Database): Promise<Viewer> {
  const header = request.headers.authorization?.trim();
  if (!header) return NOBODY;
  const token = /^Bearer +(\S+)$/i.exec(header)?.[1];
  if (!token) throw new AccessDenied('UNAUTHENTICATED', 'The Authorization header must read "Bearer TOKEN".');
  return signedIn(request, database, token);
}

/**
 * For feeds and downloads, which also take a token as the password of HTTP Basic. A browser sends such a password
 * again of its own accord, whichever page asks, so it never gives more than a reader's rights.
 */
export async function viewerOrReadingApp(
  request: Request,
  response: Response,
  database: Database,
): Promise<Viewer> {
  const header = request.headers.authorization?.trim() ?? '';
  // A Basic challenge would make a browser ask for a password, over a page whose own token has expired.
  if (/^Bearer\b/i.test(header)) return viewerOf(request, database);
  response.locals.challenge = BASIC_CHALLENGE;
  const pair = /^Basic +(\S+)$/i.exec(header)?.[1];
  if (!pair) return viewerOf(request, database);
  const password = Buffer.from(pair, 'base64').toString().split(':').at(-1)?.trim();
  // Some apps send an empty password when they were given none.
  return password ? { ...(await signedIn(request, database, password)), role: UserRole.READER } : NOBODY;
}

export function requireMember({ role }: Viewer): void {
  if (role !== null) return;
  throw new AccessDenied(
    'UNAUTHENTICATED',
    'This is for members. Give a token as the password, with any user name, or send "Authorization: Bearer TOKEN".',
  );
}

/** What a 401 asks for. */
export function challengeOf({ locals: { challenge } }: Response): string {
  return typeof challenge === 'string' ? challenge : 'Bearer';
}
