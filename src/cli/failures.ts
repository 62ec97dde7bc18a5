import { lackOfRoom } from '../database/embedded/room';
import { isDatabaseFailure } from '../database/failures';
import { databaseSettings } from '../database/settings';
import { causeOf, PlainError } from '../values/errors';

/** A sentence for what the user can put right, and the stack for a fault of ours. */
export function explain(error: unknown): string {
  if (error instanceof PlainError) return error.message;
  if (isDatabaseFailure(error)) {
    const { databaseUrl, dataDirectory } = databaseSettings();
    return `The database failed: ${causeOf(error)}.${databaseUrl ? '' : lackOfRoom(dataDirectory)}`;
  }
  return (error instanceof Error && error.stack) || String(error);
}
