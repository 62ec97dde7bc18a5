import path from 'node:path';
import type { ReplicaSettings } from './replicas/settings';

export interface DatabaseSettings {
  /** Undefined for the embedded PostgreSQL. */
  databaseUrl: string | undefined;
  dataDirectory: string;
  /** The data directory is removed when the database stops. */
  throwaway?: boolean;
  /** Only a server has any. */
  replicas?: ReplicaSettings;
}

/** A variable that is set to nothing counts as unset, as in a compose file that passes it through. */
export function setting(name: string): string | undefined {
  return process.env[name]?.trim() || undefined;
}

export function databaseSettings(): DatabaseSettings {
  return {
    databaseUrl: setting('DATABASE_URL'),
    dataDirectory: path.resolve(setting('PRESSMARK_DATA_DIR') ?? 'data'),
  };
}
