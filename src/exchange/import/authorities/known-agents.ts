// Finds the agents that the headings of a batch mean, among those of the catalogue and those that the batch has made.
import type { Draft } from '../../../catalogue/writing/draft';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import { sql } from '../../../database/sql';
import type { AgentHeading } from '../../../formats/interchange';
import { authorityKey } from '../../../values/authority-ids';
import { append, groupBy, present, unique } from '../../../values/collections';
import { idsOf } from '../../../values/ids';
import { AgentType, type Name } from '../../../values/names';
import { comparisonKey } from '../../../values/text';
import { differInTone } from '../../../values/tone-marks';
import { peopleAmong } from '../match/agent-dates';
import { findIdentified, isIdentifiedAs, isOtherPerson } from '../match/agent-identifiers';

type Agent = Draft<'Agent'>;
type Heading = AgentHeading & { variants?: Name[] };

const keyOf = ({ name }: { name: string }): string => comparisonKey(name);

/** `Marsh, E.`, `Edith` and `BPI` lead to the heading, but a book that gives such a name may mean anyone. */
export function isDistinctive({ name, familyName, givenName }: Name, agentType: AgentType): boolean {
  if (agentType === AgentType.ORGANISATION) return name.split(' ').length > 1;
  return familyName !== null && /\p{L}{3}|\p{Lo}/u.test(givenName ?? '');
}

const identifyingNames = ({ name, variants = [], agentType }: Heading): Name[] => [
  name,
  ...variants.filter((variant) => isDistinctive(variant, agentType)),
];

export class KnownAgents {
  private readonly byName = new Map<string, Agent[]>();
  private readonly byIdentifier = new Map<string, Agent[]>();

  /** `rivals` has the headings of the batch's own records by name, since those show who has namesakes. */
  private constructor(private readonly rivals: Map<string, { heading: Heading }[]>) {}

  /** Opens the agents that may be meant. */
  static async open(unitOfWork: UnitOfWork, described: Heading[], related: Heading[]): Promise<KnownAgents> {
    const headings = [...described, ...related];
    const named = await unitOfWork.db.rows<{ id: string }>(sql`
      SELECT DISTINCT n.record_id AS id FROM agent_name n JOIN record r ON r.id = n.record_id
      WHERE n.key = ANY (${unique(headings.flatMap(identifyingNames).map(keyOf))}::text[]) AND n.identifies AND r.deleted_at IS NULL`);
    const identified = await findIdentified(unitOfWork.db, headings);
    const names = described.flatMap((heading) =>
      identifyingNames(heading).map((name) => ({ key: keyOf(name), heading })),
    );
    const known = new KnownAgents(groupBy(names, ({ key }) => key));
    for (const agent of await unitOfWork.openAll('Agent', [...idsOf(named), ...identified].sort()))
      known.note(agent);
    return known;
  }

  /** Call for each agent that is created or changed. */
  note(agent: Agent): void {
    const add = (index: Map<string, Agent[]>, key: string): void => {
      if (!index.get(key)?.includes(agent)) append(index, key, agent);
    };
    for (const name of agent.state.names) if (name.identifies) add(this.byName, keyOf(name));
    for (const identifier of agent.state.identifiers) add(this.byIdentifier, authorityKey(identifier));
  }

  identifiedAs(heading: Heading): Agent[] {
    const agents = heading.identifiers.flatMap(
      (identifier) => this.byIdentifier.get(authorityKey(identifier)) ?? [],
    );
    return unique(agents).filter(({ state }) => isIdentifiedAs({ ...heading, names: [heading.name] }, state));
  }

  /** The agent with the heading's own name comes first. */
  namedAs(heading: Heading): Agent[] {
    const found = identifyingNames(heading).map((name) => {
      const namesakes = (this.byName.get(keyOf(name)) ?? []).filter(({ state }) => {
        const index = state.names.findIndex(
          (own) => keyOf(own) === keyOf(name) && !differInTone(own.name, name.name),
        );
        // Two agents may share a variant. One of the two must be chiefly known by the name.
        const isTelling = name === heading.name || (index === 0 && state.agentType === heading.agentType);
        return index >= 0 && isTelling && !isOtherPerson(heading, state);
      });
      const rivals = (this.rivals.get(keyOf(name)) ?? []).map((rival) => rival.heading);
      // A name that is another record's own heading belongs to that one.
      if (
        name !== heading.name &&
        rivals.some((rival) => rival !== heading && keyOf(rival.name) === keyOf(name))
      )
        return undefined;
      return peopleAmong(unique([heading, ...rivals]), namesakes)
        .find(({ credits }) => credits.includes(heading))
        ?.findAmong(namesakes);
    });
    return unique(found.filter(present));
  }
}
