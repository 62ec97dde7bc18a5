import { Refusal, RefusalCode } from '../../values/errors';
import { idsOf } from '../../values/ids';
import { AgentType, NameKind, typedName } from '../../values/names';
import { comparisonKey, quoted } from '../../values/text';
import { differInTone } from '../../values/tone-marks';
import type { Queryable } from '../../database/database';
import { Lock } from '../../database/locks';
import { raw, sql } from '../../database/sql';
import { sees } from '../access/policy';
import type { Viewer } from '../access/viewer';
import { idList, lockCited } from '../writing/record-locks';
import type { UnitOfWork } from '../writing/unit-of-work';

/** The agents that a write has created and not stored yet, with their names. */
const createdByUnitOfWork = new WeakMap<UnitOfWork, { id: string; key: string; name: string }[]>();

interface Namesake {
  id: string;
  name: string;
  isLabel: boolean;
}

async function findNamesakes(db: Queryable, viewer: Viewer, name: string): Promise<Namesake[]> {
  const alike = await db.rows<Namesake>(sql`
    SELECT record_id AS id, name, ordinal = 0 AS "isLabel" FROM agent_name n
    WHERE key = ${comparisonKey(name)} AND ${raw(sees(viewer, 'n.record_id'))}`);
  return alike.filter((other) => !differInTone(other.name, name));
}

/** Looks again after locking, since an agent may have been deleted, merged or renamed while this waited for it. */
async function lockNamesakes({ db, viewer }: UnitOfWork, name: string): Promise<Namesake[]> {
  for (let lockedIds: string[] = []; ;) {
    const found = await findNamesakes(db, viewer, name);
    if (found.every(({ id }) => lockedIds.includes(id))) return found;
    lockedIds = idsOf(found);
    await lockCited(db, idList(lockedIds));
  }
}

/** An agent who is shown under the name goes before one for whom it is only another name. */
function onlyOne(matches: Namesake[], name: string, field: string[]): string | undefined {
  const labelled = matches.filter(({ isLabel }) => isLabel);
  const [found, another] = labelled.length > 0 ? labelled : matches;
  if (another)
    throw new Refusal(
      RefusalCode.CONFLICT,
      field,
      `Several agents are called ${quoted(name)}. Give an agentId.`,
    );
  return found?.id;
}

/** The id of the agent that `findOrCreateAgent` would find. It writes and locks nothing. */
export async function findAgent(
  db: Queryable,
  viewer: Viewer,
  typed: string,
  agentType: AgentType,
  field: string[],
): Promise<string | undefined> {
  const { name } = typedName(typed, agentType);
  return onlyOne(await findNamesakes(db, viewer, name), name, field);
}

/** The id of a new agent, whoever else has the name. A write that asks for one name several times gets one agent. */
export function createAgent(unitOfWork: UnitOfWork, typed: string, agentType: AgentType): string {
  const name = typedName(typed, agentType);
  const key = comparisonKey(name.name);
  const created = createdByUnitOfWork.get(unitOfWork) ?? [];
  createdByUnitOfWork.set(unitOfWork, created);
  const known = created.find((other) => other.key === key && !differInTone(other.name, name.name));
  if (known) return known.id;
  const { id } = unitOfWork.create('Agent', {
    agentType,
    names: [{ ...name, nameKind: NameKind.PREFERRED, identifies: true }],
  });
  created.push({ id, key, name: name.name });
  return id;
}

/** The id of the agent who has this name, or of a new one if none has. Refuses if several have it. */
export async function findOrCreateAgent(
  unitOfWork: UnitOfWork,
  typed: string,
  agentType: AgentType,
  field: string[],
): Promise<string> {
  const name = typedName(typed, agentType);
  const key = comparisonKey(name.name);
  let matches = await lockNamesakes(unitOfWork, name.name);
  if (matches.length === 0) {
    // Two cataloguers who enter the same new author at once get one agent.
    await unitOfWork.db.rows(sql`SELECT pg_advisory_xact_lock(${raw(Lock.agentName)}, hashtext(${key}))`);
    matches = await lockNamesakes(unitOfWork, name.name);
  }
  return onlyOne(matches, name.name, field) ?? createAgent(unitOfWork, typed, agentType);
}
