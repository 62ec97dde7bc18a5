import { createHash } from 'node:crypto';

export const SEED = process.env.FAULT_SEED ?? '1';

const drawn = (key, length) =>
  createHash('shake256', { outputLength: length }).update(`${SEED} ${key}`).digest();

/** A sequence of its own for each name, so that what runs side by side does not draw in another order. */
export function chance(name) {
  let count = 0;
  const bytes = (length) => drawn(`${name} ${count++}`, length);
  const below = (limit) => Math.floor((bytes(4).readUInt32BE() / 2 ** 32) * limit);
  return { bytes, below };
}
