import { GraphQLJSON } from 'graphql-scalars';
import { Field, Int, ObjectType } from 'type-graphql';
import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import type { Json } from '../../values/json';
import { Reference } from '../columns';
import { RegistryEntry } from '../records/registry-entry';
import { Changeset } from './changeset';

export type FieldChanges = Record<string, { before: Json; after: Json }>;

@ObjectType({ description: 'One field that was changed. A list of links is one field.' })
export class FieldChange {
  @Field(() => String, {
    description:
      'Its name, such as `title`, `contributions` or `deleted`. A field that can be edited has its name in the inputs.',
  })
  field!: string;

  @Field(() => GraphQLJSON, {
    nullable: true,
    description: 'The old value. Each row of a list that holds an id also has a `label`.',
  })
  before!: unknown;

  @Field(() => GraphQLJSON, { nullable: true, description: 'The new value, in the same form.' })
  after!: unknown;
}

@Entity()
@ObjectType({ description: 'The changes between one version of a record and the version before.' })
export class Revision {
  @PrimaryColumn('uuid')
  @ForeignKey(() => RegistryEntry, { onDelete: 'CASCADE' })
  recordId!: string;

  @PrimaryColumn('integer')
  @Field(() => Int, { description: 'The version of the record after this revision.' })
  version!: number;

  @Reference(() => Changeset)
  changesetId!: string;

  /**
   * Empty for a record's creation by an import. Nothing is lost: the source record is kept, and version 1 can be
   * rebuilt by reversing the later revisions.
   */
  @Column('jsonb')
  changes!: FieldChanges;
}
