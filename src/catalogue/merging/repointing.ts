// Turns the pointers of a state from some records to others, as the table of links says.
import { groupBy } from '../../values/collections';
import { idsOf } from '../../values/ids';
import { lists } from '../records/lists';
import { pointersIn } from '../records/pointers';
import type { Fields, ListName } from '../records/states';
import type { Draft } from '../writing/draft';
import { findTargets, type NewReference, newReferences, type Target } from '../writing/references';
import type { UnitOfWork } from '../writing/unit-of-work';

const filledFrom = (first: Fields, other: Fields): Fields =>
  Object.fromEntries(Object.entries(first).map(([name, value]) => [name, value ?? other[name]]));

/** Rows that have come to mean the same become the first of them, with what it lacks from the others. */
export function distinctRows(list: ListName, rows: Fields[]): Fields[] {
  const alike = groupBy(rows, lists[list].identity as (row: Fields) => unknown);
  // An organisation's name lacks a family name on purpose.
  return [...alike.values()].map((same) => same.reduce(list === 'names' ? (first) => first : filledFrom));
}

/** The changes to a draft's state. A link that would lead to the record itself is dropped. */
export function repointed({ id: own, kind, fields }: Draft, successors: ReadonlyMap<string, string>): Fields {
  const patch: Fields = {};
  for (const { link, list, id } of pointersIn(kind, fields)) {
    const [successor, { property }] = [successors.get(id), link];
    if (successor === undefined) continue;
    if (!list) {
      patch[property] = successor === own ? null : successor;
      continue;
    }
    const rows = ((patch[list] ?? fields[list]) as Fields[])
      .map((row) => (row[property] === id ? { ...row, [property]: successor } : row))
      .filter((row) => row[property] !== own);
    patch[list] = distinctRows(list, rows);
  }
  return patch;
}

interface Followed {
  references: NewReference[];
  targets: Map<string, Target>;
}

/**
 * A client or a source may still know a merged record. A new link to it is made to the one that remains.
 * Resolves to the new links as they then are, and the records that they lead to.
 */
export async function followMerges(unit: UnitOfWork): Promise<Followed> {
  const references = unit.openDrafts.flatMap(newReferences);
  const ofUnmerged = unit.openDrafts
    .filter(({ stored, state }) => stored.state.mergedIntoId && !state.mergedIntoId)
    .flatMap((draft) => pointersIn(draft.kind, draft.state).map(({ id }) => ({ draft, id })));
  const doubtful = [...references, ...ofUnmerged];
  const targets = await findTargets(unit, idsOf(doubtful), true);
  const successors = new Map<string, string>();
  for (const [id, { mergedIntoId }] of targets) if (mergedIntoId) successors.set(id, mergedIntoId);
  if (successors.size === 0) return { references, targets };
  for (const { draft, id } of doubtful) if (successors.has(id)) draft.derive(repointed(draft, successors));
  const followed = unit.openDrafts.flatMap(newReferences);
  return { references: followed, targets: await findTargets(unit, idsOf(followed), true) };
}
