import { PlainError } from '../../values/errors';
import { numberSetting, setting } from '../settings';

export interface ReplicaSettings {
  urls: string[];
  /** How far behind the primary a replica may be, and still be read. */
  maxLagMs: number;
  /** Is told when a replica comes into use or goes out of it. */
  report: (message: string) => void;
}

const USUAL_LAG_SECONDS = 5;

export function replicaSettings(report: ReplicaSettings['report']): ReplicaSettings | undefined {
  // A password may hold a comma.
  const urls = setting('DATABASE_REPLICA_URLS')
    ?.replace(/[\s,]+$/, '')
    .split(/[\s,]+(?=\w+:\/\/)/);
  if (!urls) return undefined;
  if (!setting('DATABASE_URL'))
    throw new PlainError('DATABASE_REPLICA_URLS needs DATABASE_URL, which names their primary.');
  const seconds =
    numberSetting('DATABASE_REPLICA_MAX_LAG', 'a number of seconds', 1, 999) ?? USUAL_LAG_SECONDS;
  return { urls, maxLagMs: seconds * 1000, report };
}
