import { Client } from 'pg';
import { PlainError } from '../values/errors';

const FIRST_CONTACT_TIMEOUT_MS = 10_000;

/** A client that is not connected yet. `subject` says where the address came from, if it is none. */
export function clientFor(url: string, subject = 'DATABASE_URL'): Client {
  try {
    if (/^postgres(ql)?:\/\//.test(url)) {
      return new Client({
        connectionString: url,
        connectionTimeoutMillis: FIRST_CONTACT_TIMEOUT_MS,
        keepAlive: true,
        keepAliveInitialDelayMillis: 60_000,
      }).on('error', () => undefined);
    }
  } catch {
    // The parser's own message may repeat the password.
  }
  throw new PlainError(`${subject} must look like postgres://user:password@host:5432/database.`);
}
