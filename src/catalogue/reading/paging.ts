import type { Parameters } from '../../database/database';
import { invalid } from '../../values/errors';
import { isId } from '../../values/ids';
import { LAST, type SortKey } from '../relations/relation';

export const DEFAULT_PAGE_SIZE = 20;
export const LARGEST_PAGE = 1000;

export interface PageRequest {
  first?: number | null;
  after?: string | null;
  last?: number | null;
  before?: string | null;
}

type SortValue = string | number;

/** A page request that has been checked against an order. */
export interface Window {
  size: number;
  backwards: boolean;
  after?: SortValue[];
  before?: SortValue[];
}

/** A cursor holds the row's place in the order, so it works even after that row has gone. */
export const cursorAt = (place: unknown[]): string =>
  Buffer.from(JSON.stringify(place)).toString('base64url');

export function cursorOf(row: Record<string, unknown>, order: SortKey[]): string {
  return cursorAt(order.map((_, place) => row[`sort${place}`]));
}

const FITS: Record<SortKey['type'], (value: unknown) => boolean> = {
  uuid: (value) => typeof value === 'string' && isId(value),
  text: (value) => typeof value === 'string' && !value.includes('\0'),
  integer: (value) => Number.isInteger(value) && Math.abs(value as number) <= LAST,
  float8: (value) => Number.isFinite(value),
};

function placeOf(
  argument: string,
  cursor: string | null | undefined,
  order: SortKey[],
): SortValue[] | undefined {
  if (cursor === null || cursor === undefined) return undefined;
  let values: unknown;
  try {
    values = JSON.parse(Buffer.from(cursor, 'base64url').toString());
  } catch {
    values = undefined;
  }
  const place: unknown[] = Array.isArray(values) ? values : [];
  if (place.length === order.length && order.every(({ type }, index) => FITS[type](place[index]))) {
    return place as SortValue[];
  }
  throw invalid(argument, `\`${argument}\` is not a cursor of this list.`);
}

export function windowOf({ first, after, last, before }: PageRequest, order: SortKey[]): Window {
  if (typeof first === 'number' && typeof last === 'number')
    throw invalid('last', 'Give `first` or `last`, not both.');
  const backwards = typeof last === 'number' || (typeof first !== 'number' && Boolean(before) && !after);
  const size = first ?? last ?? DEFAULT_PAGE_SIZE;
  if (size < 0 || size > LARGEST_PAGE) {
    const argument = backwards ? 'last' : 'first';
    throw invalid(argument, `\`${argument}\` must be between 0 and ${LARGEST_PAGE}.`);
  }
  return { size, backwards, after: placeOf('after', after, order), before: placeOf('before', before, order) };
}

export function windowConditions(
  { after, before }: Window,
  order: SortKey[],
  parameters: Pick<Parameters, 'add'>,
  descending = false,
): string[] {
  const compared = (operator: string, place: SortValue[] | undefined): string[] => {
    if (!place) return [];
    const values = order.map(({ type }, index) => parameters.add(place[index], type));
    return [`(${order.map(({ sql }) => sql).join(', ')}) ${operator} (${values.join(', ')})`];
  };
  return [...compared(descending ? '<' : '>', after), ...compared(descending ? '>' : '<', before)];
}
