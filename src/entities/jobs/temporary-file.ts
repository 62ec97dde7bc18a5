import { GraphQLSafeInt } from 'graphql-scalars';
import { Field, ObjectType } from 'type-graphql';
import { Column, Entity } from 'typeorm';
import { User } from '../accounts/user';
import { Id, Reference, Text, Timestamp } from '../columns';
import { Job } from './job';

/** An upload that waits to be imported, or the download that a job made. Its blob is in a store, so every machine can read it. */
@Entity()
@ObjectType('Download', { description: 'A file that a job made.' })
export class TemporaryFile {
  @Id()
  id!: string;

  @Reference(() => User)
  ownerId!: string;

  /** The job that made it. Null for an upload. */
  @Reference(() => Job, { nullable: true })
  jobId!: string | null;

  @Text('A name to save it under.')
  name!: string;

  @Text('Its media type.')
  mediaType!: string;

  @Column('bigint')
  @Field(() => GraphQLSafeInt, { description: 'In bytes.' })
  size!: number;

  @Text('The checksum of its bytes, in hexadecimal.')
  sha256!: string;

  @Column('uuid')
  storeId!: string;

  @Column('text')
  storageKey!: string;

  @Timestamp('When it will be removed.')
  expiresAt!: Date;
}
