import { JobType } from '../../entities/jobs/job';

/** The function that runs each type of job. It is loaded on demand, so that a job does not wait for the others' libraries. */
export const JOB_TYPES = {
  [JobType.IMPORT]: async () => (await import('./import.js')).runImportJob,
  [JobType.SHEET_EDIT]: async () => (await import('./sheet-edit.js')).runSheetEditJob,
  [JobType.BULK_EDIT]: async () => (await import('./bulk-edit.js')).runBulkEditJob,
  [JobType.UNDO]: async () => (await import('./undo.js')).runUndoJob,
  [JobType.EXPORT]: async () => (await import('./export.js')).runExportJob,
  [JobType.ENRICH]: async () => (await import('./enrich.js')).runEnrichJob,
  [JobType.BACKUP]: async () => (await import('./backup.js')).runBackupJob,
  [JobType.VERIFY]: async () => (await import('./verify.js')).runVerifyJob,
  [JobType.REINDEX]: async () => (await import('./reindex.js')).runReindexJob,
} satisfies Record<JobType, unknown>;

/** What the owner of a job asks for. It is stored as JSON, and a later release may run it, so only add optional fields. */
export type JobInput<Type extends JobType> = Parameters<Awaited<ReturnType<(typeof JOB_TYPES)[Type]>>>[1];
