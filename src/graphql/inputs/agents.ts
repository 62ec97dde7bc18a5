import { ValidateNested } from 'class-validator';
import { InputType } from 'type-graphql';
import { Agent } from '../../entities/agents/agent';
import { AGENT_FIELDS } from '../../values/fields/agent';
import type { AgentType } from '../../values/names';
import { AgentRelations } from './agent-relation-rows';
import { WholeList } from './description-rows';
import { InputField, NonBlankLine, Plain, maxListSize } from './fields';
import { type IdentifierInput, Identifiers } from './identifier-rows';
import { InputFields } from './kind-fields';
import { AgentNameInput } from './name-rows';
import { updateDescription, RecordFields } from './record';
import { Tags } from './term-rows';

@InputType()
@InputFields(AGENT_FIELDS)
export abstract class AgentFields extends RecordFields {
  static override readonly entity = Agent;

  @NonBlankLine({ description: 'Its main name, as `Marsh, Edith` or `Edith Marsh`.', presence: 'notNull' })
  name?: string;

  @InputField(
    () => [AgentNameInput],
    { description: 'All its names, in order, after `name` if that is given.', presence: 'notNull' },
    undefined,
    maxListSize(),
    ValidateNested(),
  )
  names?: AgentNameInput[];

  /** One of `AGENT_FIELDS`. It is typed here because the mutations need it to parse the names. */
  agentType?: AgentType;

  @Plain(Boolean, {
    description:
      'True keeps the agent public although only hidden records credit them. Giving `visibility: PUBLIC` to a new or a hidden agent sets it, unless it is given too.',
  })
  alwaysPublic?: boolean;

  @Identifiers() identifiers?: IdentifierInput[] | null;
  @AgentRelations() agentRelations?: object[] | null;
  @Tags() tags?: string[] | null;
  @WholeList() reviews?: object[] | null;
  @WholeList() covers?: object[] | null;
}

@InputType({ description: 'A new person or organisation. Give `name`, `names` or both.' })
export class AgentCreateInput extends AgentFields {}

@InputType({ description: updateDescription('an agent') })
export class AgentUpdateInput extends AgentFields {}
