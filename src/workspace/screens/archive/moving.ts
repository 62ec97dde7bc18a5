import { queryClient } from '../../api/cache';
import { mutate } from '../../api/client';
import { revert } from '../../api/reverting';
import { notify } from '../../components/notifications';
import { confirmCodeChanges } from '../../records/code-changes';
import { levelOf, CHILD_LEVELS } from '../../records/units';
import { graphql } from '../../schema/graphql';
import { t } from './messages';
import type { TreeUnit } from './outline';

const MOVE = graphql(`
  mutation MoveUnits($ids: [ID!]!, $parentId: ID!, $afterId: ID, $beforeId: ID, $keepHidden: Boolean) {
    archivalUnitsMove(
      ids: $ids
      parentId: $parentId
      afterId: $afterId
      beforeId: $beforeId
      keepHidden: $keepHidden
    ) {
      units {
        id
        version
      }
    }
  }
`);

export type Side = 'before' | 'into' | 'after';

export interface Destination {
  parentId: string;
  afterId?: string;
  beforeId?: string;
}

function mayBeUnder(unit: TreeUnit, parent: Pick<TreeUnit, '__typename' | 'id'>): boolean {
  const isSecondary = unit.__typename === 'Item' && unit.type !== null;
  const level = levelOf(parent);
  return (
    unit.id !== parent.id && CHILD_LEVELS[level].includes(levelOf(unit)) && (level !== 'ITEM' || isSecondary)
  );
}

/** Undefined if their levels do not allow it. The server has the last word, and also knows of cycles. */
export function destinationAt(target: TreeUnit, side: Side, units: TreeUnit[]): Destination | undefined {
  const parent = side === 'into' ? target : target.parentUnit;
  if (!parent || !units.every((unit) => unit.id !== target.id && mayBeUnder(unit, parent))) return undefined;
  return { parentId: parent.id, ...(side !== 'into' && { [`${side}Id`]: target.id }) };
}

/** Resolves to whether the units were moved, once the tree shows it. */
export async function moveUnits(units: TreeUnit[], to: Destination): Promise<boolean> {
  const [ids, { parentId, afterId, beforeId }] = [units.map(({ id }) => id), to];
  const isReordering = units.every(({ parentUnit }) => parentUnit?.id === parentId);
  const answer = isReordering ? { keepHidden: false } : await confirmCodeChanges(ids, { parentId });
  if (!answer) return false;
  const { units: moved } = await mutate(MOVE, { ids, parentId, afterId, beforeId, ...answer });
  const undo = async (): Promise<void> => {
    for (const [index, { id, version }] of (moved ?? []).entries())
      if (version !== units[index]?.version) await revert(id, version - 1, version);
  };
  notify(t('moved', { count: ids.length }), { undo });
  await queryClient.refetchQueries(
    { queryKey: ['ArchiveOutline'], type: 'active' },
    { cancelRefetch: false },
  );
  return true;
}
