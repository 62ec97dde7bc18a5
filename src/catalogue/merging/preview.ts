// Shows what there is to choose in a merge. It only reads, so it neither waits for a writer nor delays one.
import type { Queryable } from '../../database/database';
import type { FieldChanges } from '../../entities/history/revision';
import { Refusal } from '../../values/errors';
import { isId } from '../../values/ids';
import { requireKind, requireLive } from '../writing/check-references';
import { Draft } from '../writing/draft';
import { loadStates } from '../writing/load-states';
import { MERGEABLE_KINDS, openSurvivor } from './merge';
import { mergeChoices } from './merge-fields';

/** Undefined if either id is no record's. */
export async function previewMerge(
  db: Queryable,
  id: string,
  intoId: string,
): Promise<{ choices: FieldChanges; refusal: string | null } | undefined> {
  const read = async (ids: string[]): Promise<Draft[]> =>
    (await loadStates(db, ids.filter(isId))).map((stored) => new Draft(stored));
  const [[merged], [named]] = [await read([id]), await read([intoId])];
  if (!merged || !named) return undefined;
  try {
    requireKind(merged, MERGEABLE_KINDS, ['id']);
    requireLive({ kind: merged.kind, deleted: merged.state.deleted }, ['id']);
    return { choices: mergeChoices(await openSurvivor(read, merged, intoId), merged), refusal: null };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { choices: {}, refusal: error.message };
  }
}
