import type { Readable } from 'node:stream';
import { PlainError } from '../values/errors';
import type { Flusher } from './flushing';

/** Both ends are included, as in HTTP. */
export interface ByteRange {
  start: number;
  end: number;
}

/** Why a store failed, as a clause that holds no path, address or secret. */
export class StoreFault extends PlainError {
  /** There is nothing under the key. */
  readonly isAbsence: boolean;
  /** The store cannot be reached, so other keys would fail too. */
  readonly isOutage: boolean;

  constructor(message: string, { isAbsence = false, isOutage = false } = {}) {
    super(message);
    [this.isAbsence, this.isOutage] = [isAbsence, isOutage];
  }
}

/** A place for bytes. Keys are made by the catalogue, never from a name that a user typed. */
export interface FileStore {
  /** Where on this machine to put the bytes for a key while they arrive. */
  stagingPath(key: string): Promise<string>;
  /** Takes the staged bytes in. They survive a power cut once this resolves and the flusher has finished. */
  keepStaged(key: string, flusher?: Flusher): Promise<void>;
  /** Rejects if there is nothing under the key. */
  read(key: string, range?: ByteRange): Promise<{ bytes: Readable; size: number }>;
  /** Removes what is kept or staged under the key, if anything is. */
  remove(key: string): Promise<void>;
  /** Where a person would look for it. */
  locate(key: string): string;
}
