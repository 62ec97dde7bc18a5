import { isDatabaseFailure } from '../database/failures';
import { causeOf, PlainError } from '../values/errors';

/** A sentence for what the user can put right, and the stack for a fault of ours. */
export function explain(error: unknown): string {
  if (error instanceof PlainError) return error.message;
  if (isDatabaseFailure(error)) return `The database failed: ${causeOf(error)}.`;
  return (error instanceof Error && error.stack) || String(error);
}
