import { PlainError } from '../values/errors';

/** What `read` gives. If it refuses its input, `report` gets the cause, and the rest of the file can go on. */
export function unlessRefused<T>(read: () => T, report: (cause: string) => void): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof PlainError)) throw error;
    report(error.message);
    return undefined;
  }
}
