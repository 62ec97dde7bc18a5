// Finds or creates the agent for each credit.
import type { Rows } from '../../../catalogue/records/states';
import type { Draft } from '../../../catalogue/writing/draft';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import { sql } from '../../../database/sql';
import { Visibility } from '../../../entities/records/record-values';
import type { Credit, InterchangeRecord } from '../../../formats/interchange';
import { groupBy, present, remembered, unique, uniqueBy } from '../../../values/collections';
import { idsOf } from '../../../values/ids';
import { AgentType, NameKind } from '../../../values/names';
import { comparisonKey, quoted } from '../../../values/text';
import { differInTone } from '../../../values/tone-marks';
import { completeLife, lifeIn, mayStillBe, peopleAmong } from './agent-dates';
import {
  addIdentifiers,
  findIdentified,
  findStranger,
  identifiersOf,
  isOtherPerson,
  splitByIdentifiers,
} from './agent-identifiers';
import { inNominative } from './declined-credits';
import { IdentifiedAgents, noteOneAgent } from './other-names';
import { clusterCredits, type KeyOf, namesOf, withPrintedOriginalFirst } from './agent-names';
import type { IncomingRecord } from './source-records';
import type { ReportBuilder } from '../report';

export type AgentIds = Map<Credit, string>;

/** What is needed of a record that credits agents, be it a publication or an archival unit. */
interface CreditingRecord extends Pick<IncomingRecord, 'id' | 'stored' | 'isHidden'> {
  record: Pick<InterchangeRecord, 'file' | 'where'> & { publication: { credits: Credit[] } };
  parentLevels: { creators: Credit[] };
}

interface EarlierCredit {
  manifestationId: string;
  agentId: string;
  name: string;
  /** No record outside this batch spells the agent's name this way. */
  isOnlyUse: boolean;
}

function earlierCredits(
  unitOfWork: UnitOfWork,
  incomingRecords: CreditingRecord[],
): Promise<EarlierCredit[]> {
  const ids = incomingRecords.filter(({ stored }) => stored).map(({ id }) => id);
  return unitOfWork.db.rows<EarlierCredit>(
    sql`WITH level AS (
       SELECT m.id, unnest(ARRAY[m.id, e.id, e.work_id]) AS record_id
       FROM manifestation m JOIN expression e ON e.id = m.expression_id WHERE m.id = ANY (${ids}::uuid[])
     ) SELECT level.id AS "manifestationId", c.agent_id AS "agentId", c.credited_as AS name, NOT EXISTS (
       SELECT FROM contribution other WHERE other.agent_id = c.agent_id AND other.credited_as = c.credited_as
         AND other.record_id NOT IN (SELECT record_id FROM level)
     ) AS "isOnlyUse" FROM level JOIN contribution c USING (record_id) ORDER BY c.ordinal DESC`,
  );
}

/** Adds names to an existing agent. A spelling in `outdated` came only from records that are being corrected, and is replaced. */
export function addNames(
  agent: Draft<'Agent'>,
  names: Rows['names'][],
  agentType: AgentType,
  keyOf: KeyOf,
  outdated: Set<string>,
): void {
  const incomingNames = new Map(names.map((name) => [keyOf(name), name]));
  // A publisher is assumed to be an organisation until the same name is credited as a person.
  const nowPerson =
    agentType === AgentType.PERSON &&
    agent.state.agentType !== agentType &&
    !agent.editedFields.has('agentType');
  const kept = agent.state.names.map((name) => {
    const again = incomingNames.get(keyOf(name));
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
  const all = uniqueBy([...kept, ...added], keyOf);
  const isHeading = agent.state.authorities.length > 0;
  agent.set({
    names: isHeading ? all : withPrintedOriginalFirst(all, names, keyOf),
    agentType: nowPerson ? agentType : undefined,
  });
}

/** The authors `Y. Wang and Y. Wang` are two people. The second gets an agent of its own, which the name alone never matches. */
async function resolveNamesakes(
  unitOfWork: UnitOfWork,
  incomingRecords: CreditingRecord[],
  keyOf: KeyOf,
): Promise<AgentIds> {
  const namesakes = incomingRecords.flatMap(({ parentLevels }) =>
    [
      ...groupBy(
        parentLevels.creators.filter(({ agentType }) => agentType === AgentType.PERSON),
        (credit) => [credit.relatorCode, keyOf(credit.names[0]), credit.dates].join(),
      ).values(),
    ].flatMap((same) => same.slice(1).map((credit, turn) => ({ credit, turn, key: keyOf(credit.names[0]) }))),
  );
  if (namesakes.length === 0) return new Map();
  const known = await unitOfWork.db.rows<{ slot: string; id: string }>(
    sql`SELECT n.key || ' ' || row_number() OVER (PARTITION BY n.key ORDER BY n.record_id) - 1 AS slot, n.record_id AS id
     FROM agent_name n JOIN record r ON r.id = n.record_id
     WHERE n.key = ANY (${namesakes.map(({ key }) => key)}::text[]) AND n.ordinal = 0 AND NOT n.identifies AND r.deleted_at IS NULL`,
  );
  const ids = new Map(known.map(({ slot, id }) => [slot, id]));
  const make = ({ names }: Credit): string =>
    unitOfWork.create('Agent', { names: [{ ...names[0], identifies: false }] }).id;
  return new Map(
    namesakes.map(({ credit, turn, key }) => [credit, remembered(ids, `${key} ${turn}`, () => make(credit))]),
  );
}

/** The records that no longer credit a hidden agent by its name. A new name there is probably a corrected spelling, and must stay hidden. */
function recordsDroppingHiddenAgents(
  incomingRecords: CreditingRecord[],
  earlier: EarlierCredit[],
  agents: Map<string, Draft<'Agent'>>,
): Map<string | undefined, CreditingRecord> {
  const hidden = groupBy(
    earlier.filter(({ agentId }) => agents.get(agentId)?.state.visibility === Visibility.HIDDEN),
    ({ manifestationId }) => manifestationId,
  );
  const dropsOne = ({ id, record }: CreditingRecord): boolean | undefined =>
    hidden
      .get(id)
      ?.some(({ name }) => record.publication.credits.every(({ creditedAs }) => creditedAs !== name));
  return new Map(incomingRecords.filter(dropsOne).map((incoming) => [incoming.id, incoming]));
}

export async function resolveAgents(
  unitOfWork: UnitOfWork,
  incomingRecords: CreditingRecord[],
  report: ReportBuilder,
): Promise<AgentIds> {
  const keys = new Map<string, string>();
  const keyOf: KeyOf = ({ name }) => remembered(keys, name, () => comparisonKey(name));
  const ids = await resolveNamesakes(unitOfWork, incomingRecords, keyOf);
  for (const [credit, id] of ids) report.review?.noteAgent(credit, id, { isRepeated: true });
  // From here on, a credit in the genitive is replaced by a copy in the nominative.
  const origins = new Map(
    incomingRecords.flatMap(({ id, record }) =>
      record.publication.credits
        .filter((printed) => !ids.has(printed))
        .map((printed) => [inNominative(printed), { id, record, printed }] as const),
    ),
  );
  const ownerOf = (credit: Credit): string | undefined => origins.get(credit)?.id;
  const clusters = clusterCredits([...origins.keys()], keyOf);

  const earlier = await earlierCredits(unitOfWork, incomingRecords);
  const known = await unitOfWork.db.rows<{ key: string; name: string; id: string }>(
    sql`SELECT n.key, n.name, n.record_id AS id FROM agent_name n JOIN record r ON r.id = n.record_id
     WHERE n.key = ANY (${unique(keys.values())}::text[]) AND n.identifies AND r.deleted_at IS NULL ORDER BY n.key, n.ordinal, n.record_id`,
  );
  const existing = await unitOfWork.readAll('Agent', [
    ...known.map(({ id }) => id),
    ...earlier.map(({ agentId }) => agentId),
    ...(await findIdentified(unitOfWork.db, [...origins.keys()])),
  ]);
  const identified = new IdentifiedAgents(existing);
  const drafts = new Map(existing.map((agent) => [agent.id, agent]));
  const byName = groupBy(known, ({ key }) => key);
  const agentsNamed = (name: { name: string }): Draft<'Agent'>[] =>
    (byName.get(keyOf(name)) ?? [])
      .filter((other) => !differInTone(other.name, name.name))
      .map(({ id }) => drafts.get(id))
      .filter(present);
  // A name that a record printed before means the same agent, even one that an editor has renamed or deleted since.
  const agentBefore = new Map(
    earlier.map(({ manifestationId, name, agentId }) => [`${manifestationId} ${name}`, drafts.get(agentId)]),
  );
  const formerAgentOf = (credit: Credit): Draft<'Agent'> | undefined =>
    agentBefore.get(`${ownerOf(credit) ?? ''} ${credit.creditedAs}`);
  const outdated = new Set(
    earlier.filter(({ isOnlyUse }) => isOnlyUse).map(({ agentId, name }) => `${agentId} ${name}`),
  );

  const dropsHiddenAgent = recordsDroppingHiddenAgents(incomingRecords, earlier, drafts);

  const people = clusters.flatMap((cluster) => {
    const isKnownName = cluster.some(({ names }) => names.some((name) => byName.has(keyOf(name))));
    const declined = cluster.flatMap(({ names }) =>
      names.filter((name) => name.isDoubtful && name.identifies),
    );
    const names = isKnownName
      ? [...namesOf(cluster, keyOf), ...declined].filter(({ identifies }) => identifies)
      : [];
    const namesakes = names.flatMap(agentsNamed);
    return peopleAmong(cluster, namesakes).flatMap((person, _, all) =>
      (person.life.dates ? [person.credits] : splitByIdentifiers(person.credits)).map(
        (credits, __, parts) => {
          const own = { ...person.life, identifiers: identifiersOf(credits) };
          const findAmong = (agents: Draft<'Agent'>[]): Draft<'Agent'> | undefined =>
            person.findAmong(agents.filter(({ state }) => !isOtherPerson(own, state)));
          return {
            ...{ life: person.life, credits, findAmong },
            anyKnown: credits.flatMap((credit) => identified.as(credit))[0] ?? findAmong(namesakes),
            hasNamesakes: namesakes.length > 0 || all.length > 1 || parts.length > 1,
          };
        },
      ),
    );
  });

  const hiddenIds = new Set<string | undefined>(idsOf(incomingRecords.filter(({ isHidden }) => isHidden)));
  for (const { life: fullLife, credits, findAmong, anyKnown, hasNamesakes } of people) {
    const agentOf = (credit: Credit): Draft<'Agent'> | undefined => {
      const before = formerAgentOf(credit);
      return before && mayStillBe(credit, before)
        ? before
        : (identified.as(credit)[0] ?? findAmong(agentsNamed(credit.names[0])) ?? anyKnown);
    };
    for (const [agent, ofAgent] of groupBy(credits, agentOf)) {
      // The names and dates that only hidden records give would give those records away on a public agent's page.
      const shown = ofAgent.filter((credit) => !hiddenIds.has(ownerOf(credit)));
      const telling = agent?.stored.isPublic === true || shown.length > 0 ? shown : ofAgent;
      const names = namesOf(telling, keyOf);
      const life = telling.length === ofAgent.length ? fullLife : lifeIn(telling);
      const agentType = telling.some((credit) => credit.agentType === AgentType.PERSON)
        ? AgentType.PERSON
        : AgentType.ORGANISATION;
      const identifiers = identifiersOf(telling);
      const identifiedCredits = new Set(
        ofAgent.filter((credit) => agent && identified.as(credit).includes(agent)),
      );
      const stranger = findStranger(telling, agent?.state.names ?? names.slice(0, 1));
      const doubtful = stranger && origins.get(stranger)?.record;
      if (doubtful)
        report.warn(
          doubtful.file,
          doubtful.where,
          `${quoted(stranger.creditedAs)} is taken to be ${quoted((agent?.state.names ?? names)[0]?.name ?? '')}, since they have the same identifier. If that is mistyped, correct it and import the file again.`,
        );
      unitOfWork.amend(agent, (draft) => {
        addIdentifiers(draft, identifiers);
        addNames(draft, names, agentType, keyOf, outdated);
        completeLife(draft, life);
      });
      const replacesHidden = agent
        ? undefined
        : ofAgent.map((credit) => dropsHiddenAgent.get(ownerOf(credit))).find(present)?.record;
      if (replacesHidden)
        report.warn(
          replacesHidden.file,
          replacesHidden.where,
          `${quoted(names[0]?.name ?? '')} takes the place of a hidden agent, and is hidden too.`,
        );
      const own =
        agent ??
        unitOfWork.create('Agent', {
          agentType,
          names,
          identifiers,
          ...life,
          visibility: replacesHidden && Visibility.HIDDEN,
        });
      for (const credit of ofAgent) {
        const { printed = credit, record } = origins.get(credit) ?? {};
        ids.set(printed, own.id);
        if (record && !hiddenIds.has(ownerOf(credit)))
          noteOneAgent(
            unitOfWork,
            { credit, record, agent: own },
            { identified, agentsNamed, findAmong, keyOf },
          );
        report.review?.noteAgent(printed, own.id, {
          agent,
          isIdentified: identifiedCredits.has(credit),
          hasNamesakes,
          isAsBefore: agent === formerAgentOf(credit),
        });
      }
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
