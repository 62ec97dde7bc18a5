import type { RequestHandler } from 'express';
import type { Database } from '../database/database';
import { loadLogo } from '../catalogue/accounts/profile';
import { Refusal, RefusalCode } from '../values/errors';

export function sendLogo(database: Database): RequestHandler {
  return async (_, response) => {
    const logo = await loadLogo(database);
    if (!logo) throw new Refusal(RefusalCode.NOT_FOUND, [], 'The catalogue has no logo.');
    response
      .set({
        'Cache-Control': 'public, max-age=86400',
        // An SVG that is opened by itself could otherwise run a script.
        'Content-Security-Policy': `sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:`,
        'X-Content-Type-Options': 'nosniff',
      })
      .type(logo.mediaType)
      .send(logo.bytes);
  };
}
