import { quoted } from '../../../values/text';
import type { IncomingRecord } from './source-records';

export const COPY_OF_FILE = 'Its file is a copy of one that was imported before, or is in this run.';

/** Why a publication was taken for one that the catalogue has, in words for the cataloguer. Undefined for a new one. */
export function matchReason({ record, source, stored, hasSameFile }: IncomingRecord): string | undefined {
  if (source.isCopy) return COPY_OF_FILE;
  if (!stored) return undefined;
  if (hasSameFile) return 'A book of the catalogue has the very same file.';
  const likeness = record.key === null ? 'the same title and creators' : `the key ${quoted(record.key)}`;
  return `An earlier import of ${quoted(source.name)} had a record with ${likeness}.`;
}
