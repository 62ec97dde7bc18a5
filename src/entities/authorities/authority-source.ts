import { GraphQLJSON } from 'graphql-scalars';
import { Field, ObjectType } from 'type-graphql';
import { Column, Entity, Index } from 'typeorm';
import type { Json } from '../../values/json';
import { Text } from '../columns';
import { OwnedBy, OwnedListRow } from '../owned-lists/owned-list-row';

export const GIVEN_LISTS = ['names', 'identifiers', 'notes', 'agentRelations'] as const;

export interface AuthorityFingerprint {
  /** A digest of all that was read. */
  whole: string;
  /** The rows that it added to the agent's lists, so that a corrected version of it can remove them. */
  gave: Partial<Record<(typeof GIVEN_LISTS)[number], string[]>>;
}

@Entity()
@OwnedBy(['Agent'])
@ObjectType({ description: 'An authority record that was imported for an agent, kept whole.' })
export class AuthoritySource extends OwnedListRow {
  @Text('The name given with `--source`, else that of the file when it was first imported.')
  source!: string;

  @Text('Its key in that source, such as its control number.')
  @Index()
  key!: string;

  @Text('The format that it was read as.')
  format!: string;

  @Column('jsonb')
  @Field(() => GraphQLJSON, {
    description: 'All its fields, those that the catalogue has no place for included.',
  })
  content!: Json;

  @Column('jsonb')
  fingerprint!: Partial<AuthorityFingerprint>;
}
