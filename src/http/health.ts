import { setTimeout as sleep } from 'node:timers/promises';
import type { RequestHandler } from 'express';
import type { Database } from '../database/database';

const PATIENCE_MS = 5000;

export function health(database: Database): RequestHandler {
  return async (_, response) => {
    const answers = await Promise.race([
      database.rows('SELECT').then(
        () => true,
        () => false,
      ),
      sleep(PATIENCE_MS, false, { ref: false }),
    ]);
    response
      .status(answers ? 200 : 503)
      .set('Cache-Control', 'no-store')
      .type('text')
      .send(answers ? 'ok\n' : 'The database does not answer.\n');
  };
}
