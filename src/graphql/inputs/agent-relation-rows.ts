import { InputType } from 'type-graphql';
import { AgentRelation } from '../../entities/agents/agent-relation';
import { AgentRelationType } from '../../values/authority-relations';
import { convertInput, Line, LinkTo, Plain } from './fields';
import { ListOf, WHOLE_LIST } from './list-field';

@InputType({ description: 'A relation from this agent to another.' })
class AgentRelationInput {
  static readonly entity = AgentRelation;

  @LinkTo(['Agent'], 'The other agent.', 'required') relatedAgentId!: string;
  @Plain(AgentRelationType, { presence: 'required' }) agentRelationType!: AgentRelationType;
  @Line() description?: string | null;
}

export const AgentRelations = (): PropertyDecorator =>
  ListOf<object>(
    'agentRelations',
    AgentRelationInput,
    async (...given) => ({ description: null, ...(await convertInput(...given)) }),
    WHOLE_LIST,
  );
