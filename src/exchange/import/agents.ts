// Finds or makes the agent behind each credit.
import type { Rows } from '../../catalogue/records/states';
import type { Draft } from '../../catalogue/writing/draft';
import type { UnitOfWork } from '../../catalogue/writing/unit-of-work';
import { Visibility } from '../../entities/records/record-values';
import type { Credit, InterchangeRecord } from '../../formats/interchange';
import { groupBy, present, remembered, unique, uniqueBy } from '../../values/collections';
import { AgentType, NameKind } from '../../values/names';
import { comparisonKey, quoted } from '../../values/text';
import { completeLife, mayStillBe, peopleAmong } from './agent-lives';
import { clustersOf, type KeyOf, namesOf } from './agent-names';
import type { Arrival } from './recognition';
import type { Tally } from './report';

export type AgentIds = Map<Credit, string>;

/** What is needed of a record that credits agents, be it a publication or an archival unit. */
interface Credited extends Pick<Arrival, 'id' | 'known'> {
  record: Pick<InterchangeRecord, 'file' | 'where'> & { publication: { credits: Credit[] } };
  placement: { creators: Credit[] };
}

interface EarlierCredit {
  manifestationId: string;
  agentId: string;
  name: string;
  /** No record outside this run prints the agent's name so. */
  isOnlyUse: boolean;
}

function earlierCredits(unit: UnitOfWork, arrivals: Credited[]): Promise<EarlierCredit[]> {
  return unit.sql.rows<EarlierCredit>(
    `WITH level AS (
       SELECT m.id, unnest(ARRAY[m.id, e.id, e.work_id]) AS record_id
       FROM manifestation m JOIN expression e ON e.id = m.expression_id WHERE m.id = ANY ($1::uuid[])
     ) SELECT level.id AS "manifestationId", c.agent_id AS "agentId", c.credited_as AS name, NOT EXISTS (
       SELECT FROM contribution other WHERE other.agent_id = c.agent_id AND other.credited_as = c.credited_as
         AND other.record_id NOT IN (SELECT record_id FROM level)
     ) AS "isOnlyUse" FROM level JOIN contribution c USING (record_id) ORDER BY c.ordinal DESC`,
    [arrivals.filter(({ known }) => known).map(({ id }) => id)],
  );
}

/** `outdated` holds the spellings that only the records being corrected had. The source's new one replaces them. */
function addNames(
  agent: Draft<'Agent'>,
  names: Rows['names'][],
  agentType: AgentType,
  keyOf: KeyOf,
  outdated: Set<string>,
): void {
  const arriving = new Map(names.map((name) => [keyOf(name), name]));
  // A publisher is taken for a firm until the same name turns up as a person's.
  const nowPerson =
    agentType === AgentType.PERSON &&
    agent.state.agentType !== agentType &&
    !agent.keptFields.has('agentType');
  const kept = agent.state.names.map((name) => {
    const again = arriving.get(keyOf(name));
    if (!again) return name;
    const respelt =
      nowPerson || (outdated.has(`${agent.id} ${name.name}`) && agentType === agent.state.agentType);
    return {
      ...(respelt ? again : name),
      nameKind: name.nameKind,
      identifies: name.identifies || again.identifies,
    };
  });
  const added = names.map((name) =>
    name.nameKind === NameKind.PREFERRED ? { ...name, nameKind: NameKind.VARIANT } : name,
  );
  agent.set({ names: uniqueBy([...kept, ...added], keyOf), agentType: nowPerson ? agentType : undefined });
}

/** `Y. Wang and Y. Wang` are two people. The second is another agent, whom the name alone does not find. */
async function resolveNamesakes(unit: UnitOfWork, arrivals: Credited[], keyOf: KeyOf): Promise<AgentIds> {
  const namesakes = arrivals.flatMap(({ placement }) =>
    [
      ...groupBy(
        placement.creators.filter(({ agentType }) => agentType === AgentType.PERSON),
        (credit) => [credit.relatorCode, keyOf(credit.names[0]), credit.dates].join(),
      ).values(),
    ].flatMap((same) => same.slice(1).map((credit, turn) => ({ credit, turn, key: keyOf(credit.names[0]) }))),
  );
  if (namesakes.length === 0) return new Map();
  const known = await unit.sql.rows<{ slot: string; id: string }>(
    `SELECT n.key || ' ' || row_number() OVER (PARTITION BY n.key ORDER BY n.record_id) - 1 AS slot, n.record_id AS id
     FROM agent_name n JOIN record r ON r.id = n.record_id
     WHERE n.key = ANY ($1::text[]) AND n.ordinal = 0 AND NOT n.identifies AND r.deleted_at IS NULL`,
    [namesakes.map(({ key }) => key)],
  );
  const ids = new Map(known.map(({ slot, id }) => [slot, id]));
  const make = ({ names }: Credit): string =>
    unit.create('Agent', { names: [{ ...names[0], identifies: false }] }).id;
  return new Map(
    namesakes.map(({ credit, turn, key }) => [credit, remembered(ids, `${key} ${turn}`, () => make(credit))]),
  );
}

/** The records that no longer print the name of a hidden agent. A new name there is likely that agent's, corrected. */
function respellingHidden(
  arrivals: Credited[],
  earlier: EarlierCredit[],
  agents: Map<string, Draft<'Agent'>>,
): Map<string | undefined, Credited> {
  const hidden = groupBy(
    earlier.filter(({ agentId }) => agents.get(agentId)?.state.visibility === Visibility.HIDDEN),
    ({ manifestationId }) => manifestationId,
  );
  const dropsOne = ({ id, record }: Credited): boolean | undefined =>
    hidden
      .get(id)
      ?.some(({ name }) => record.publication.credits.every(({ creditedAs }) => creditedAs !== name));
  return new Map(arrivals.filter(dropsOne).map((arrival) => [arrival.id, arrival]));
}

export async function resolveAgents(unit: UnitOfWork, arrivals: Credited[], tally: Tally): Promise<AgentIds> {
  const keys = new Map<string, string>();
  const keyOf: KeyOf = ({ name }) => remembered(keys, name, () => comparisonKey(name));
  const ids = await resolveNamesakes(unit, arrivals, keyOf);
  const manifestationOf = new Map(
    arrivals.flatMap(({ id, record }) => record.publication.credits.map((credit) => [credit, id] as const)),
  );
  const clusters = clustersOf(
    [...manifestationOf.keys()].filter((credit) => !ids.has(credit)),
    keyOf,
  );

  const earlier = await earlierCredits(unit, arrivals);
  const known = await unit.sql.rows<{ key: string; id: string }>(
    `SELECT n.key, n.record_id AS id FROM agent_name n JOIN record r ON r.id = n.record_id
     WHERE n.key = ANY ($1::text[]) AND n.identifies AND r.deleted_at IS NULL ORDER BY n.key, n.ordinal, n.record_id`,
    [unique(keys.values())],
  );
  const opened = await unit.openAll('Agent', [
    ...known.map(({ id }) => id),
    ...earlier.map(({ agentId }) => agentId),
  ]);
  const drafts = new Map(opened.map((agent) => [agent.id, agent]));
  const byName = groupBy(known, ({ key }) => key);
  const bearersOf = (name: { name: string }): Draft<'Agent'>[] =>
    (byName.get(keyOf(name)) ?? []).map(({ id }) => drafts.get(id)).filter(present);
  // A name that a record printed before means the same agent, even one that an editor has renamed or deleted since.
  const agentBefore = new Map(
    earlier.map(({ manifestationId, name, agentId }) => [`${manifestationId} ${name}`, drafts.get(agentId)]),
  );
  const outdated = new Set(
    earlier.filter(({ isOnlyUse }) => isOnlyUse).map(({ agentId, name }) => `${agentId} ${name}`),
  );

  const suspects = respellingHidden(arrivals, earlier, drafts);

  const people = clusters.flatMap((cluster) => {
    const hasBearers = cluster.some(({ names }) => names.some((name) => byName.has(keyOf(name))));
    const bearers = (hasBearers ? namesOf(cluster, keyOf) : [])
      .filter(({ identifies }) => identifies)
      .flatMap(bearersOf);
    return peopleAmong(cluster, bearers).map((person) => ({ ...person, anyKnown: person.among(bearers) }));
  });

  for (const { life, credits, among, anyKnown } of people) {
    // Where the catalogue has two agents for these names, merging them is for an editor to decide.
    const agentOf = (credit: Credit): Draft<'Agent'> | undefined => {
      const before = agentBefore.get(`${manifestationOf.get(credit) ?? ''} ${credit.creditedAs}`);
      return before && mayStillBe(credit, before) ? before : (among(bearersOf(credit.names[0])) ?? anyKnown);
    };
    for (const [agent, ofAgent] of groupBy(credits, agentOf)) {
      const names = namesOf(ofAgent, keyOf);
      const agentType = ofAgent.some((credit) => credit.agentType === AgentType.PERSON)
        ? AgentType.PERSON
        : AgentType.ORGANISATION;
      if (agent) addNames(agent, names, agentType, keyOf, outdated);
      if (agent) completeLife(agent, life);
      const suspect = agent
        ? undefined
        : ofAgent.map((credit) => suspects.get(manifestationOf.get(credit))).find(present)?.record;
      if (suspect)
        tally.warn(
          suspect.file,
          suspect.where,
          `${quoted(names[0]?.name ?? '')} takes the place of a hidden agent, and is hidden too.`,
        );
      const { id } =
        agent ??
        unit.create('Agent', { agentType, names, ...life, visibility: suspect && Visibility.HIDDEN });
      for (const credit of ofAgent) ids.set(credit, id);
    }
  }
  return ids;
}

/** The credits as rows of a record. An agent holds each role once. */
export function contributionsOf(credits: Credit[], ids: AgentIds): Rows['contributions'][] {
  const rows = credits.map((credit) => ({
    agentId: ids.get(credit) ?? '',
    relatorCode: credit.relatorCode,
    creditedAs: credit.creditedAs,
  }));
  return uniqueBy(rows, ({ agentId, relatorCode }) => agentId + relatorCode);
}
