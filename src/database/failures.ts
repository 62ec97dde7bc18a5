import { causeOf, errorCode } from '../values/errors';

const DISK_FULL = '53100';
const CANCELLED = '57014';
// PostgreSQL's classes for a lost connection, a lack of resources, a shutdown and a failing disk.
const OUTSIDE_OUR_CONTROL = /^(08|53|57|58|ECONN|EPIPE|ETIMEDOUT)/;
// pg gives these no code, and TypeORM releases a runner whose connection has ended.
const LOST =
  /^(Connection terminated|Client has encountered a connection error|Query runner already released|timeout exceeded when trying to connect)/;

export const DATABASE_SILENT =
  'The database does not answer. Try again soon. If you sent a change, look first whether it was saved.';

export const isDatabaseFull = (error: unknown): boolean => errorCode(error) === DISK_FULL;

/** Whether a statement ran out of time. */
export const isCancelled = (error: unknown): boolean => errorCode(error) === CANCELLED;

/** Whether the database failed for a cause that is no fault of the statement. */
export const isDatabaseFailure = (error: unknown): boolean =>
  OUTSIDE_OUR_CONTROL.test(errorCode(error) ?? '') || LOST.test(causeOf(error));

/** What to tell a client of such a failure. It names no path, address or statement. */
export function databaseFailure(error: unknown): string | undefined {
  if (isDatabaseFull(error)) return "The database's disk is full, so this was not saved.";
  return isDatabaseFailure(error) && !isCancelled(error) ? DATABASE_SILENT : undefined;
}
