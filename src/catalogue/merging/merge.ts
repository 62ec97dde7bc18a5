// A merged record is a deleted one that names its survivor. It keeps its own fields, so that it can come back.
import type { RecordKind } from '../../entities/records/record-values';
import { invalid, Refusal, RefusalCode } from '../../values/errors';
import { idsOf } from '../../values/ids';
import { quoted } from '../../values/text';
import { parentsOf } from '../editing/deletion';
import { childrenOf, holdersOf, mergedInto } from '../editing/holders';
import type { Draft } from '../writing/draft';
import { requireKind, requireLive } from '../writing/references';
import type { UnitOfWork } from '../writing/unit-of-work';
import { absorb } from './absorbing';
import { repointed } from './repointing';

export const MERGEABLE_KINDS = [
  'Work',
  'Expression',
  'Manifestation',
  'Agent',
  'Series',
] as const satisfies RecordKind[];

/** Leads all that points at one record to another. */
export async function supersede(unit: UnitOfWork, merged: Draft, survivor: Draft): Promise<void> {
  merged.set({ deleted: true, mergedIntoId: survivor.id });
  const holders = (await holdersOf(unit.sql, [merged.id])).map(({ holder }) => holder);
  const successors = new Map([[merged.id, survivor.id]]);
  await unit.open(holders);
  // A merged series keeps its creator, or it could clash with its namesake.
  const staysPut = (draft: Draft): boolean =>
    draft === merged || (draft.is('Series') && draft.state.mergedIntoId !== null);
  for (const draft of unit.openDrafts) if (!staysPut(draft)) draft.set(repointed(draft, successors));
  survivor.set(repointed(survivor, new Map([[survivor.id, survivor.id]])));
  // So that an old id is never more than one step from its record.
  const earlier = await mergedInto(unit.sql, [merged.id]);
  for (const draft of await unit.open(earlier.map(({ holder }) => holder)))
    draft.set({ mergedIntoId: survivor.id });
}

async function mergeOne(unit: UnitOfWork, merged: Draft, survivor: Draft): Promise<void> {
  await absorb(unit, survivor, merged);
  await supersede(unit, merged, survivor);
}

/** Two editions that are one have one text and one work, so a parent that is left empty is merged too. */
async function mergeEmptiedParent(unit: UnitOfWork, merged: Draft, survivor: Draft): Promise<void> {
  const [from, into] = await unit.open(idsOf([merged, survivor].flatMap(parentsOf)));
  if (!from || !into || from.stored.isPublic !== into.stored.isPublic) return;
  const children = await childrenOf(unit.sql, [from.id]);
  if (children.some(({ holder, deleted, kind }) => !deleted && kind !== 'File' && holder !== merged.id))
    return;
  await mergeEmptiedParent(unit, from, into);
  await mergeOne(unit, from, into);
}

async function refuseNamesakeSeries({ sql }: UnitOfWork, merged: Draft, survivor: Draft): Promise<void> {
  const [clash] = await sql.rows<{ name: string }>(
    `SELECT min(name) AS name FROM series JOIN record USING (id) WHERE creator_id IN ($1, $2) AND merged_into_id IS NULL
     GROUP BY name_key HAVING count(*) > 1`,
    [merged.id, survivor.id],
  );
  if (clash)
    throw new Refusal(
      RefusalCode.CONFLICT,
      ['intoId'],
      `Each has a series ${quoted(clash.name)}. Merge those first, into the survivor's.`,
    );
}

/** Resolves to the survivor. */
export async function mergeRecord(unit: UnitOfWork, merged: Draft, intoId: string): Promise<Draft> {
  const [named] = await unit.open([intoId]);
  const [found] = named?.state.mergedIntoId ? await unit.open([named.state.mergedIntoId]) : [named];
  const survivor = requireKind(found, [merged.kind], ['intoId']);
  requireLive({ kind: survivor.kind, deleted: survivor.state.deleted }, ['intoId']);
  if (survivor === merged) throw invalid('intoId', 'A record cannot be merged into itself.');
  if (survivor.stored.isPublic !== merged.stored.isPublic) {
    throw new Refusal(
      RefusalCode.CONFLICT,
      ['intoId'],
      'A hidden record and a public one cannot be merged. Show or hide one of them first.',
    );
  }
  await refuseNamesakeSeries(unit, merged, survivor);
  await mergeEmptiedParent(unit, merged, survivor);
  await mergeOne(unit, merged, survivor);
  await unit.flush().catch((error: unknown) => {
    if (!(error instanceof Refusal)) throw error;
    const message =
      error.field[0] === 'variantOfId'
        ? 'This would part a variant from its text. Merge the two works first.'
        : `The merged record would break a rule. ${error.message}`;
    throw new Refusal(RefusalCode.CONFLICT, ['intoId'], message);
  });
  return survivor;
}
