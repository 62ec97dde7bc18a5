// Finds the further agents that a credit shows to be its own: by a number, or by another name that it gives.
import type { UnitDraft } from '../../../catalogue/archive/rules';
import type { Draft } from '../../../catalogue/writing/draft';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import type { Credit, KnownName } from '../../../formats/interchange';
import { authorityKey } from '../../../values/authority-ids';
import { compareText, groupBy, present, remembered, unique } from '../../../values/collections';
import { idsOf } from '../../../values/ids';
import { NameKind } from '../../../values/names';
import type { CountedRecord } from '../report';
import { addIdentifiers, findIdentified, isIdentifiedAs, isOtherPerson } from './agent-identifiers';
import type { KeyOf } from './agent-names';
import { noteSameAgents } from './same-agents';

type Agent = Draft<'Agent'>;
type Place = Pick<CountedRecord, 'file' | 'where'>;

/** Agents by the identifiers that they had when they were read. */
export class IdentifiedAgents {
  private readonly byKey: Map<string, { agent: Agent }[]>;
  private readonly firstWith = new Map<string, { credit: Credit; agent: Agent }>();
  private readonly found = new Map<Credit, Agent[]>();

  constructor(agents: Agent[]) {
    const live = agents.filter(({ state }) => !state.deleted);
    const rows = live.flatMap((agent) =>
      agent.state.identifiers.map((one) => ({ agent, key: authorityKey(one) })),
    );
    this.byKey = groupBy(rows, ({ key }) => key);
  }

  /** Notes whose agent a credit is. Returns the agents of the batch's earlier credits that have one of its numbers. */
  sharedWith(credit: Credit, agent: Agent): Agent[] {
    return (credit.identifiers ?? [])
      .map(({ scheme, value }) => remembered(this.firstWith, `${scheme} ${value}`, () => ({ credit, agent })))
      .filter((first) => first.agent !== agent && isIdentifiedAs(credit, first.credit))
      .map((first) => first.agent);
  }

  /** Of two agents that an editor keeps apart, the one with the credit's name comes first. */
  as(credit: Credit): Agent[] {
    const { identifiers, names } = credit;
    if (!identifiers || this.byKey.size === 0) return [];
    const isNamed = ({ state }: Agent): number => Number(state.names[0]?.name === names[0].name);
    return remembered(this.found, credit, () =>
      unique(identifiers.flatMap((one) => this.byKey.get(authorityKey(one)) ?? []).map(({ agent }) => agent))
        .filter(({ stored }) => isIdentifiedAs(credit, stored.state))
        .sort((a, b) => isNamed(b) - isNamed(a)),
    );
  }
}

interface Finders {
  identified: IdentifiedAgents;
  agentsNamed: (name: KnownName) => Agent[];
  /** Picks the credit's person from agents of one name. */
  findAmong: (agents: Agent[]) => Agent | undefined;
  keyOf: KeyOf;
}

/** Notes for merging the agents that one run would have made one with `agent`: see `clusterCredits`. */
export function noteOneAgent(
  unitOfWork: UnitOfWork,
  { credit, record, agent }: { credit: Credit; record: Place; agent: Agent },
  { identified, agentsNamed, findAmong, keyOf }: Finders,
): void {
  const { names, identifiers } = credit;
  if (names.length === 1 && !identifiers) return;
  const hasName = ({ stored }: Agent, name: KnownName): boolean =>
    stored.state.names.some((own) => keyOf(own) === keyOf(name));
  const named = names.map((name) => {
    // A name that the agent had already says nothing new, and other agents of that name are namesakes.
    if (name.identifies && agentsNamed(name).includes(agent)) return undefined;
    const other = findAmong(agentsNamed(name));
    // A name that others may share counts only if its agent has the credit's name in return.
    return other && (name.identifies || (name.nameKind !== NameKind.PSEUDONYM && hasName(other, names[0])))
      ? other
      : undefined;
  });
  const agents = unique([
    agent,
    ...identified.as(credit),
    ...identified.sharedWith(credit, agent),
    ...named.filter(present),
  ]);
  if (agents.length === 1) return;
  const rank = ({ stored }: Agent): number => {
    const given = names.find((name) => keyOf(name) === keyOf(stored.state.names[0] ?? { name: '' }));
    return given?.isDoubtful && given.identifies ? -1 : Number(given?.nameKind === NameKind.ORIGINAL);
  };
  // The original name is the main one, and a genitive never is. Otherwise the older agent remains.
  noteSameAgents(
    unitOfWork,
    idsOf(agents.sort((a, b) => rank(b) - rank(a) || compareText(a.id, b.id))),
    record,
  );
}

/** A unit whose creators have the same names as before keeps its agents. They still get the numbers that it now gives. */
export async function identifyKeptCreators(
  unitOfWork: UnitOfWork,
  units: { record: Place; credits: Credit[]; draft: UnitDraft }[],
): Promise<void> {
  const kept = units.flatMap(({ record, credits, draft }) =>
    credits.flatMap((credit) => {
      const row =
        credit.identifiers &&
        draft.state.contributions.find(({ creditedAs }) => creditedAs === credit.creditedAs);
      return row ? { record, credit, agentId: row.agentId, isPublic: draft.stored.isPublic } : [];
    }),
  );
  if (kept.length === 0) return;
  const identifiedIds = await findIdentified(
    unitOfWork.db,
    kept.map(({ credit }) => credit),
  );
  const agents = await unitOfWork.readAll('Agent', [...kept.map(({ agentId }) => agentId), ...identifiedIds]);
  const [byId, identified] = [
    new Map(agents.map((agent) => [agent.id, agent])),
    new IdentifiedAgents(agents),
  ];
  for (const { record, credit, agentId, isPublic } of kept) {
    const [agent, { identifiers = [] }] = [byId.get(agentId), credit];
    if (
      !agent ||
      agent.state.deleted ||
      (agent.stored.isPublic && !isPublic) ||
      isOtherPerson(credit, agent.state)
    )
      continue;
    unitOfWork.amend(agent, (draft) => addIdentifiers(draft, identifiers));
    noteSameAgents(
      unitOfWork,
      idsOf([...identified.as(credit), ...identified.sharedWith(credit, agent), agent]),
      record,
    );
  }
}
