import cors from 'cors';
import type { RequestHandler } from 'express';
import { PlainError } from '../values/errors';
import { quoted } from '../values/text';

export type AllowedOrigins = '*' | (string | RegExp)[];

const LOOPBACK = /^https?:\/\/((.+\.)?localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/;
const LONGEST_PREFLIGHT_SECONDS = 7200;

function originOf(text: string): string | RegExp {
  if (text === 'loopback') return LOOPBACK;
  const url = /^[a-z][\w+.-]*:\/\/[^\s/?#@*]+\/?$/i.test(text) ? URL.parse(text) : null;
  // `url.origin` is "null" for the scheme of a packaged app, such as capacitor://localhost.
  if (url) return `${url.protocol}//${url.host}`;
  throw new PlainError(
    `PRESSMARK_CORS_ORIGINS holds ${quoted(text)}, which is no origin: list some like https://app.example or loopback, or give * or none alone.`,
  );
}

/**
 * Parses PRESSMARK_CORS_ORIGINS. The default allows only loopback origins: otherwise any site that a reader visits
 * could copy a catalogue that is reachable only from that reader's machine or network.
 */
export function allowedOrigins(setting = 'loopback'): AllowedOrigins {
  if (setting === '*') return '*';
  return setting === 'none' ? [] : (setting.match(/[^\s,]+/g) ?? [setting]).map(originOf);
}

/** Credentials are never allowed, so another site cannot make use of a password that the browser remembers. */
export function crossOrigin(origin: AllowedOrigins): RequestHandler {
  return cors({
    origin,
    methods: ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE'],
    exposedHeaders: [
      'Accept-Ranges',
      'Content-Disposition',
      'Content-Range',
      'ETag',
      'Location',
      'RateLimit',
      'Retry-After',
      ...['Tus-Extension', 'Tus-Max-Size', 'Tus-Resumable', 'Tus-Version'],
      ...['Upload-Expires', 'Upload-Length', 'Upload-Metadata', 'Upload-Offset'],
      'WWW-Authenticate',
      'X-Request-Id',
    ],
    maxAge: LONGEST_PREFLIGHT_SECONDS,
  });
}
