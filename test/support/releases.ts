import { readdirSync } from 'node:fs';
import { ROOT } from './command';

const FROZEN = `${ROOT}/test/backup/releases`;

/** Each release, with the folder of its fixtures. */
export const releases = readdirSync(FROZEN)
  .filter((name) => /^\d/.test(name))
  .map((release) => ({ release, folder: `${FROZEN}/${release}` }));
