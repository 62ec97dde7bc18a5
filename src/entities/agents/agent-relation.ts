import { ObjectType } from 'type-graphql';
import { Check, Entity, Index } from 'typeorm';
import { AgentRelationType } from '../../values/authority-relations';
import { EnumColumn, OptionalText, Reference } from '../columns';
import { describeEnum } from '../enums';
import { OwnedBy, OwnedListRow } from '../owned-lists/owned-list-row';
import { Agent } from './agent';

describeEnum(
  AgentRelationType,
  'AgentRelationType',
  'What a related agent is to the one that has the relation.',
  {
    ASSOCIATE: 'Related in any other way, as a colleague, an employer or a member is.',
    FAMILY: 'A relative, or the family itself.',
    SUPERIOR: 'The body that it is part of.',
    SUBORDINATE: 'A body that is part of it.',
    PREDECESSOR: 'The body that it took over from, or its earlier name.',
    SUCCESSOR: 'The body that took over from it, or its later name.',
    OTHER_IDENTITY: 'The same person under a name that has works of its own.',
  },
);

@Entity()
@OwnedBy(['Agent'])
@Index('agent_relation_once', ['relatedAgentId', 'recordId', 'agentRelationType'], { unique: true })
@Check('agent_relation_not_to_itself', 'related_agent_id <> record_id')
@ObjectType({ description: 'A relation from `agent` to `relatedAgent`.' })
export class AgentRelation extends OwnedListRow {
  @Reference(() => Agent, { indexed: false })
  relatedAgentId!: string;

  @EnumColumn(AgentRelationType, 'What `relatedAgent` is to `agent`.')
  agentRelationType!: AgentRelationType;

  @OptionalText('The relation in words, such as `Teacher`.')
  description!: string | null;
}
