import type { Database } from '../../database/database';
import { StoreType } from '../../entities/files/store';
import { checksumOf } from '../../storage/checksums';
import { causeOf, invalid, Refusal, RefusalCode } from '../../values/errors';
import type { Viewer } from '../access/viewer';
import type { Draft } from '../writing/draft';
import { requireKind, requireLive } from '../writing/references';
import { type Subject, type UnitOfWork, write } from '../writing/unit-of-work';
import { claimBytes, Intake, type Location, releaseBytes, StoreFailure } from './loose-bytes';
import type { Place } from './placement';
import { openStores } from './stores';

/** Points a file at another copy of its bytes. The old one is removed by the next sweep, unless it is an original. */
async function relocate(
  unit: UnitOfWork,
  file: Draft<'File'>,
  { storeId, folderId, storageKey }: Place & Location,
): Promise<void> {
  await claimBytes(unit.sql, [{ storeId, storageKey }]);
  await releaseBytes(unit.sql, [file.state]);
  await unit.sql.rows('DELETE FROM file_check WHERE id = $1', [file.id]);
  file.derive({ storeId, folderId, storageKey });
}

/** Gives a damaged file a sound copy. It keeps its folder if the copy is in the same store. */
export function mend(unit: UnitOfWork, file: Draft<'File'>, copy: Place & Location): Promise<void> {
  const { storeId, folderId } = file.state;
  return relocate(unit, file, copy.storeId === storeId ? { ...copy, folderId } : copy);
}

async function plan(
  unit: UnitOfWork,
  subject: Subject,
  folderId: string,
): Promise<{ file: Draft<'File'>; storeId: string }> {
  const file = await unit.edit(subject, ['File']);
  const folder = requireKind((await unit.open([folderId]))[0], ['Folder'], ['folderId']) as Draft<'Folder'>;
  requireLive({ kind: 'Folder', deleted: folder.state.deleted }, ['folderId']);
  const { storeId } = folder.state;
  const indexed = await unit.sql.rows('SELECT FROM store WHERE id = $1 AND store_type = $2', [
    storeId,
    StoreType.INDEXED,
  ]);
  if (indexed.length > 0 && folderId !== file.state.folderId)
    throw invalid('folderId', 'That folder is in a store that is indexed in place, and is never written.');
  return { file, storeId };
}

const damaged = (how: string): Refusal =>
  new Refusal(RefusalCode.CONFLICT, ['id'], `The file was not moved, because ${how}.`);

/** Within a store only the catalogue changes. To another store the bytes are copied, and read back, first. */
export async function moveFile(
  database: Database,
  viewer: Viewer,
  subject: Subject,
  folderId: string,
): Promise<void> {
  const { file, storeId } = await write(database, { viewer }, async (unit) => {
    const planned = await plan(unit, subject, folderId);
    if (planned.storeId === planned.file.state.storeId) planned.file.set({ folderId });
    return planned;
  });
  const { state } = file;
  if (storeId === state.storeId) return;

  const storeOf = await openStores(database);
  const { bytes } = await storeOf(state.storeId)
    .read(state.storageKey)
    .catch((error: unknown) => {
      throw damaged(`it cannot be read: ${causeOf(error)}`);
    });
  await Intake.run(database, async (intake) => {
    const copy = await intake.receive(storeId, state.name, bytes, (_, { sha256 }) =>
      sha256 === state.sha256
        ? Promise.resolve({})
        : Promise.reject(damaged('it no longer matches its checksum')),
    );
    const readBack = await storeOf(storeId)
      .read(copy.storageKey)
      .then((kept) => checksumOf(kept.bytes))
      .catch((error: unknown) => {
        throw damaged(`the copy cannot be read: ${causeOf(error)}`);
      });
    if (readBack.sha256 !== state.sha256) throw damaged('the copy does not match its checksum');
    await write(database, { viewer }, async (unit) =>
      relocate(unit, (await plan(unit, subject, folderId)).file, { ...copy, folderId }),
    );
  })
    .catch((error: unknown) => {
      throw error instanceof StoreFailure
        ? new Refusal(RefusalCode.CONFLICT, ['folderId'], error.message)
        : error;
    })
    .finally(() => bytes.destroy());
}
