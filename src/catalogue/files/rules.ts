import { ChangeOrigin } from '../../entities/history/changeset';
import { Visibility } from '../../entities/records/record-values';
import { present } from '../../values/collections';
import { invalid, Refusal, RefusalCode } from '../../values/errors';
import { idsOf } from '../../values/ids';
import { extensionFault, typesOf } from '../archive/item-rules';
import { kinds } from '../records/kinds';
import type { Draft } from '../writing/draft';
import type { UnitOfWork } from '../writing/unit-of-work';

/** Those that were hidden already when their item last let go of them, since that change did not hide them. */
async function hiddenByChoice(unit: UnitOfWork, items: Draft<'Item'>[]): Promise<Set<string>> {
  const returning = items.filter(({ state }) => unit.opened(state.fileId)?.isNew === false);
  if (returning.length === 0) return new Set();
  const rows = await unit.sql.rows<{ id: string }>(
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

/** Only an item's present file is public, and it must be of a kind that the item's type takes. */
async function settleFiles(unit: UnitOfWork, items: Draft<'Item'>[]): Promise<void> {
  const ids = items.flatMap(({ state, stored }) => [state.fileId, stored.state.fileId]).filter(present);
  if (ids.length === 0) return;
  const files = new Map<string | null, Draft<'File'>>(
    (await unit.openAll('File', ids)).map((file) => [file.id, file]),
  );
  const types = await typesOf(unit.sql, items);
  const hidden = await hiddenByChoice(unit, items);
  for (const item of items) {
    const [now, before] = [files.get(item.state.fileId), files.get(item.stored.state.fileId)];
    const fault = now && !now.state.deleted && extensionFault(types.get(item.state.typeId), now.state.name);
    if (fault) throw invalid(item.changes('typeId') ? 'typeId' : 'name', fault);
    if (now === before) continue;
    before?.derive({ visibility: Visibility.HIDDEN });
    now?.derive({ visibility: hidden.has(now.id) ? Visibility.HIDDEN : Visibility.PUBLIC });
  }
}

async function keepEarlierFilesHidden(unit: UnitOfWork, files: Draft<'File'>[]): Promise<void> {
  const shown = files.filter(
    (file) => file.changes('visibility') && file.state.visibility === Visibility.PUBLIC,
  );
  await unit.open(shown.map(({ state }) => state.itemId).filter(present));
  for (const file of shown) {
    const item = unit.opened(file.state.itemId);
    if (!item?.is('Item') || item.state.fileId === file.id) continue;
    if ((await unit.stamp()).origin === ChangeOrigin.EDIT)
      throw invalid(
        'visibility',
        "Only an item's present file can be public. Revert the item to bring this one back.",
      );
    // An undo goes on without it, where the item keeps a later file.
    file.derive({ visibility: Visibility.HIDDEN });
  }
}

/** Undoing an import that mended a file must not point it back at bytes that are gone. */
function keepLocation(file: Draft<'File'>): void {
  if (file.isNew || !(file.assigned.has('storageKey') || file.assigned.has('storeId'))) return;
  const { storeId, folderId, storageKey } = file.stored.state;
  file.derive({ storeId, folderId, storageKey });
}

async function checkFolders(unit: UnitOfWork, drafts: Draft[]): Promise<void> {
  const folders = drafts.filter((draft) => draft.is('Folder')).filter((draft) => draft.changes('parentId'));
  const stores = drafts
    .filter((draft) => draft.is('Store'))
    .filter((draft) => draft.changes('defaultFolderId'));
  const pairs = [
    ...folders.map(({ state }) => ({ field: 'parentId', id: state.parentId, storeId: state.storeId })),
    ...stores.map(({ id, state }) => ({ field: 'defaultFolderId', id: state.defaultFolderId, storeId: id })),
  ];
  const targets = await unit.openAll('Folder', pairs.map(({ id }) => id).filter(present));
  const storeOf = new Map<string | null, string>(targets.map(({ id, state }) => [id, state.storeId]));
  const stray = pairs.find(({ id, storeId }) => (storeOf.get(id) ?? storeId) !== storeId);
  if (stray) throw invalid(stray.field, 'That folder is in another store.');
}

/** Runs in every flush, like the rules of the archive. */
export async function applyFileRules(unit: UnitOfWork, drafts: Draft[]): Promise<void> {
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
  await keepEarlierFilesHidden(unit, files);
  await checkFolders(unit, drafts);
  await settleFiles(
    unit,
    drafts
      .filter((draft) => draft.is('Item'))
      .filter((item) => item.changes('fileId') || item.changes('typeId')),
  );
}
