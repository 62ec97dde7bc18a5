// Reads a file of a deposit, and copies it in if it is new or mends one. No transaction is open meanwhile.
import { accessSync, constants, createReadStream, existsSync, readFileSync, statSync } from 'node:fs';
import type { Intake, Location } from '../../../catalogue/files/loose-bytes';
import type { Place } from '../../../catalogue/files/placement';
import type { OpenStores } from '../../../catalogue/files/stores';
import { type Checksum, checksumOf, SMALL_BYTES } from '../../../storage/checksums';
import { inspect, type Media } from '../../../storage/inspection';
import { isSound } from '../../../storage/soundness';
import type { Deposit, DepositOptions } from './deposits';
import { type HeldFile, withChecksum } from './held-files';
import { nameOf } from './named-files';

export interface Wanted {
  deposit: Deposit;
  place?: Place;
  held: HeldFile[];
}

export interface Examined {
  deposit: Deposit;
  content: Checksum & Partial<Media>;
  /** It has none if a sound copy is held already, it stays in place, or this is a dry run. */
  location?: Place & Location;
  /** Of the item's present file and the one with these bytes, the ids of those whose stored bytes are not sound. */
  damaged: string[];
}

/** macOS spells accents in file names otherwise than a sheet does. */
const onDisk = (file: string): string =>
  [file, file.normalize('NFD')].find((spelling) => existsSync(spelling)) ?? file;

export async function examine(
  intake: Intake,
  storeOf: OpenStores,
  { place, held, ...wanted }: Wanted,
  { inPlace, dryRun }: DepositOptions,
): Promise<Examined> {
  const deposit = { ...wanted.deposit, path: onDisk(wanted.deposit.path) };
  accessSync(deposit.path, constants.R_OK);
  const info = statSync(deposit.path);
  if (!info.isFile() || info.size === 0)
    throw new Error(info.isFile() ? 'it is empty' : 'it is no plain file');
  const damaged: string[] = [];
  if (dryRun && held.length === 0) return { deposit, damaged, content: { size: info.size, sha256: '' } };
  if (held.length > 0 || inPlace || !place) {
    const checksum = await checksumOf(createReadStream(deposit.path));
    const match = withChecksum(held, checksum.sha256);
    for (const { draft } of held.filter((file) => file.isPresent || file === match))
      if (!(await isSound(storeOf(draft.state.storeId), draft.state))) damaged.push(draft.id);
    if (dryRun || (match && !damaged.includes(match.draft.id)))
      return { deposit, damaged, content: checksum };
    // A file in a managed store stays in one, even if its original is now indexed.
    if ((inPlace && (match?.isIndexed ?? true)) || !place)
      return { deposit, damaged, content: { ...checksum, ...(await inspect(deposit.path)) } };
  }
  const whole = info.size <= SMALL_BYTES ? readFileSync(deposit.path) : undefined;
  const { storeId, storageKey, ...content } = await intake.receive(
    place.storeId,
    nameOf(deposit),
    whole ?? createReadStream(deposit.path),
    (staged) => inspect(staged, whole),
  );
  return { deposit, damaged, content, location: { ...place, storeId, storageKey } };
}
