import { Matches } from 'class-validator';
import { ID, InputType } from 'type-graphql';
import { createAgent, findOrCreateAgent } from '../../catalogue/editing/agents';
import type { Rows } from '../../catalogue/records/states';
import { Contribution } from '../../entities/agents/contribution';
import { invalid } from '../../values/errors';
import { AgentType } from '../../values/names';
import { PUBLISHING_ROLES, relatorCodeOf, Role, roleOf } from '../../values/roles';
import type { Editing } from './editing';
import { InputField, Line, resolveLinkedId, LinkTo, NonBlankLine, Plain, cleanLine } from './fields';
import { ListOf, type RowBuilder, WHOLE_LIST } from './list-field';

const RelatorCode = (): PropertyDecorator =>
  InputField(
    () => String,
    { description: 'A MARC relator code. The role follows from it.' },
    undefined,
    Matches(/^[a-z]{3}$/, { message: 'A relator code has three small letters, such as "aut".' }),
  );

@InputType({ description: 'An agent, by id or by name. Give one of the two.' })
export class CreditInput {
  static readonly entity = Contribution;

  @LinkTo(['Agent'], 'An agent in the catalogue.')
  agentId?: string | null;

  @NonBlankLine({
    description:
      'As `Marsh, Edith` or `Edith Marsh`. The agent of that name is used, or created if there is none.',
  })
  name?: string | null;

  @InputField(() => Boolean, {
    description:
      'With `name`: creates an agent even if another has that name. All such credits of one name in a mutation share the new agent.',
  })
  isNew?: boolean | null;

  @Plain(AgentType, {
    description: 'For a new agent. By default a person, or an organisation if it publishes or prints.',
  })
  agentType?: AgentType;

  @Line()
  creditedAs?: string | null;
}

@InputType({ description: 'What an agent did for a record.' })
export class ContributionInput extends CreditInput {
  @Plain(Role, { description: 'Give this or `relatorCode`.' })
  role?: Role;

  @RelatorCode()
  relatorCode?: string | null;
}

@InputType({ description: 'Identifies one contribution of a record.' })
export class ContributionKey {
  @Plain(ID, { description: 'The agent.', presence: 'required' })
  agentId!: string;

  @Plain(Role, { description: 'Give this or, where it is not the usual one for the role, `relatorCode`.' })
  role?: Role;

  @RelatorCode()
  relatorCode?: string | null;
}

/**
 * The relator code that an input gives, or else the usual code for its role. Refuses a code that contradicts the
 * role.
 */
export function relatorOf(
  { role, relatorCode }: Pick<ContributionInput, 'role' | 'relatorCode'>,
  path: string[],
): string {
  if (role && relatorCode && roleOf(relatorCode) !== role) {
    throw invalid(
      [...path, 'relatorCode'],
      `The code "${relatorCode}" belongs to the role ${roleOf(relatorCode)}.`,
    );
  }
  const code = relatorCode ?? (role && relatorCodeOf(role));
  if (!code) throw invalid([...path, 'role'], 'Give a role or a relatorCode.');
  return code;
}

export function requireIdOrName({ agentId, name, isNew }: CreditInput, path: string[]): void {
  if ((typeof agentId === 'string') === (typeof name === 'string'))
    throw invalid([...path, 'agentId'], 'Give either an agentId or a name.');
  if (isNew && !name) throw invalid([...path, 'isNew'], 'A new agent needs a name, and has no agentId yet.');
}

export const agentTypeOf = ({ agentType }: CreditInput, relatorCode: string): AgentType =>
  agentType ?? (PUBLISHING_ROLES.includes(roleOf(relatorCode)) ? AgentType.ORGANISATION : AgentType.PERSON);

async function creditedAgentId(
  { agentId, name, isNew }: CreditInput,
  agentType: AgentType,
  editing: Editing,
  path: string[],
): Promise<string> {
  if (!name) return resolveLinkedId(agentId ?? '', ['Agent'], editing, [...path, 'agentId']);
  return isNew
    ? createAgent(editing.unitOfWork, cleanLine(name), agentType)
    : findOrCreateAgent(editing.unitOfWork, cleanLine(name), agentType, [...path, 'name']);
}

/** Builds a row of `contributions`. An agent that is given by name is looked up, and created if it is unknown. */
export async function creditRow(
  input: CreditInput,
  relatorCode: string,
  editing: Editing,
  path: string[],
): Promise<Rows['contributions']> {
  requireIdOrName(input, path);
  return {
    agentId: await creditedAgentId(input, agentTypeOf(input, relatorCode), editing, path),
    relatorCode,
    creditedAs: cleanLine(input.creditedAs ?? '') || null,
  };
}

export const contributionRow: RowBuilder<ContributionInput> = (input, editing, path) =>
  creditRow(input, relatorOf(input, path), editing, path);

export const Contributions = (): PropertyDecorator =>
  ListOf(
    'contributions',
    ContributionInput,
    contributionRow,
    `The contributions to this record itself, without those to the records above it. ${WHOLE_LIST}`,
  );

/** A list of agents who all have one role. */
export const Credits = (role: Role, description: string): PropertyDecorator =>
  ListOf<CreditInput>(
    'contributions',
    CreditInput,
    (input, editing, path) => creditRow(input, relatorCodeOf(role), editing, path),
    description,
  );
