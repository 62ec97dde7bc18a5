// Reads the authorised form of a name as archivists write it, in one piece: `Vitet, Ludovic (1802-1873)`.
import { checkLength } from '../values/input-limits';
import { withoutLifeDates } from '../values/lives';
import { AgentType, looksLikeOrganisation, organisationName } from '../values/names';
import { personIn } from './ead/names';
import type { AgentHeading } from './interchange';

const YEARS = /^(?:\d{3,4}\??|\.{4}|\?)? ?\p{Pd} ?(?:\d{3,4}\??|\.{2,4}|\?)?$/u;

/** For a related agent whose type is not given. */
export const guessAgentType = (heading: string): AgentType =>
  /^[^,.()]+, ?\p{Lu}/u.test(heading) && !looksLikeOrganisation(heading)
    ? AgentType.PERSON
    : AgentType.ORGANISATION;

export function headingIn(typed: string, agentType: AgentType): AgentHeading {
  checkLength('a name', typed.length);
  const [, start = typed, additions = ''] = /^(.+) \(([^()]+)\)\.?$/.exec(typed) ?? [];
  const parts = additions.split(';').map((part) => part.trim());
  const years = parts.find((part) => /\d/.test(part) && YEARS.test(part));
  const rest = parts.filter((part) => part && part !== years).join(' ; ');
  const dates = years?.replace(/\.{2,}| /g, '');
  if (agentType === AgentType.ORGANISATION)
    return { agentType, name: organisationName(rest ? `${start} (${rest})` : start), dates, identifiers: [] };
  return {
    agentType,
    name: personIn(start),
    dates: dates ?? withoutLifeDates(start).dates,
    qualifier: rest || undefined,
    identifiers: [],
  };
}

export const historyNoteType = (agentType: AgentType): string =>
  agentType === AgentType.PERSON ? 'biography' : 'history';
