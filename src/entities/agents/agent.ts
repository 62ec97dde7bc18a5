import { Field, ObjectType } from 'type-graphql';
import { Column, Entity, Index } from 'typeorm';
import { AGENT_FIELDS } from '../../values/fields/agent';
import { AgentType } from '../../values/names';
import { KeyColumn, OptionalText } from '../columns';
import { describeEnum } from '../enums';
import { FieldColumns, type WithFields } from '../field-columns';
import { CatalogueRecord, RECORD_INTERFACES } from '../records/catalogue-record';

describeEnum(AgentType, 'AgentType', 'Whether an agent is a person or an organisation.', {
  PERSON: 'An individual, who may be known only by a pseudonym.',
  ORGANISATION:
    'A corporate body. This includes a firm that bears the name of a person, as many publishers do.',
});

@Entity()
@Index(['filingKey', 'id'])
@ObjectType({
  description: 'A person or an organisation, under all their names.',
  implements: RECORD_INTERFACES,
})
@FieldColumns(AGENT_FIELDS)
export class Agent extends (CatalogueRecord as WithFields<typeof AGENT_FIELDS>) {
  @OptionalText('The family name of its main name, which is the first of `names`. Null for an organisation.')
  familyName!: string | null;

  @OptionalText('The given name of its main name, which is the first of `names`.')
  givenName!: string | null;

  @Column('boolean', { default: false })
  @Field(() => Boolean, {
    nullable: true,
    description:
      'Whether the agent stays public although only hidden records credit them. Null unless the viewer is an editor.',
  })
  alwaysPublic!: boolean;

  /** The sort key for lists of agents. */
  @KeyColumn()
  filingKey!: string;
}
