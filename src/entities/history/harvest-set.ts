import { GraphQLJSON } from 'graphql-scalars';
import { Field, ObjectType } from 'type-graphql';
import { Column, Entity, Unique } from 'typeorm';
import { Id, Text } from '../columns';

@Entity()
@Unique(['spec'])
@ObjectType({
  description:
    'A set of OAI-PMH that holds the public records which a saved search finds. Only editors see its search.',
})
export class HarvestSet {
  @Id()
  id!: string;

  @Text('The `setSpec` by which harvesters ask for it.')
  spec!: string;

  @Text('The `setName` that harvesters see.')
  name!: string;

  @Column('jsonb')
  @Field(() => GraphQLJSON, { description: 'The `query`, `filter`, `narrow` and `code` that were saved.' })
  search!: object;

  /** The end of the editors' change log when its members were last found. Null if they are yet to be. */
  @Column('bigint', { nullable: true })
  refreshedPosition!: number | null;
}
