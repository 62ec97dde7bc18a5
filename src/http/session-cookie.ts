// The cookie that holds the token of a browser's session, and the tests of where a request comes from.
import type { CookieOptions, Request, Response } from 'express';
import type { SessionCookieAccess } from '../graphql/context';
import { sha256 } from '../values/text';
import { basePathOf } from './base-path';

export class SessionCookie {
  private readonly base: URL;
  private readonly name: string;
  private readonly pattern: RegExp;
  private readonly options: CookieOptions;

  constructor(baseUrl: string) {
    this.base = new URL(baseUrl);
    const [secure, path] = [this.base.protocol === 'https:', basePathOf(baseUrl) || '/'];
    this.options = { httpOnly: true, sameSite: 'lax', secure, path };
    // A browser lets no plain HTTP page set a cookie with either prefix, and no other host one with `__Host-`.
    const prefix = path === '/' ? '__Host-' : '__Secure-';
    // All the ports of a host share their cookies, so each catalogue needs a name of its own.
    this.name = `${secure ? prefix : ''}pressmark-${sha256(this.base.href).slice(0, 12)}`;
    this.pattern = new RegExp(`(?:^|;) *${this.name}=([^;]+)`);
  }

  tokenIn({ headers }: Request): string | undefined {
    return headers.cookie && this.pattern.exec(headers.cookie)?.[1];
  }

  /**
   * Whether one of this server's own pages sent the request. SameSite does not tell, since other ports and sibling
   * hosts are the same site. Over plain HTTP a browser sends only `Origin`, and a program sends neither header.
   */
  isSameOrigin({ headers: { 'sec-fetch-site': site, origin, host } }: Request): boolean {
    if (site) return site === 'same-origin';
    return !origin || origin === this.base.origin || origin === `${this.base.protocol}//${host}`;
  }

  /** Whether the answer goes only to the user or to this server's pages: a link from anywhere opens in a tab of ours. */
  isSameOriginOrLink(request: Request): boolean {
    return this.isSameOrigin(request) || request.headers['sec-fetch-dest'] === 'document';
  }

  accessFor(request: Request, response: Response): SessionCookieAccess {
    return {
      isSameOrigin: () => this.isSameOrigin(request),
      set: (token, expires) =>
        void response.cookie(this.name, token, { ...this.options, expires: expires ?? undefined }),
      clear: () => void response.clearCookie(this.name, this.options),
    };
  }
}

export const sessionCookieOf = ({ app }: Request): SessionCookie => app.locals.sessionCookie as SessionCookie;
