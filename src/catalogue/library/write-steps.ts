// The library's part in a write: the rules of description, the check for cycles, and slugs and sort keys.
import { LARGE_BATCH } from '../../database/write-connection';
import { onDemand } from '../../values/on-demand';
import type { WriteSteps } from '../writing/write-steps';
import { refuseRelationAndContentsCycles } from './cycles';
import { type PrecomputedSortKeys, refile, refileRecords } from './filing';
import { keepLinkReasons } from './link-reasons';
import { precomputeSortKeys } from './precomputed-sort-keys';
import { applyLibraryRules } from './rules';

const nothingPrecomputed = (): PrecomputedSortKeys => ({ keys: new Map(), slugs: [] });

export const libraryRuleSteps = (): WriteSteps => ({
  validate(unitOfWork) {
    keepLinkReasons(unitOfWork.openDrafts);
    return applyLibraryRules(unitOfWork);
  },
});

export function libraryWriteSteps(): WriteSteps {
  let precomputed = nothingPrecomputed;
  return {
    precomputeColumns({ changed, open, changeset }) {
      // Computed on first use, by when PostgreSQL is busy storing the rows of `record`.
      if (changed.length >= LARGE_BATCH)
        precomputed = onDemand(() => precomputeSortKeys(open, changeset.at.slice(0, 10)));
      return ({ id }) => precomputed().keys.get(id);
    },
    async afterWrite({ db, changed, amendedIds }, visibilityChanged) {
      await refuseRelationAndContentsCycles(db, changed);
      const drafts = changed.filter(({ id }) => !amendedIds.has(id));
      await refile(db, drafts, visibilityChanged, precomputed());
      precomputed = nothingPrecomputed;
    },
    refreshDerivedData: refileRecords,
  };
}
