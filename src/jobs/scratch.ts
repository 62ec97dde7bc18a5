// The temporary files of jobs. They are in the data directory, since the system's own folder is often small, and held in
// memory. A folder is named after its worker's presence number, so that those of a killed worker can be removed.
import { mkdir, mkdtemp, readdir, rm } from 'node:fs/promises';
import path from 'node:path';
import type { Database } from '../database/database';
import { exitedAmong } from '../database/presence';

const scratchDirectory = ({ dataDirectory }: Database): string => path.join(dataDirectory, 'scratch');
const remove = (folder: string): Promise<void> => rm(folder, { recursive: true, force: true, maxRetries: 3 });

export async function withScratchFolder<T>(
  database: Database,
  work: (folder: string) => Promise<T>,
): Promise<T> {
  await mkdir(scratchDirectory(database), { recursive: true });
  const folder = await mkdtemp(
    path.join(scratchDirectory(database), `${await database.presence.announce()}-`),
  );
  return work(folder).finally(() => remove(folder));
}

export async function removeAbandonedScratch(database: Database): Promise<void> {
  const names = await readdir(scratchDirectory(database)).catch(() => []);
  const ours = names.filter((name) => /^\d{1,10}-\w{6}$/.test(name));
  for (const name of await exitedAmong(database, ours, (one) => parseInt(one) % 2 ** 31))
    await remove(path.join(scratchDirectory(database), name));
}
