// Finds or creates the agent of each authority record of a batch, and then the agents that it is related to.
import { HIDDEN_UNTIL_CITED } from '../../../catalogue/library/hidden-until-cited';
import type { Rows } from '../../../catalogue/records/states';
import type { Draft } from '../../../catalogue/writing/draft';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import { sql } from '../../../database/sql';
import type { AuthorityFingerprint } from '../../../entities/authorities/authority-source';
import { Visibility } from '../../../entities/records/record-values';
import type { AgentAuthority, AgentHeading, AuthorityRecord } from '../../../formats/interchange';
import { groupBy, unique } from '../../../values/collections';
import { idsOf } from '../../../values/ids';
import { sameLife } from '../../../values/lives';
import { comparisonKey, digest, quoted } from '../../../values/text';
import { resemblesAny, withIdentifiers } from '../match/agent-identifiers';
import { noteSameAgents } from '../match/same-agents';
import type { ReportBuilder } from '../report';
import { describeAgent, namesIn } from './describing';
import { KnownAgents } from './known-agents';

export type IncomingAgent = AuthorityRecord<AgentAuthority> & { key: string; source: string };
type Agent = Draft<'Agent'>;

interface Described {
  record: IncomingAgent;
  agent: Agent;
  gave: AuthorityFingerprint['gave'];
  keptFields: string[];
}

const digestOf = ({ content, authority }: IncomingAgent): string => digest([content, authority]);

const isRowOf = (record: IncomingAgent, row: Pick<Rows['authorities'], 'source' | 'key'>): boolean =>
  row.key === record.key && (record.keyIsUnique || row.source === record.source);

const isOfSameFile = (record: IncomingAgent, { source, key }: Rows['authorities']): boolean =>
  record.keyIsUnique
    ? key.startsWith(record.key.slice(0, record.key.indexOf(')') + 1))
    : source === record.source;

/** Two records of one file are two agents, unless they have the very same heading: libraries do hold doubles. */
function mayDescribe(record: IncomingAgent, { state }: Agent): boolean {
  if (!state.authorities.some((row) => isOfSameFile(record, row))) return true;
  const { name, dates, qualifier } = record.authority;
  const hasSameLife =
    dates && state.dates
      ? sameLife({ dates }, state)
      : record.headingIsUnique === true && !dates && !state.dates && (qualifier ?? null) === state.qualifier;
  return hasSameLife && comparisonKey(name.name) === comparisonKey(state.names[0]?.name ?? '');
}

/** Counts the records that are unchanged. Resolves to the others, each with the agent that it described before. */
async function findChanged(
  unitOfWork: UnitOfWork,
  records: IncomingAgent[],
  report: ReportBuilder,
): Promise<Map<IncomingAgent, Agent | undefined>> {
  const rows = await unitOfWork.db.rows<{
    id: string;
    source: string;
    key: string;
    whole: string;
    isDeleted: boolean;
  }>(sql`
    SELECT own.id, s.source, s.key, s.fingerprint ->> 'whole' AS whole, own.deleted_at IS NOT NULL AS "isDeleted"
    FROM authority_source s JOIN record own ON own.id = s.record_id
    WHERE s.key = ANY (${records.map(({ key }) => key)}::text[]) AND own.merged_into_id IS NULL
    ORDER BY own.deleted_at DESC NULLS FIRST, own.id`);
  const byKey = groupBy(rows, ({ key }) => key);
  const changed = records.flatMap((record) => {
    const row = byKey.get(record.key)?.find((stored) => isRowOf(record, stored));
    if (row?.whole !== digestOf(record) || row.isDeleted) return { record, id: row?.id };
    report.count('unchanged', record, { id: row.id });
    return [];
  });
  const agents = await unitOfWork.openAll(
    'Agent',
    changed.flatMap(({ id }) => id ?? []),
  );
  const byId = new Map(agents.map((agent) => [agent.id, agent]));
  const result = new Map<IncomingAgent, Agent | undefined>();
  for (const { record, id = '' } of changed) {
    const agent = byId.get(id);
    // Unrelated files may share a name, and each have a record 1.
    const isSame =
      agent && (record.keyIsUnique || resemblesAny(namesIn(record.authority), agent.state.names));
    if (isSame && agent.state.deleted && agent.editedFields.has('deleted')) {
      report.warn(record.file, record.where, 'An editor has deleted its agent, which stays deleted.');
      report.count('unchanged', record, { id });
    } else result.set(record, isSame && !agent.state.deleted ? agent : undefined);
  }
  return result;
}

class AgentStage {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly known: KnownAgents,
    private readonly report: ReportBuilder,
    private readonly hidesNew: boolean,
  ) {}

  /** Undefined if the record must add nothing to its agent. */
  describe(record: IncomingAgent, former: Agent | undefined): Described | undefined {
    const { authority, file, where } = record;
    const found = [...this.known.identifiedAs(authority), ...this.known.namedAs(authority)].filter((agent) =>
      mayDescribe(record, agent),
    );
    const [existing, ...others] = unique([...(former ? [former] : []), ...found]);
    if (this.hidesNew && !former && existing?.stored.isPublic) {
      this.report.warn(
        file,
        where,
        `${quoted(authority.name.name)} is public, so a hidden record adds nothing to it.`,
      );
      this.report.count('unchanged', record, { id: existing.id });
      return undefined;
    }
    const agent = existing ?? this.create({ ...authority, identifiers: [] }, this.hidesNew);
    if (!this.hidesNew) noteSameAgents(this.unitOfWork, idsOf([agent, ...others]), record);
    const { authorities } = agent.state;
    const own = authorities.find((row) => isRowOf(record, row));
    const { identifiers, notes } = authority;
    const result = describeAgent(
      agent,
      authority,
      { names: namesIn(authority), identifiers, notes },
      { before: own?.fingerprint.gave, leads: authorities[0] === own },
    );
    this.storeSource({ record, agent, ...result });
    this.known.note(agent);
    // An agent that this run has made for a relation of an earlier batch is in the catalogue by now, and counts as updated.
    this.report.count(existing ? 'updated' : 'created', record, { id: agent.id });
    return { record, agent, ...result };
  }

  relate({ record, agent, gave, keptFields }: Described): void {
    const { authority, file, where } = record;
    const isEdited = agent.editedFields.has('agentRelations');
    const agentRelations = authority.relations.flatMap(({ agent: heading, relationType, description }) => {
      const [found] = [...this.known.identifiedAs(heading), ...this.known.namedAs(heading)];
      // The name of someone who is known only from a hidden agent's record must not be public.
      const other =
        found ?? (isEdited ? undefined : this.create(heading, agent.state.visibility === Visibility.HIDDEN));
      return other && other !== agent
        ? { relatedAgentId: other.id, agentRelationType: relationType, description }
        : [];
    });
    const result = describeAgent(agent, authority, { agentRelations }, { before: gave, leads: false });
    this.storeSource({ record, agent, ...result });
    const kept = [...keptFields, ...result.keptFields];
    if (kept.length > 0)
      this.report.warn(file, where, `These stay as an editor left them: ${kept.join(', ')}.`);
  }

  private create({ agentType, name, dates, qualifier, identifiers }: AgentHeading, isHidden: boolean): Agent {
    const agent = this.unitOfWork.create('Agent', {
      ...{ agentType, dates, qualifier, names: namesIn({ name, agentType }) },
      identifiers: withIdentifiers([], identifiers),
      ...(isHidden && HIDDEN_UNTIL_CITED),
    });
    this.report.hidden.records += Number(isHidden);
    this.known.note(agent);
    return agent;
  }

  /** An editor's merge changes this list too, which must not stop the record from being kept up to date. */
  private storeSource({ record, agent, gave }: Described): void {
    const { source, key, format, content } = record;
    const row = { source, key, format, content, fingerprint: { whole: digestOf(record), gave } };
    const { authorities } = agent.state;
    const index = authorities.findIndex((other) => isRowOf(record, other));
    agent.derive({ authorities: index < 0 ? [...authorities, row] : authorities.with(index, row) });
  }
}

/** The caller flushes. */
export async function stageAgents(
  unitOfWork: UnitOfWork,
  records: IncomingAgent[],
  report: ReportBuilder,
  hidesNew: boolean,
): Promise<void> {
  const changed = records.length > 0 ? await findChanged(unitOfWork, records, report) : undefined;
  if (!changed?.size) return;
  const authorities = [...changed.keys()].map(({ authority }) => authority);
  const related = authorities.flatMap(({ relations }) => relations.map(({ agent }) => agent));
  const stage = new AgentStage(
    unitOfWork,
    await KnownAgents.open(unitOfWork, authorities, related),
    report,
    hidesNew,
  );
  const described = [...changed].flatMap(([record, former]) => stage.describe(record, former) ?? []);
  for (const one of described) stage.relate(one);
}
