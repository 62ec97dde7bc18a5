// The relations of a job's review. The access policy shows its entries only to editors.
import { Job, JobStatus } from '../../entities/jobs/job';
import { ReviewEntry } from '../../entities/jobs/review-entry';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import type { Relation } from './relation';

export const reviewRelations: Relation[] = [
  {
    from: Job,
    name: 'review',
    description:
      'For a dry run: what it would do with each record of its files, by file and place. Empty until the job is done, and unless the viewer is an editor.',
    to: ReviewEntry,
    shape: 'connection',
    key: ['id'],
    // The entries of a job that was stopped tell of changes that were rolled back, and may be incomplete.
    where: `t.job_id = p.key AND (SELECT status FROM job WHERE id = p.key) = '${JobStatus.DONE}'`,
    order: [{ sql: 't.position', type: 'integer' }],
  },
  {
    from: ReviewEntry,
    name: 'record',
    description: 'The record that it was matched to, as it is now. Null if there is none, or it is deleted.',
    to: CatalogueRecord,
    shape: 'optional',
    key: ['recordId'],
  },
];
