// Where the stores of a backup are on this machine.
import { stat } from 'node:fs/promises';
import path from 'node:path';
import { s3Service } from '../../catalogue/files/s3-settings';
import { StoreType } from '../../entities/files/store';
import { bucketAddress, namesBucket } from '../../storage/s3/address';
import { tryOutBucket } from '../../storage/s3/s3-store';
import { causeOf, PlainError } from '../../values/errors';
import { quoted } from '../../values/text';
import type { StoreContents } from './layout';

/** A move is `OLD=NEW`. A path may have an equals sign of its own, so OLD is told by the paths that there are. */
export function movedStores(stores: StoreContents[], moves: string[]): StoreContents[] {
  const paths = stores.flatMap((store) => store.path ?? []);
  const targets = new Map<string | null, string>();
  for (const move of moves) {
    const [old] = paths.filter((known) => move.startsWith(`${known}=`)).sort((a, b) => b.length - a.length);
    const target = old && move.slice(old.length + 1);
    if (!old || !target) {
      const choice =
        paths.length > 0 ? `OLD is one of ${paths.join(', ')}` : 'the backup has only the built-in store';
      throw new PlainError(`Cannot use --store ${move}: it takes OLD=NEW, and ${choice}.`);
    }
    targets.set(old, namesBucket(target) ? target : path.resolve(target));
  }
  return stores.map((store) => ({ ...store, path: targets.get(store.path) ?? store.path }));
}

/** A directory is never made, so that nothing lands under a disk that is not mounted. */
async function tryOut(location: string, storeType: StoreType): Promise<void> {
  if (!namesBucket(location)) {
    if (!(await stat(location)).isDirectory()) throw new Error('it is not a folder');
    return;
  }
  const address = bucketAddress(location);
  if (!address) throw new Error('it does not look like s3://bucket/prefix');
  if (storeType !== StoreType.MANAGED) throw new Error('a bucket cannot be indexed in place');
  await tryOutBucket(s3Service(), address);
}

/** Refuses if a store that has files to take is not there. Resolves to a warning for each other that is not. */
export async function checkDestinations(stores: StoreContents[]): Promise<string[]> {
  const warnings: string[] = [];
  for (const { name, path: location, storeType, files } of stores) {
    if (location === null) continue;
    await tryOut(location, storeType).catch((error: unknown) => {
      const fault = `The store ${quoted(name)} is not at ${location}: ${causeOf(error)}.`;
      if (storeType === StoreType.MANAGED && files > 0)
        throw new PlainError(`${fault} Provide it, or give another place with --store OLD=NEW.`);
      warnings.push(`${fault} Provide it, or tell storeUpdate where it is.`);
    });
  }
  return warnings;
}
