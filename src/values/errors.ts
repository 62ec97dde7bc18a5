/** An error that the user can fix. Its message is a sentence, and is shown without a stack trace. */
export class PlainError extends Error {}

export enum RefusalCode {
  INVALID = 'INVALID',
  NOT_FOUND = 'NOT_FOUND',
  CONFLICT = 'CONFLICT',
  STALE_VERSION = 'STALE_VERSION',
  THROTTLED = 'THROTTLED',
  CODE_REQUIRED = 'CODE_REQUIRED',
  BUSY = 'BUSY',
}

/**
 * Input that the catalogue rejects. Mutations return it in `userErrors`. `field` is the path to the bad
 * value.
 */
export class Refusal extends PlainError {
  constructor(
    readonly code: RefusalCode,
    readonly field: readonly string[],
    message: string,
  ) {
    super(message);
  }

  /** The record that breaks a rule, where a write holds many. */
  recordId?: string;

  about({ id }: { id: string }): this {
    this.recordId ??= id;
    return this;
  }
}

/** Runs the checks of one record, and names that record in a refusal. */
export function checking(record: { id: string }, check: () => void): void {
  try {
    check();
  } catch (error) {
    throw error instanceof Refusal ? error.about(record) : error;
  }
}

export function invalid(field: string | readonly string[], message: string): Refusal {
  return new Refusal(RefusalCode.INVALID, [field].flat(), message);
}

/** The `code` of a system or PostgreSQL error. */
export function errorCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null)?.code;
  return typeof code === 'string' ? code : undefined;
}

/** Whether a file could not be read or written, for a cause that lies with the disk or the path. */
export const isFileSystemError = (error: unknown): boolean =>
  /^E(NOSPC|DQUOT|ROFS|ACCES|PERM|NOENT|IO|FBIG|NOTDIR|ISDIR|LOOP|NAMETOOLONG|SPIPE)$/.test(
    errorCode(error) ?? '',
  );

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is not a folder',
  EEXIST: 'a file of that name is in the way',
  ELOOP: 'its links go round in a circle',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the disk takes no file so large',
  ENAMETOOLONG: 'its name is too long',
  ESPIPE: 'it is a pipe, and a file is needed',
  EIO: 'the disk reports an error',
  ECONNREFUSED: 'nothing is listening there',
  ENOTFOUND: 'no host has that name',
  EAI_AGAIN: 'the host name cannot be looked up',
  ETIMEDOUT: 'it does not answer',
  ECONNRESET: 'the connection was lost',
  EPIPE: 'the connection was lost',
  EADDRINUSE: 'the port is in use',
  EADDRNOTAVAIL: 'this machine has no such address',
};

/** Why something failed, in plain words that can follow a colon: `Cannot read x: ${causeOf(error)}.` */
export function causeOf(error: unknown): string {
  const message = (error as { message?: unknown } | null)?.message;
  return (
    SYSTEM_CAUSES[errorCode(error) ?? ''] ??
    (typeof message === 'string' ? message : String(error)).replace(/\.$/, '')
  );
}

/** Reports something doubtful about the record that is being read. */
export type Warn = (message: string) => void;

export const isInvalidInput = (error: unknown): error is Refusal =>
  error instanceof Refusal && error.code === RefusalCode.INVALID;
