import { ValidateNested } from 'class-validator';
import { InputType } from 'type-graphql';
import { Agent } from '../../entities/agents/agent';
import { AgentType } from '../../values/names';
import { WholeList } from './description-rows';
import { InputField, Language, Line, Name, Plain, shortList } from './fields';
import { type IdentifierInput, Identifiers } from './identifier-rows';
import { AgentNameInput } from './name-rows';
import { changesTo, RecordFields } from './record';
import { Tags } from './term-rows';

@InputType()
export abstract class AgentFields extends RecordFields {
  static override readonly entity = Agent;

  @Name({ description: 'Its main name, as `Marsh, Edith` or `Edith Marsh`.', presence: 'kept' })
  name?: string;

  @InputField(
    () => [AgentNameInput],
    { description: 'All its names, in order, after `name` if that is given.', presence: 'kept' },
    undefined,
    shortList(),
    ValidateNested(),
  )
  names?: AgentNameInput[];

  @Plain(AgentType) agentType?: AgentType;
  @Line() dates?: string | null;
  @Line() qualifier?: string | null;
  @Language() language?: string | null;
  @Identifiers() identifiers?: IdentifierInput[] | null;
  @Tags() tags?: string[] | null;
  @WholeList() reviews?: object[] | null;
  @WholeList() covers?: object[] | null;
}

@InputType({ description: 'A new person or organisation. Give `name`, `names` or both.' })
export class AgentCreateInput extends AgentFields {}

@InputType({ description: changesTo('an agent') })
export class AgentUpdateInput extends AgentFields {}
