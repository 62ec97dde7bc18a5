// The rules for files, folders and stores that every write must keep.
import { ChangeOrigin } from '../../entities/history/changeset';
import { Visibility } from '../../entities/records/record-values';
import { present } from '../../values/collections';
import { invalid, Refusal, RefusalCode } from '../../values/errors';
import { idsOf } from '../../values/ids';
import { extensionFault, typesOf } from '../archive/item-rules';
import { kinds } from '../records/kinds';
import type { Draft } from '../writing/draft';
import type { UnitOfWork } from '../writing/unit-of-work';

/** Of the earlier files that these items are getting back, those that an editor had hidden before they were replaced. */
async function hiddenByEditors(unitOfWork: UnitOfWork, items: Draft<'Item'>[]): Promise<Set<string>> {
  const returning = items.filter(({ state }) => unitOfWork.opened(state.fileId)?.isNew === false);
  if (returning.length === 0) return new Set();
  const rows = await unitOfWork.db.rows<{ id: string }>(
    `SELECT f.id FROM unnest($1::uuid[], $2::uuid[]) f (item_id, id), LATERAL (
       SELECT changeset_id FROM revision WHERE record_id = f.item_id AND changes -> 'fileId' ->> 'before' = f.id::text
       ORDER BY version DESC LIMIT 1
     ) replaced WHERE NOT EXISTS (
       SELECT FROM revision WHERE record_id = f.id AND changeset_id = replaced.changeset_id AND changes -> 'visibility' ->> 'after' = $3
     )`,
    [idsOf(returning), returning.map(({ state }) => state.fileId), Visibility.HIDDEN],
  );
  return new Set(idsOf(rows));
}

/** Hides the file that an item had and shows the one it has, and checks that the item's type allows its extension. */
async function switchCurrentFiles(unitOfWork: UnitOfWork, items: Draft<'Item'>[]): Promise<void> {
  const ids = items.flatMap(({ state, stored }) => [state.fileId, stored.state.fileId]).filter(present);
  if (ids.length === 0) return;
  const files = new Map<string | null, Draft<'File'>>(
    (await unitOfWork.openAll('File', ids)).map((file) => [file.id, file]),
  );
  const types = await typesOf(unitOfWork.db, items);
  const hidden = await hiddenByEditors(unitOfWork, items);
  for (const item of items) {
    const [now, before] = [files.get(item.state.fileId), files.get(item.stored.state.fileId)];
    const fault = now && !now.state.deleted && extensionFault(types.get(item.state.typeId), now.state.name);
    if (fault) throw invalid(item.changes('typeId') ? 'typeId' : 'name', fault).about(item);
    if (now === before) continue;
    before?.derive({ visibility: Visibility.HIDDEN });
    now?.derive({ visibility: hidden.has(now.id) ? Visibility.HIDDEN : Visibility.PUBLIC });
  }
}

async function keepEarlierFilesHidden(unitOfWork: UnitOfWork, files: Draft<'File'>[]): Promise<void> {
  const shown = files.filter(
    (file) => file.changes('visibility') && file.state.visibility === Visibility.PUBLIC,
  );
  await unitOfWork.open(shown.map(({ state }) => state.itemId).filter(present));
  for (const file of shown) {
    const item = unitOfWork.opened(file.state.itemId);
    if (!item?.is('Item') || item.state.fileId === file.id) continue;
    if ((await unitOfWork.changeset()).origin === ChangeOrigin.EDIT)
      throw invalid(
        'visibility',
        "Only an item's present file can be public. Revert the item to bring this one back.",
      );
    // Undoing an import is not refused for this. The item has a later file, and the earlier one stays hidden.
    file.derive({ visibility: Visibility.HIDDEN });
  }
}

/** Undoing an import that repaired a file must not point the file back at bytes that are gone. */
function keepLocation(file: Draft<'File'>): void {
  if (file.isNew || !(file.assigned.has('storageKey') || file.assigned.has('storeId'))) return;
  const { storeId, folderId, storageKey } = file.stored.state;
  file.derive({ storeId, folderId, storageKey });
}

async function checkFolders(unitOfWork: UnitOfWork, drafts: Draft[]): Promise<void> {
  const folders = drafts.filter((draft) => draft.is('Folder')).filter((draft) => draft.changes('parentId'));
  const stores = drafts
    .filter((draft) => draft.is('Store'))
    .filter((draft) => draft.changes('defaultFolderId'));
  const pairs = [
    ...folders.map(({ state }) => ({ field: 'parentId', id: state.parentId, storeId: state.storeId })),
    ...stores.map(({ id, state }) => ({ field: 'defaultFolderId', id: state.defaultFolderId, storeId: id })),
  ];
  const targets = await unitOfWork.openAll('Folder', pairs.map(({ id }) => id).filter(present));
  const storeOf = new Map<string | null, string>(targets.map(({ id, state }) => [id, state.storeId]));
  const stray = pairs.find(({ id, storeId }) => (storeOf.get(id) ?? storeId) !== storeId);
  if (stray) throw invalid(stray.field, 'That folder is in another store.');
}

export async function applyFileRules(unitOfWork: UnitOfWork): Promise<void> {
  const drafts = unitOfWork.openDrafts;
  for (const draft of drafts) {
    if (kinds[draft.kind].isInternal && draft.state.visibility === Visibility.PUBLIC) {
      throw invalid('visibility', `A ${draft.kind.toLowerCase()} is always hidden.`);
    }
    if (draft.is('Store') && draft.state.path === null && draft.state.deleted) {
      throw new Refusal(RefusalCode.CONFLICT, ['id'], 'The built-in store cannot be deleted.');
    }
  }
  const files = drafts.filter((draft) => draft.is('File'));
  files.forEach(keepLocation);
  await keepEarlierFilesHidden(unitOfWork, files);
  await checkFolders(unitOfWork, drafts);
  await switchCurrentFiles(
    unitOfWork,
    drafts
      .filter((draft) => draft.is('Item'))
      .filter((item) => item.changes('fileId') || item.changes('typeId')),
  );
}
