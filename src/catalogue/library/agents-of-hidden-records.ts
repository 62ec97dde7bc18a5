// In oral history, the name of an informant is often the secret. So an agent who is credited only on hidden records is
// hidden too, however that came about, unless an editor has made them `alwaysPublic`. hidden-until-cited.ts publishes
// the agent again when a public record credits them.
//
//   credited on                      the agent is
//   nothing                          public
//   a hidden interview               hidden
//   that, and a public disc          public
import { Agent } from '../../entities/agents/agent';
import { ChangeOrigin } from '../../entities/history/changeset';
import { type Link, links } from '../relations/links';
import { edges } from '../relations/edges';
import type { Queryable } from '../../database/database';
import { raw, type SqlFragment, sql } from '../../database/sql';
import { Visibility } from '../../entities/records/record-values';
import { idsOf } from '../../values/ids';
import type { Fields } from '../records/states';
import { referencesIn } from '../relations/references';
import type { Draft } from '../writing/draft';
import { idList, lockRecords } from '../writing/record-locks';
import type { UnitOfWork } from '../writing/unit-of-work';
import type { WriteSteps } from '../writing/write-steps';
import { HIDDEN_UNTIL_CITED } from './hidden-until-cited';
import { AgentRelation } from '../../entities/agents/agent-relation';

/** A relation from another agent is no credit: being someone's sister must not keep an informant public. */
const isCredit = ({ holder, target }: Link): boolean => target === Agent && holder !== AgentRelation;

const CREDIT_EDGES = raw(edges(links.filter(isCredit)));

/** A subquery of the agents on those of the `holders`, a condition on `record`, that are not public. */
const creditedOnHidden = (holders: SqlFragment): SqlFragment => sql`
  SELECT target FROM ${CREDIT_EDGES} edge
  WHERE holder = ANY (ARRAY(SELECT id FROM record WHERE NOT is_public AND ${holders}))`;

/** True or null. It stops at the first such record, since a publisher may have thousands. */
const isCreditedOn = (condition: SqlFragment): SqlFragment => sql`(
  SELECT true FROM ${CREDIT_EDGES} edge
  WHERE edge.target = a.id AND (SELECT ${condition} FROM record WHERE id = edge.holder) LIMIT 1)`;

/** Those of the `candidates`, a subquery of ids, that are public agents and must not be. */
async function findExposed(db: Queryable, candidates: SqlFragment): Promise<string[]> {
  const exposed = await db.rows<{ id: string }>(sql`
    SELECT a.id FROM agent a JOIN record r USING (id)
    WHERE a.id = ANY (ARRAY(${candidates})) AND r.is_public AND NOT a.always_public
      AND ${isCreditedOn(sql`is_public`)} IS NULL AND ${isCreditedOn(sql`deleted_at IS NULL`)}`);
  return idsOf(exposed);
}

/** Looks again once the agents are locked, since another writer may have credited them meanwhile. */
async function hideExposed(unitOfWork: UnitOfWork, ids: string[]): Promise<void> {
  await unitOfWork.open(ids);
  for (const id of await findExposed(unitOfWork.db, idList(ids))) {
    const draft = unitOfWork.opened(id);
    if (!draft?.fields.alwaysPublic) draft?.derive(HIDDEN_UNTIL_CITED);
  }
}

/** The agents that a draft may expose by itself: the agent that it is, or those that it no longer credits. */
function agentIdsAffectedBy(draft: Draft): string[] {
  if (draft.isNew) return [];
  if (draft.is('Agent'))
    return ['visibility', 'alwaysPublic', 'deleted'].some((field) => draft.changes(field)) ? [draft.id] : [];
  const kept = agentIdsIn(draft, draft.fields);
  return agentIdsIn(draft, draft.stored.state).filter((id) => !kept.includes(id));
}

const agentIdsIn = ({ kind }: Draft, state: Fields): string[] =>
  idsOf(referencesIn(kind, state).filter(({ link }) => isCredit(link)));

/** A draft that was public and is not hidden itself is among `visibilityChanged` if a parent hides it. */
const mayBeHidden = ({ isNew, stored, state }: Draft): boolean =>
  state.visibility === Visibility.HIDDEN || !(isNew || stored.isPublic);

export function agentsOfHiddenRecordsSteps(): WriteSteps {
  let backlog: string[] = [];
  return {
    async validate(unitOfWork) {
      if (backlog.length > 0) await hideExposed(unitOfWork, backlog.splice(0, unitOfWork.batchSize));
    },
    async afterWrite({ db, changed, changeset }, visibilityChanged) {
      const hidden = changed.filter(
        (draft) => mayBeHidden(draft) && agentIdsIn(draft, draft.fields).length > 0,
      );
      const holderIds = [...visibilityChanged, ...idsOf(hidden)];
      const agentIds = changed.flatMap(agentIdsAffectedBy);
      if (holderIds.length + agentIds.length === 0) return;
      const candidates = sql`${idList(agentIds)} UNION ${creditedOnHidden(sql`id = ANY (${holderIds}::uuid[])`)}`;
      // Without the lock, two editors who each hide one of an agent's two records would each see the other as public.
      // An import would hold it for too long.
      if (changeset.origin !== ChangeOrigin.IMPORT) await lockRecords(db, candidates, 'amend');
      backlog = backlog.concat(await findExposed(db, candidates));
    },
    hasBacklog: () => backlog.length > 0,
  };
}

/** The agents that break the rule, as those of a catalogue from the first release may. */
export const findExposedAgents = (db: Queryable): Promise<string[]> =>
  findExposed(db, creditedOnHidden(sql`true`));

export const hideExposedAgents = async (unitOfWork: UnitOfWork, ids: string[]): Promise<void> =>
  unitOfWork.changeInBatches(ids, (drafts) => hideExposed(unitOfWork, idsOf(drafts)));
