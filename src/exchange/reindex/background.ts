import { setTimeout as sleep } from 'node:timers/promises';
import type { Database } from '../../database/database';
import { counted } from '../../values/text';
import { rebuildOutdated } from './rebuild';
import { write } from '../../catalogue/write';
import { OPERATOR } from '../../catalogue/access/viewer';
import { findExposedAgents, hideExposedAgents } from '../../catalogue/library/agents-of-hidden-records';

/** Checking again retries a rebuild that failed, and notices an old backup that was restored under a running server. */
const CHECK_EVERY_MS = 60_000;

interface RebuildLog {
  info: (message: string) => void;
  warn: (message: string) => void;
  failure: (error: unknown) => void;
}

async function hideAgentsOfHiddenRecords(database: Database, log: RebuildLog): Promise<void> {
  const ids = await database.transaction(findExposedAgents);
  if (ids.length === 0) return;
  await write(database, { viewer: OPERATOR }, (unitOfWork) => hideExposedAgents(unitOfWork, ids));
  log.info(`Hid ${counted(ids.length, 'agent')} whom only hidden records credit.`);
}

/** Keeps derived data at this release's versions while a server runs. Returns a function that stops it after the current batch. */
export function rebuildInBackground(database: Database, log: RebuildLog): () => Promise<void> {
  const stopping = new AbortController();
  const { signal } = stopping;
  const keepChecking = async (): Promise<void> => {
    let hasCheckedAgents = false;
    while (!signal.aborted) {
      try {
        if (!hasCheckedAgents) await hideAgentsOfHiddenRecords(database, log);
        hasCheckedAgents = true;
        const result = await rebuildOutdated(database, {
          signal,
          onStart: (what) => log.info(`Rebuilding ${what} in the background.`),
          onConflict: log.warn,
        });
        if (result) log.info(`Rebuilt the ${result.what} of ${counted(result.records, 'record')}.`);
      } catch (error) {
        log.failure(error);
      }
      await sleep(CHECK_EVERY_MS, undefined, { signal }).catch(() => undefined);
    }
  };
  const stopped = keepChecking();
  return () => {
    stopping.abort();
    return stopped;
  };
}
