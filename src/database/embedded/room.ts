import { statfsSync } from 'node:fs';

// Two segments of the write-ahead log.
const LEAST_BYTES = 32 * 2 ** 20;

/** A PostgreSQL that cannot write its log stops, and tells nobody why. So this is a sentence to add, or nothing. */
export function lackOfRoom(directory: string): string {
  try {
    const { bavail, bsize } = statfsSync(directory);
    return bavail * bsize < LEAST_BYTES ? ` Its disk is full, or nearly: make room for ${directory}.` : '';
  } catch {
    return '';
  }
}
