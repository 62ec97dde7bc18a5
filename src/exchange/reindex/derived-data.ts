// The types of derived data, each with its version and with what rebuilds it. Duplicate candidates follow the change log
// instead of a pass over the records, so their version is in `catalogue/duplicates/comparing.ts`.
import { refileManifestationBatch, refileWorkBatch } from '../../catalogue/library/filing';
import { SORT_KEYS_VERSION } from '../../catalogue/library/filing-rules';
import { SEARCH_WORDS_VERSION } from '../../catalogue/search/documents';
import { indexRecords, lockDocuments } from '../../catalogue/search/indexing';
import type { WriteConnection } from '../../database/write-connection';
import type { DerivedDataName } from '../../entities/records/derived-data-version';
import type { RecordKind } from '../../entities/records/record-values';
import { rebuildSourceMatchKeys } from './source-match-keys';

/**
 * Raise this when a record would get another match key than before: a key of a title, a name or an identifier in
 * `catalogue/records/derived-columns.ts`, or the keys that `exchange/matching` stores with a source record.
 */
const MATCH_KEYS_VERSION = 2;

/** Rebuilds the data of a batch of records, which the caller has locked. */
type RebuildStep = (db: WriteConnection, ids: string[]) => Promise<unknown>;

interface DerivedData {
  /** What messages call it. */
  label: string;
  version: number;
  /**
   * The second pass of a rebuild, for what does not follow from a record's own state. The first pass is the same for
   * every type: `rebuildOwnColumns`. A step with a `kind` gets only the records of that kind.
   */
  steps: { kind?: RecordKind; rebuild: RebuildStep }[];
}

export const DERIVED_DATA: Record<DerivedDataName, DerivedData> = {
  searchWords: {
    label: 'search words',
    version: SEARCH_WORDS_VERSION,
    steps: [{ rebuild: lockDocuments }, { rebuild: indexRecords }],
  },
  sortKeys: {
    label: 'sort keys',
    version: SORT_KEYS_VERSION,
    steps: [
      { kind: 'Manifestation', rebuild: refileManifestationBatch },
      { kind: 'Work', rebuild: refileWorkBatch },
    ],
  },
  matchKeys: {
    label: 'match keys',
    version: MATCH_KEYS_VERSION,
    steps: [{ kind: 'Manifestation', rebuild: rebuildSourceMatchKeys }],
  },
};

export const DERIVED_DATA_NAMES = Object.keys(DERIVED_DATA) as DerivedDataName[];
