import { Refusal, RefusalCode } from '../../values/errors';
import { idsOf } from '../../values/ids';
import { type AgentType, NameKind, typedName } from '../../values/names';
import { comparisonKey, quoted } from '../../values/text';
import { differInTone } from '../../values/tone-marks';
import type { Queryable } from '../../database/database';
import { raw, sql } from '../../database/sql';
import { sees } from '../access/policy';
import type { Viewer } from '../access/viewer';
import { idList, lockCited } from '../writing/record-locks';
import type { UnitOfWork } from '../writing/unit-of-work';
import { unique, groupBy, append } from '../../values/collections';
import { together } from '../writing/together';
import { lockNewNames } from './name-locks';

/** The agents that a write has created and not stored yet, by the comparison keys of their names. */
const createdByUnitOfWork = new WeakMap<UnitOfWork, Map<string, { id: string; name: string }[]>>();

interface Namesake {
  id: string;
  key: string;
  name: string;
  isLabel: boolean;
}

const findAlike = (db: Queryable, viewer: Viewer, keys: string[]): Promise<Namesake[]> =>
  db.rows<Namesake>(sql`
    SELECT record_id AS id, key, name, ordinal = 0 AS "isLabel" FROM agent_name n
    WHERE key = ANY (${unique(keys)}::text[]) AND ${raw(sees(viewer, 'n.record_id'))}`);

/** Looks again after locking, since an agent may have been deleted, merged or renamed while this waited for it. */
const lockAlike = together(async ({ db, viewer }, keys: string[]) => {
  for (let lockedIds = new Set<string>(); ;) {
    const found = await findAlike(db, viewer, keys);
    if (found.every(({ id }) => lockedIds.has(id))) return groupBy(found, ({ key }) => key);
    lockedIds = new Set(idsOf(found));
    await lockCited(db, idList([...lockedIds]));
  }
});

const inSameTone = (alike: Namesake[] = [], name: string): Namesake[] =>
  alike.filter((other) => !differInTone(other.name, name));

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
  return onlyOne(inSameTone(await findAlike(db, viewer, [comparisonKey(name)]), name), name, field);
}

/** The id of a new agent, whoever else has the name. A write that asks for one name several times gets one agent. */
export function createAgent(unitOfWork: UnitOfWork, typed: string, agentType: AgentType): string {
  const name = typedName(typed, agentType);
  const key = comparisonKey(name.name);
  const created = createdByUnitOfWork.get(unitOfWork) ?? new Map<string, { id: string; name: string }[]>();
  createdByUnitOfWork.set(unitOfWork, created);
  const known = created.get(key)?.find((other) => !differInTone(other.name, name.name));
  if (known) return known.id;
  const { id } = unitOfWork.create('Agent', {
    agentType,
    names: [{ ...name, nameKind: NameKind.PREFERRED, identifies: true }],
  });
  append(created, key, { id, name: name.name });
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
  const lockNamesakes = async (): Promise<Namesake[]> =>
    inSameTone((await lockAlike(unitOfWork, [key])).get(key), name.name);
  let matches = await lockNamesakes();
  if (matches.length === 0) {
    await lockNewNames(unitOfWork, [key]);
    matches = await lockNamesakes();
  }
  return onlyOne(matches, name.name, field) ?? createAgent(unitOfWork, typed, agentType);
}
