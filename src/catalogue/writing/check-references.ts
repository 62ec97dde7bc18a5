// Checks the references that a write adds: the target must exist, be of the right kind, and not make a cycle of parents.
import type { Queryable } from '../../database/database';
import { holdLock, Lock } from '../../database/locks';
import { sql } from '../../database/sql';
import { tableOf } from '../../database/tables';
import { ArchivalUnit } from '../../entities/archive/archival-unit';
import type { RecordKind } from '../../entities/records/record-values';
import { groupBy, remembered, unique } from '../../values/collections';
import { checking, invalid, Refusal, RefusalCode } from '../../values/errors';
import { isId } from '../../values/ids';
import { snakeCase } from '../../values/text';
import { isEditor, type Viewer } from '../access/viewer';
import { withArticle } from '../records/kind-names';
import { kinds, kindsOf } from '../records/kinds';
import { type Reference, referencesIn } from '../relations/references';
import type { Link } from '../relations/links';
import type { Draft } from './draft';
import { idList, lockCited } from './record-locks';
import type { UnitOfWork } from './unit-of-work';
import { together } from './together';

export type NewReference = Reference & { draft: Draft };

/** The references that a draft did not have before. Those of a restored record to its parents count as new, so that they are checked. */
export function newReferences(draft: Draft): NewReference[] {
  const before = draft.stored.state;
  if (draft.state === before) return [];
  const restored = before.deleted && !draft.state.deleted;
  const had = new Set(referencesIn(draft.kind, before).map(({ link, id }) => link.property + id));
  return referencesIn(draft.kind, draft.state)
    .filter(({ link, id }) => !had.has(link.property + id) || (restored && (link.chain ?? link.needed)))
    .map(({ link, list, field, id }) => ({ link, list, field, id, draft }));
}

export interface Target {
  kind: RecordKind;
  deleted: boolean;
  mergedIntoId?: string | null;
  /** It is hidden, and the unit of work has not opened it. */
  isUnseen?: boolean;
}

/** Refuses an id that does not lead to a record of one of the kinds. */
export function requireKind<Found extends { kind: RecordKind }>(
  target: Found | undefined,
  allowed: readonly RecordKind[],
  field: string[],
): Found {
  if (!target) throw new Refusal(RefusalCode.NOT_FOUND, field, 'No record has this id.');
  if (allowed.includes(target.kind)) return target;
  const wanted = allowed.map(withArticle).join(' or ') || 'nothing';
  throw invalid(field, `This is the id of ${withArticle(target.kind)}, and ${wanted} is needed here.`);
}

export function requireLive({ kind, deleted }: Target, field: string[]): void {
  if (deleted)
    throw new Refusal(
      RefusalCode.NOT_FOUND,
      field,
      `That ${kind.toLowerCase()} is deleted. Restore it first.`,
    );
}

/**
 * Looks up those of the records that the writer may see. They stay locked, so that none is deleted or hidden
 * between this check and the commit.
 */
export async function findTargets(
  unitOfWork: UnitOfWork,
  ids: string[],
  evenHidden = isEditor(unitOfWork.viewer),
): Promise<Map<string, Target>> {
  const targets = new Map<string, Target>();
  const outside: string[] = [];
  for (const id of unique(ids)) {
    const draft = unitOfWork.opened(id);
    if (draft)
      targets.set(id, {
        kind: draft.kind,
        deleted: draft.state.deleted,
        mergedIntoId: draft.state.mergedIntoId,
      });
    else if (isId(id)) outside.push(id);
  }
  if (outside.length === 0) return targets;
  await lockCited(unitOfWork.db, idList(outside));
  const rows = await unitOfWork.db.rows<Target & { id: string }>(sql`
    SELECT id, kind, deleted_at IS NOT NULL AS deleted, merged_into_id AS "mergedIntoId", NOT is_public AS "isUnseen"
    FROM record WHERE id = ANY (${outside}::uuid[]) AND (is_public OR ${evenHidden})`);
  for (const row of rows) targets.set(row.id, row);
  return targets;
}

/** `findTargets`, hidden records included, in one statement for all who ask at the same moment. */
const findTargetsTogether = together((unitOfWork, ids: string[]) => findTargets(unitOfWork, ids, true));

/** Looks up one of the records that `findTargets` would. The inputs of thousands of records can ask at once. */
export async function findTarget(unitOfWork: UnitOfWork, id: string): Promise<Target | undefined> {
  const target = (await findTargetsTogether(unitOfWork, [id])).get(id);
  return target?.isUnseen && !isEditor(unitOfWork.viewer) ? undefined : target;
}

/**
 * Checks that an id refers to a record of one of the kinds that is not deleted, and returns the id to store. For a
 * merged record, that is the id of the record that it was merged into.
 */
export async function resolveLink(
  unitOfWork: UnitOfWork,
  id: string,
  allowed: readonly RecordKind[],
  field: string[],
): Promise<string> {
  const named = (await findTargetsTogether(unitOfWork, [id])).get(id);
  const targetId = named?.mergedIntoId ?? id;
  const target = targetId === id && !named?.isUnseen ? named : await findTarget(unitOfWork, targetId);
  requireLive(requireKind(target, allowed, field), field);
  return targetId;
}

export const cycle = (field: string[]): Refusal => invalid(field, 'This would put the record inside itself.');

/** `targets` must include hidden records. */
export function checkTargets(viewer: Viewer, references: NewReference[], targets: Map<string, Target>): void {
  // A reference that a rule derived, such as the folder of a new file, may lead to a record that the writer cannot see.
  const mayKnow = (id: string): boolean =>
    isEditor(viewer) ||
    !targets.get(id)?.isUnseen ||
    references.some((other) => other.id === id && !other.draft.assigned.has(other.field[0] ?? ''));
  const allowedByLink = new Map<Link, RecordKind[]>();
  for (const { draft, link, field, id } of references)
    checking(draft, () => {
      if (id === draft.id) throw cycle(field);
      const parentKinds = link.target === ArchivalUnit ? kinds[draft.kind].parentKinds : undefined;
      const target = requireKind(
        mayKnow(id) ? targets.get(id) : undefined,
        parentKinds ?? remembered(allowedByLink, link, () => kindsOf(link.target)),
        field,
      );
      // Other links may lead to a deleted record, and are then left out when the record is read.
      if ((link.chain ?? link.needed) && !draft.state.deleted) requireLive(target, field);
    });
  refuseCyclesOfNewRecords(references);
}

function refuseCyclesOfNewRecords(references: NewReference[]): void {
  const ofNew = references.filter(({ draft, link }) => draft.isNew && link.holder === link.target);
  for (const ofLink of groupBy(ofNew, ({ link }) => link).values()) {
    const unchecked = new Map(ofLink.map((reference) => [reference.draft.id, reference]));
    for (const start of ofLink) {
      const passed = new Set<string>();
      for (let step = unchecked.get(start.draft.id); step; step = unchecked.get(step.id)) {
        unchecked.delete(step.draft.id);
        if (passed.add(step.draft.id).has(step.id)) throw cycle(step.field).about(step.draft);
      }
    }
  }
}

/** Call after writing, for the records that existed before, and so may have descendants. */
export async function refuseParentCycles(db: Queryable, references: NewReference[]): Promise<void> {
  const moves = references.filter(({ draft, link }) => link.holder === link.target && !draft.isNew);
  if (moves.length === 0) return;
  // Two moves that share no record can make a cycle together, so they are checked one at a time.
  await holdLock(db, Lock.reparenting);
  for (const [{ holder, property }, ofLink] of groupBy(moves, ({ link }) => link)) {
    const [table, column] = [tableOf(holder).name, snakeCase(property)];
    const [found] = await db.rows<{ id: string }>(
      `WITH RECURSIVE up (start, id) AS (
         SELECT id, ${column} FROM ${table} WHERE id = ANY ($1::uuid[])
         UNION SELECT up.start, t.${column} FROM up JOIN ${table} t ON t.id = up.id
       ) SELECT id FROM up WHERE start = id LIMIT 1`,
      [ofLink.map(({ draft }) => draft.id)],
    );
    if (found) throw cycle([property]).about(found);
  }
}
