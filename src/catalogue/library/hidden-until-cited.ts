// A work, an expression, an agent or a series that is made for a hidden record would give that record away. So it is hidden
// too, and marked `hiddenUntilCited`. It becomes public as soon as a public record needs it, so an editor has only the book or
// the unit to publish. Whoever sets its visibility by hand removes the mark, and then it stays as they set it.
//
//   import a hidden book     Work (hidden until cited) → Expression (the same) → Manifestation (hidden), and Agent (the same)
//   publish the book         all four are public
//   hide the Agent by hand   the agent stays hidden, whichever books credit it
import type { Queryable } from '../../database/database';
import { raw, sql } from '../../database/sql';
import { Agent } from '../../entities/agents/agent';
import { Series } from '../../entities/library/series';
import { type RecordKind, Visibility } from '../../entities/records/record-values';
import { append, remembered } from '../../values/collections';
import { idsOf } from '../../values/ids';
import type { Lists } from '../records/states';
import { chainLinks, edges } from '../relations/edges';
import { links } from '../relations/links';
import type { Draft } from '../writing/draft';
import type { UnitOfWork } from '../writing/unit-of-work';
import type { WriteSteps } from '../writing/write-steps';
import { AgentRelation } from '../../entities/agents/agent-relation';

/** Those that cite come before those that they cite. */
export const CITED_KINDS = ['Expression', 'Work', 'Series', 'Agent'] as const satisfies RecordKind[];

export const HIDDEN_UNTIL_CITED = { visibility: Visibility.HIDDEN, hiddenUntilCited: true };

/** A relation from a public agent publishes nobody. */
const CITING_EDGES = raw(
  edges(
    links.filter(({ holder, target }) => (target === Agent && holder !== AgentRelation) || target === Series),
  ),
);
export const CITING_FIELDS = [
  'contributions',
  'series',
  'contents',
  'relations',
  'creatorId',
  'expressionId',
  'visibility',
  'deleted',
];

const isString = (value: unknown): value is string => typeof value === 'string';
export const parentIdsOf = ({ fields }: Draft): string[] =>
  chainLinks.map(({ property }) => fields[property]).filter(isString);

function citedIdsOf(draft: Draft): string[] {
  const { contributions = [], series = [], contents = [] } = draft.state as Partial<Lists>;
  const { creatorId, expressionId, workId } = draft.fields;
  return [
    ...contributions.map(({ agentId }) => agentId),
    ...series.map(({ seriesId }) => seriesId),
    ...[creatorId, expressionId, workId, ...contents.map((entry) => entry.expressionId)].filter(isString),
  ];
}

/** Marks the new records that only hidden ones cite, before they are stored, so that they are never public. */
async function hideNewRecords(unitOfWork: UnitOfWork): Promise<void> {
  const drafts = unitOfWork.openDrafts;
  const undecided = drafts.filter(
    (draft) =>
      draft.isNew &&
      draft.is(...CITED_KINDS) &&
      !draft.assigned.has('visibility') &&
      !draft.fields.alwaysPublic,
  );
  if (undecided.length === 0) return;
  const closedIds = drafts.flatMap(parentIdsOf).filter((id) => !unitOfWork.opened(id));
  const hiddenParents =
    closedIds.length === 0
      ? []
      : await unitOfWork.db.rows<{ id: string }>(
          sql`SELECT id FROM record WHERE id = ANY (${closedIds}::uuid[]) AND NOT is_public`,
        );
  const isMarked = ({ state }: Draft): boolean => state.visibility === Visibility.HIDDEN;
  if (hiddenParents.length === 0 && !drafts.some(isMarked)) return;

  const hidden = new Map(hiddenParents.map(({ id }) => [id, true]));
  const isUnderHidden = (draft: Draft): boolean =>
    parentIdsOf(draft).some((id) =>
      remembered(hidden, id, () => {
        // Set first, since a cycle of parents is refused only later.
        hidden.set(id, false);
        const parent = unitOfWork.opened(id);
        return parent !== undefined && (isMarked(parent) || isUnderHidden(parent));
      }),
    );
  const citersOf = new Map<string, Draft[]>();
  for (const draft of drafts) for (const id of citedIdsOf(draft)) append(citersOf, id, draft);
  // A parent follows only its children's own setting, since they are hidden through it anyway.
  const hides = (citer: Draft, { id }: Draft): boolean =>
    isMarked(citer) || (!parentIdsOf(citer).includes(id) && isUnderHidden(citer));
  for (const kind of CITED_KINDS)
    for (const draft of undecided)
      if (draft.kind === kind && citersOf.get(draft.id)?.every((citer) => hides(citer, draft)))
        draft.derive(HIDDEN_UNTIL_CITED);
}

/** The marked records that these records need: the parents of a published manifestation, and what a public record cites or contains. */
async function findNeeded(db: Queryable, ids: string[]): Promise<string[]> {
  const needed = await db.rows<{ id: string }>(sql`
    WITH given AS MATERIALIZED (
      SELECT id, is_public FROM record WHERE id = ANY (${ids}::uuid[]) AND visibility = ${Visibility.PUBLIC} AND deleted_at IS NULL
    ) SELECT id FROM record WHERE EXISTS (SELECT FROM record WHERE hidden_until_cited) AND hidden_until_cited AND id = ANY (ARRAY(
      SELECT unnest(ARRAY[e.id, e.work_id]) FROM manifestation m JOIN expression e ON e.id = m.expression_id JOIN record r ON r.id = e.id
      WHERE m.id = ANY (ARRAY(SELECT id FROM given WHERE NOT is_public)) AND (r.hidden_until_cited OR r.visibility = ${Visibility.PUBLIC})
      UNION SELECT unnest(ARRAY[e.id, e.work_id]) FROM contents_entry c JOIN expression e ON e.id = c.expression_id JOIN record r ON r.id = e.id
      WHERE c.record_id = ANY (ARRAY(SELECT id FROM given WHERE is_public)) AND (r.hidden_until_cited OR r.visibility = ${Visibility.PUBLIC})
      UNION SELECT w.id FROM work_relation l JOIN work w ON w.id = l.related_work_id
      WHERE l.record_id = ANY (ARRAY(SELECT id FROM given WHERE is_public)) AND w.match_scope IS NULL
        AND NOT EXISTS (SELECT FROM expression e JOIN manifestation m ON m.expression_id = e.id WHERE e.work_id = w.id)
      UNION SELECT target FROM ${CITING_EDGES} edge WHERE holder = ANY (ARRAY(SELECT id FROM given WHERE is_public))
    ))`);
  return idsOf(needed);
}

/** Those of these agents and series that a public record cites. A revert may have brought their mark back. */
async function findCited(db: Queryable, ids: string[]): Promise<string[]> {
  const cited = await db.rows<{ id: string }>(sql`
    SELECT DISTINCT target AS id FROM ${CITING_EDGES} edge JOIN record r ON r.id = edge.holder
    WHERE target = ANY (${ids}::uuid[]) AND r.is_public`);
  return idsOf(cited);
}

export function hiddenUntilCitedSteps(): WriteSteps {
  let backlog: string[] = [];
  return {
    async validate(unitOfWork) {
      for (const draft of await unitOfWork.open(backlog.splice(0, unitOfWork.batchSize)))
        if (draft.state.hiddenUntilCited)
          draft.derive({ visibility: Visibility.PUBLIC, hiddenUntilCited: false });
      for (const draft of unitOfWork.openDrafts) {
        const isSetByHand = draft.assigned.has('visibility') && !draft.assigned.has('hiddenUntilCited');
        if (draft.state.hiddenUntilCited && isSetByHand) draft.derive({ hiddenUntilCited: false });
        if (draft.state.hiddenUntilCited && draft.fields.alwaysPublic)
          draft.derive({ visibility: Visibility.PUBLIC, hiddenUntilCited: false });
      }
      await hideNewRecords(unitOfWork);
    },
    async afterWrite({ db, changed }, visibilityChanged) {
      const citing = changed.filter((draft) => CITING_FIELDS.some((field) => draft.changes(field)));
      const ids = [...idsOf(citing), ...visibilityChanged];
      if (ids.length > 0) backlog = backlog.concat(await findNeeded(db, ids));
      const marked = changed.filter(
        (draft) => draft.assigned.has('hiddenUntilCited') && draft.state.hiddenUntilCited && !draft.isNew,
      );
      if (marked.length > 0) backlog = backlog.concat(await findCited(db, idsOf(marked)));
    },
    hasBacklog: () => backlog.length > 0,
  };
}
