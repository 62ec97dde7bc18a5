import type { Credit } from '../../../formats/interchange';
import { nominativeOf } from '../../../values/genitive-names';
import { AgentType, NameKind } from '../../../values/names';

/** Russian title pages give these in the nominative, or so often that initials and a family name prove nothing. */
const UNDECLINED_ROLES = ['aut', 'cre', 'cmp'];

/** A copy of a credit in the genitive, with its name in the nominative. Any other credit is returned as it is. */
export function inNominative(credit: Credit): Credit {
  const [printed, ...others] = credit.names;
  const nominative =
    credit.agentType === AgentType.PERSON &&
    nominativeOf(printed, !UNDECLINED_ROLES.includes(credit.relatorCode));
  if (!nominative) return credit;
  // The genitive is not stored as a name, but it finds an agent that an earlier release made of it.
  const genitive = { ...printed, nameKind: NameKind.VARIANT, isDoubtful: true };
  return { ...credit, names: [{ ...printed, ...nominative }, genitive, ...others] };
}
