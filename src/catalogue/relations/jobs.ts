// The relations of jobs. The access policy shows a job to its owner and to editors.
import { User } from '../../entities/accounts/user';
import { Changeset } from '../../entities/history/changeset';
import { ImportRun } from '../../entities/imports/import-run';
import { Job } from '../../entities/jobs/job';
import { TemporaryFile } from '../../entities/jobs/temporary-file';
import type { Relation } from './relation';

export const jobRelations: Relation[] = [
  { from: Job, name: 'owner', description: 'Who started it.', to: User, shape: 'one', key: ['ownerId'] },
  {
    from: Job,
    name: 'changeset',
    description:
      'All that it changed, to pass to `undoStart`. Null if it has changed no record, or did not do so in one step.',
    to: Changeset,
    shape: 'optional',
    key: ['changesetId'],
  },
  {
    from: Job,
    name: 'importRun',
    description: 'For an import that changed the catalogue: its run.',
    to: ImportRun,
    shape: 'optional',
    key: ['changesetId'],
  },
  {
    from: Job,
    name: 'download',
    description:
      'The file that an export or a backup made. Null once that has expired, and for a viewer who could not have started the job.',
    to: TemporaryFile,
    shape: 'optional',
    key: ['id'],
    where: 't.job_id = p.key',
  },
];
