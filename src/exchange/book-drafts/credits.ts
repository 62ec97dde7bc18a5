// Sorts the credits of a publication into the lists of a `BookCreateInput`.
import type { Credit } from '../../formats/interchange';
import { uniqueBy } from '../../values/collections';
import { type AgentType, invertedName, typedName } from '../../values/names';
import { relatorCodeOf, Role, roleOf } from '../../values/roles';
import { comparisonKey } from '../../values/text';

interface NamedAgent {
  name: string;
  agentType: AgentType;
  creditedAs?: string;
  relatorCode?: string;
}

type CreditList = 'authors' | 'translators' | 'publishers' | 'contributions';

/** In natural order, unless only the inverted form shows where the family name starts: `García Márquez, Gabriel`. */
function nameToType({ names: [known], agentType }: Credit): string {
  const readsBack = (typed: string): boolean => {
    const { name, familyName } = typedName(typed, agentType);
    return name === known.name && familyName === known.familyName;
  };
  return [known.name, invertedName(known)].find(readsBack) ?? known.name;
}

function listOf({ relatorCode }: Credit): CreditList {
  if (roleOf(relatorCode) === Role.AUTHOR) return 'authors';
  if (roleOf(relatorCode) === Role.TRANSLATOR) return 'translators';
  return relatorCode === relatorCodeOf(Role.PUBLISHER) ? 'publishers' : 'contributions';
}

export function creditLists(credits: Credit[]): Record<CreditList, NamedAgent[]> {
  const agentsIn = (list: CreditList): NamedAgent[] =>
    uniqueBy(
      credits
        .filter((credit) => listOf(credit) === list)
        .map((credit) => ({
          name: nameToType(credit),
          agentType: credit.agentType,
          creditedAs: credit.creditedAs === credit.names[0].name ? undefined : credit.creditedAs,
          relatorCode: list === 'contributions' ? credit.relatorCode : undefined,
        })),
      ({ name, agentType, relatorCode = '' }) =>
        `${relatorCode} ${comparisonKey(typedName(name, agentType).name)}`,
    );
  return {
    authors: agentsIn('authors'),
    translators: agentsIn('translators'),
    publishers: agentsIn('publishers'),
    contributions: agentsIn('contributions'),
  };
}
