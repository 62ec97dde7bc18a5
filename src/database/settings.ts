import path from 'node:path';
import { PlainError } from '../values/errors';
import type { ReplicaSettings } from './replicas/settings';

export interface DatabaseSettings {
  /** Undefined for the embedded PostgreSQL. */
  databaseUrl: string | undefined;
  dataDirectory: string;
  /** The data directory is removed when the database stops. */
  throwaway?: boolean;
  /** Only a server has any. */
  replicas?: ReplicaSettings;
  /** How long a statement that only reads may take. Only a server has a limit. */
  statementSeconds?: number;
}

/** A variable that is set to nothing counts as unset, as in a compose file that passes it through. */
export function setting(name: string): string | undefined {
  return process.env[name]?.trim() || undefined;
}

/** `what` is the unit, as in "a number of seconds". */
export function numberSetting(name: string, what: string, least: number, most: number): number | undefined {
  const text = setting(name);
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new PlainError(`${name} must be ${what} from ${least} to ${most}.`);
}

export function databaseSettings(): DatabaseSettings {
  return {
    databaseUrl: setting('DATABASE_URL'),
    dataDirectory: path.resolve(setting('PRESSMARK_DATA_DIR') ?? 'data'),
  };
}
