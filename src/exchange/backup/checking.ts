// All that is asked of a backup before anything is written.
import { migrations } from '../../../migrations';
import { DamagedArchive } from '../../formats/tar/reader';
import { RELEASE } from '../../values/release';
import { quoted } from '../../values/text';
import { type BagReader, checkEntry } from './bag-reader';
import { CONTENTS, type Contents, DECLARATION, fileIn, FORMAT, GUIDE, tableEntry } from './layout';

export async function readContents(bag: BagReader): Promise<Contents> {
  const contents = JSON.parse(await bag.text(CONTENTS)) as Contents;
  const isKnown = (name: string): boolean => migrations.some((migration) => migration.name === name);
  if (contents.format === FORMAT && contents.migrations.every(isKnown)) return contents;
  throw new DamagedArchive(
    `a newer release of Pressmark made it (${contents.release}, and this is ${RELEASE}), so upgrade first`,
  );
}

/** Reads every byte. */
export async function checkEntries(
  bag: BagReader,
  { tables, stores }: Contents,
  onProgress: (share: number) => void,
): Promise<void> {
  const awaited = new Set([DECLARATION.name, CONTENTS, GUIDE, ...tables.map(tableEntry)]);
  let done = 0;
  for await (const entry of bag.entries()) {
    const storeId = fileIn(entry.name)?.storeId;
    if (!awaited.delete(entry.name) && !stores.some(({ id }) => id === storeId))
      throw new DamagedArchive(`it is damaged: ${quoted(entry.name)} does not belong in it`);
    await checkEntry(entry);
    onProgress((done += entry.size) / bag.size);
  }
  if (awaited.size > 0) throw new DamagedArchive(`it is damaged: it lacks ${[...awaited].join(', ')}`);
}
