// The order of the units under one parent. Those from a finding aid come first, in its order, and the others follow by
// code. A unit that an editor has placed sorts just after the key of the sibling that it was put behind, so placing
// one unit among thousands changes that unit alone:
//
//     code     manual order               key
//     F_001                               1f_0011
//     F_003    after 1f_0011, rank 5      1f_0011 ␁ 5
//     F_002                               1f_0012
import { indexable, naturalKey } from './text';

export interface ManualOrder {
  /** The key of a sibling that has no manual order. It is empty for the first place. */
  after: string;
  /** That sibling, so that the unit can follow it when a corrected finding aid gives it another key. */
  afterId: string | null;
  /** The digits of a fraction between 0 and 1, which orders the units that have the same `after`. */
  rank: string;
  /** The code of the parent, which `after` may contain. */
  parentCode: string | null;
}

/** It sorts before every character that a code can have. */
const SEPARATOR = '\u0001';

const keyOfCode = (code: string | null): string => `1${indexable(naturalKey(code ?? ''))}`;

export function siblingOrderKey(unit: {
  manualOrder: ManualOrder | null;
  sourceOrder: number | null;
  code: string | null;
}): string {
  if (unit.manualOrder) return unit.manualOrder.after + SEPARATOR + unit.manualOrder.rank;
  return unit.sourceOrder === null ? keyOfCode(unit.code) : `0${naturalKey(String(unit.sourceOrder))}`;
}

/** Evenly spaced fractions between two others, with as few digits as possible. Without `high`, up to 1. */
function ranksBetween(low: string, high: string | undefined, count: number): string[] {
  for (let digits = Math.max(low.length, high?.length ?? 0, 1); ; digits++) {
    const from = BigInt(low.padEnd(digits, '0'));
    const to = high === undefined ? 10n ** BigInt(digits) : BigInt(high.padEnd(digits, '0'));
    const step = (to - from) / BigInt(count + 1);
    if (step > 0n)
      return Array.from({ length: count }, (_, index) =>
        String(from + step * BigInt(index + 1))
          .padStart(digits, '0')
          .replace(/0+$/, ''),
      );
  }
}

export interface Sibling {
  id: string;
  key: string;
  manualOrder: ManualOrder | null;
}

/** Places for `count` units between two siblings with different keys. Either is undefined at an end of the list. */
export function placesBetween(
  previous: Sibling | undefined,
  next: Sibling | undefined,
  count: number,
  parentCode: string | null,
): ManualOrder[] {
  const {
    after,
    afterId,
    rank: low,
  } = previous?.manualOrder ?? { after: previous?.key ?? '', afterId: previous?.id ?? null, rank: '' };
  const high = next?.manualOrder?.after === after ? next.manualOrder.rank : undefined;
  return ranksBetween(low, high, count).map((rank) => ({ after, afterId, rank, parentCode }));
}

/** The same place after the parent's code has changed, and with it the keys of the siblings. */
export function underNewCode(order: ManualOrder, parentCode: string | null): ManualOrder {
  const oldKey = keyOfCode(order.parentCode);
  const rest = order.after.slice(oldKey.length);
  const isDerived = order.after.startsWith(oldKey) && /^[_-]/.test(rest);
  return { ...order, parentCode, after: isDerived ? keyOfCode(parentCode) + rest : order.after };
}
