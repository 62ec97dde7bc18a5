import { Field, Int, ObjectType } from 'type-graphql';
import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import { EnumColumn, OptionalText, Text } from '../columns';
import { describeEnum } from '../enums';
import { FieldChange } from '../history/revision';
import { ImportProblem } from '../imports/import-run';
import type { RecordKind } from '../records/record-values';
import { Job } from './job';

/** The values are the names of the counts in a report. */
export const ReviewOutcome = {
  CREATED: 'created',
  UPDATED: 'updated',
  UNCHANGED: 'unchanged',
  FAILED: 'failed',
} as const;
export type ReviewOutcome = (typeof ReviewOutcome)[keyof typeof ReviewOutcome];
describeEnum(ReviewOutcome, 'ReviewOutcome', 'What would become of a source record.', {
  CREATED: 'It is new to the catalogue.',
  UPDATED: 'It changes a record of the catalogue.',
  UNCHANGED: 'It changes nothing.',
  FAILED: 'It cannot be taken in. Its `problems` say why.',
});

export enum MatchStatus {
  EXISTING = 'EXISTING',
  FROM_THIS_RUN = 'FROM_THIS_RUN',
  NEW = 'NEW',
}
describeEnum(MatchStatus, 'MatchStatus', 'Where the work or agent of a source record comes from.', {
  EXISTING: 'The catalogue had it before.',
  FROM_THIS_RUN: 'Another record of the same run makes it.',
  NEW: 'This record makes it.',
});

@ObjectType({ description: 'What a source record changes in one record of the catalogue.' })
export class ReviewChange {
  @Field(() => String, { description: 'The kind of the record, such as `Manifestation`, `Work` or `Item`.' })
  kind!: RecordKind;

  @Field(() => String, { description: 'Its label after the change.' })
  label!: string;

  @Field(() => Boolean, { description: 'Whether the run makes it. If so, `fields` has its values.' })
  isNew!: boolean;

  @Field(() => [FieldChange], { description: 'The fields that change. Each id in them has a `label`.' })
  fields!: FieldChange[];

  @Field(() => [FieldChange], {
    description:
      "The fields that stay because an editor has changed them. `before` is the editor's value, and `after` the source's.",
  })
  keptFields!: FieldChange[];
}

@ObjectType({ description: 'The work that a source record is put in, and why.' })
export class ReviewWork {
  recordId!: string;

  @Field(() => String, { description: 'Its creators and title.' })
  label!: string;

  @Field(() => MatchStatus, { description: 'Whether the catalogue had it.' })
  status!: MatchStatus;

  @Field(() => String, { description: 'Why it is this work, in a sentence.' })
  reason!: string;
}

@ObjectType({ description: 'The person or body that a name in a source record is taken for, and why.' })
export class ReviewContributor {
  recordId!: string;

  @Field(() => String, { description: 'The name as the source prints it.' })
  creditedAs!: string;

  @Field(() => String, { description: 'The MARC relator code, such as `aut` or `pbl`.' })
  relatorCode!: string;

  @Field(() => String, { description: "The agent's main name, with its dates." })
  label!: string;

  @Field(() => MatchStatus, { description: 'Whether the catalogue had the agent.' })
  status!: MatchStatus;

  @Field(() => String, { description: 'Why it is this agent, in a sentence.' })
  reason!: string;
}

@Entity()
@ObjectType({ description: 'What a dry run would do with one record of a file.' })
export class ReviewEntry {
  @PrimaryColumn('uuid')
  @ForeignKey(() => Job, { onDelete: 'CASCADE' })
  jobId!: string;

  @PrimaryColumn('integer')
  @Field(() => Int, { description: 'Its number in the whole review, from 1.' })
  position!: number;

  @Text('The file, as it was named.')
  file!: string;

  @OptionalText('Such as `line 14`. Null if the file is itself the record, as a deposited recording is.')
  place!: string | null;

  @Text('Such as `Ann Ash: Tides (1990)`. For a record that could not be read, its file and place.')
  label!: string;

  @EnumColumn(ReviewOutcome, 'What becomes of it.')
  outcome!: ReviewOutcome;

  @OptionalText('Why it was taken for `record`, or left out, where there is something to say.')
  reason!: string | null;

  /** No foreign key, because the records that a dry run creates never come to exist. */
  @Column('uuid', { nullable: true })
  recordId!: string | null;

  @Column('json')
  @Field(() => [ImportProblem], { description: 'Its own errors and warnings.' })
  problems!: ImportProblem[];

  @Column('json')
  @Field(() => [ReviewChange], {
    description: 'What it changes: first in its own record, then in its expression, work, copies and agents.',
  })
  changes!: ReviewChange[];

  @Column('json', { nullable: true })
  @Field(() => ReviewWork, { nullable: true, description: 'The work that it is in, if it is a publication.' })
  work!: ReviewWork | null;

  @Column('json')
  @Field(() => [ReviewContributor], {
    description: 'The people and bodies that it names. Empty if the import had no need to look them up.',
  })
  contributors!: ReviewContributor[];
}
