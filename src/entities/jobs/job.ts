import { GraphQLJSON } from 'graphql-scalars';
import { Field, Int, ObjectType } from 'type-graphql';
import { Column, Entity, Index } from 'typeorm';
import { UserRole } from '../../values/user-roles';
import { User } from '../accounts/user';
import {
  EnumColumn,
  Id,
  OptionalInt,
  OptionalText,
  OptionalTimestamp,
  Reference,
  Text,
  Timestamp,
} from '../columns';
import { describeEnum } from '../enums';
import { Changeset } from '../history/changeset';

export enum JobType {
  IMPORT = 'IMPORT',
  SHEET_EDIT = 'SHEET_EDIT',
  BULK_EDIT = 'BULK_EDIT',
  UNDO = 'UNDO',
  EXPORT = 'EXPORT',
  ENRICH = 'ENRICH',
  BACKUP = 'BACKUP',
  VERIFY = 'VERIFY',
  REINDEX = 'REINDEX',
}
describeEnum(JobType, 'JobType', 'What a job does.', {
  IMPORT: 'Imports uploads, or finds out what that would do.',
  SHEET_EDIT: 'Applies the corrections in an exported spreadsheet, or finds out what that would do.',
  BULK_EDIT:
    'Makes the same changes to many records, or renames a tag, genre or subject in all that have it.',
  UNDO: 'Undoes an import, a bulk edit or the corrections from a spreadsheet.',
  EXPORT: 'Writes records to a file.',
  ENRICH: 'Fills empty fields from Google Books.',
  BACKUP: 'Writes the whole catalogue to a file.',
  VERIFY: "Checks every file against its checksum, and the catalogue's own rules.",
  REINDEX: 'Rebuilds the search index, sort keys and match keys.',
});

/** The lowest role that may start a job. Its owner needs the same role when it runs, and to fetch its file. */
export const JOB_ROLES: Record<JobType, UserRole> = {
  IMPORT: UserRole.EDITOR,
  SHEET_EDIT: UserRole.EDITOR,
  BULK_EDIT: UserRole.EDITOR,
  UNDO: UserRole.EDITOR,
  EXPORT: UserRole.READER,
  ENRICH: UserRole.EDITOR,
  BACKUP: UserRole.ADMIN,
  VERIFY: UserRole.ADMIN,
  REINDEX: UserRole.ADMIN,
};

export enum JobStatus {
  QUEUED = 'QUEUED',
  RUNNING = 'RUNNING',
  DONE = 'DONE',
  FAILED = 'FAILED',
  CANCELLED = 'CANCELLED',
}
describeEnum(JobStatus, 'JobStatus', 'How far a job has got.', {
  QUEUED: 'It waits for a worker, or for its next attempt.',
  RUNNING: 'A worker is at it.',
  DONE: 'It ran to its end. Its `report` may still list problems.',
  FAILED: 'It has stopped for good. Its `error` says why.',
  CANCELLED: 'Someone has stopped it.',
});

@Entity()
@ObjectType({ description: 'Long work that goes on after the request that started it.' })
export class Job {
  @Id()
  id!: string;

  @EnumColumn(JobType, 'What it does.')
  jobType!: JobType;

  @Text('What it does, in a few words, such as `Import of library.bib`.')
  label!: string;

  @EnumColumn(JobStatus, 'How far it has got.')
  @Index()
  status!: JobStatus;

  @Reference(() => User)
  ownerId!: string;

  /** The lowest role that may see what it found: that of its type, or more if it read hidden records. */
  @Column('text')
  role!: UserRole;

  /** What the owner asked for. Each type of job has its own shape: see src/jobs/types. */
  @Column('json')
  input!: object;

  /** The uploads that it reads. They do not expire until it has ended. */
  @Column('uuid', { array: true, default: '{}' })
  uploadIds!: string[];

  @Column('integer', { default: 0 })
  @Field(() => Int, { description: 'How much of `total` is done.' })
  done!: number;

  @OptionalInt(
    'How much there is to do: a number of records or files, or 100 for a backup or a reindexing. Null until it is known.',
  )
  total!: number | null;

  @OptionalText('What it is doing now, in words for people. Null unless it is running.')
  stage!: string | null;

  @Column('json', { nullable: true })
  @Field(() => GraphQLJSON, {
    nullable: true,
    description: 'What it did. For an import, what `import --json` prints. Null until it is done.',
  })
  report!: object | null;

  @OptionalText('Why it failed, or why its last attempt did.')
  error!: string | null;

  @Column('integer', { default: 0 })
  @Field(() => Int, { description: 'How many times a worker has begun it.' })
  attempts!: number;

  /** How many attempts ended in an error. One that was cut short because its worker stopped does not count. */
  @Column('integer', { default: 0 })
  failures!: number;

  @Timestamp('When it was asked for.')
  createdAt!: Date;

  @OptionalTimestamp('When its latest attempt began.')
  startedAt!: Date | null;

  @OptionalTimestamp('When it was done, failed or was cancelled.')
  endedAt!: Date | null;

  @Reference(() => Changeset, { nullable: true })
  changesetId!: string | null;
}
