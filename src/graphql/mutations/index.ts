import { accountMutations } from './account';
import { archiveMutations } from './archive';
import { bookCreate } from './book';
import { bulkJobMutations } from './bulk-jobs';
import { catalogueMutations } from './catalogue';
import { exportStart } from './export-job';
import { fileMutations } from './files';
import { importRunUndo } from './import-runs';
import { importJobMutations } from './import-jobs';
import { jobMutations } from './jobs';
import { libraryMutations } from './library';
import { listEditMutations } from './lists';
import { lookupSourceMutations } from './lookup-sources';
import { mergingMutations } from './merging';
import { recordMutations } from './records';
import { sessionMutations } from './sessions';
import { userMutations } from './users';
import { depositPrepare } from './deposit';
import { archivalUnitsCreate } from './unit-rows';
import { customFieldMutations } from './custom-fields';
import { recordsPut } from './records-put';
import { harvestSetMutations } from './harvest-sets';
import { derivativesRebuild } from './derivatives';

export const mutationResolvers = [
  ...libraryMutations,
  bookCreate,
  recordsPut,
  ...customFieldMutations,
  ...archiveMutations,
  archivalUnitsCreate,
  depositPrepare,
  ...fileMutations,
  derivativesRebuild,
  ...harvestSetMutations,
  ...listEditMutations,
  ...recordMutations,
  ...mergingMutations,
  importRunUndo,
  ...importJobMutations,
  ...bulkJobMutations,
  exportStart,
  ...jobMutations,
  ...accountMutations,
  ...sessionMutations,
  ...userMutations,
  ...catalogueMutations,
  ...lookupSourceMutations,
];
