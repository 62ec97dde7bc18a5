import { InputType } from 'type-graphql';
import type { Rows } from '../../catalogue/records/states';
import { AgentName } from '../../entities/agents/agent-name';
import { AgentType, NameKind, typedName } from '../../values/names';
import { Line, Name, Plain, tidy } from './fields';

@InputType({ description: 'One name of an agent.' })
export class AgentNameInput {
  static readonly entity = AgentName;

  @Name({ description: 'For a person, as `Marsh, Edith` or `Edith Marsh`.', presence: 'required' })
  name!: string;

  @Plain(NameKind, {
    description:
      'What the name is to its bearer. By default `PREFERRED` for the first of `names`, else `VARIANT`.',
  })
  nameKind?: NameKind;

  @Line({
    description: 'Where the name does not divide in the usual way. It is then kept in the order typed.',
  })
  familyName?: string | null;

  @Line({ description: 'Goes with `familyName`.' })
  givenName?: string | null;
}

export function nameRow(input: AgentNameInput, agentType: AgentType, isFirst: boolean): Rows['names'] {
  const [name, familyName, givenName] = [
    tidy(input.name),
    tidy(input.familyName ?? ''),
    tidy(input.givenName ?? ''),
  ];
  const nameKind = input.nameKind ?? (isFirst ? NameKind.PREFERRED : NameKind.VARIANT);
  const parts = familyName ? { name, familyName, givenName: givenName || null } : typedName(name, agentType);
  return { ...parts, nameKind, identifies: isFirst || nameKind !== NameKind.PSEUDONYM };
}
