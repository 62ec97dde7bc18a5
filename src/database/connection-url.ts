import { Client } from 'pg';
import { PlainError } from '../values/errors';

const CONNECT_TIMEOUT_MS = 10_000;

/**
 * Settings for a connection that holds a lock. It may stay idle for ever, but if its machine is switched off,
 * PostgreSQL finds out within 40 seconds, and not after the usual two hours.
 */
export const KEEP_WATCH =
  'SET idle_session_timeout = 0; SET tcp_keepalives_idle = 20; SET tcp_keepalives_interval = 5; SET tcp_keepalives_count = 4';

/** Creates a client without connecting it. `settingName` is for the error message if the URL is invalid. */
export function createClient(url: string, settingName = 'DATABASE_URL'): Client {
  try {
    if (/^postgres(ql)?:\/\//.test(url)) {
      return new Client({
        connectionString: url,
        connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
        keepAlive: true,
        keepAliveInitialDelayMillis: 60_000,
      }).on('error', () => undefined);
    }
  } catch {
    // The URL parser's error is dropped, because its message may contain the password.
  }
  throw new PlainError(`${settingName} must look like postgres://user:password@host:5432/database.`);
}
