// Creates, updates and deletes item types, such as Translation or Booklet. A type gives its items a suffix for their
// codes, and rules on language and file extensions. Types are not records, so they have no drafts or history.
import { insertRows, updateRows } from '../../database/bulk';
import { sql } from '../../database/sql';
import { ItemType } from '../../entities/archive/item-type';
import { Refusal, RefusalCode } from '../../values/errors';
import { hasAllowedExtension } from '../../values/file-names';
import { isId, newId } from '../../values/ids';
import { counted, quoted } from '../../values/text';
import { recordIndirectChanges } from '../changes/pending-changes';
import type { UnitOfWork } from '../writing/unit-of-work';
import { assignCodes } from './codes';
import { TYPE_RULES, type TypeRules } from './item-rules';

type ItemTypeFields = Partial<
  Pick<ItemType, 'name' | 'suffix' | 'description' | 'requiresLanguage' | 'fileExtensions' | 'active'>
>;

function withKeys(fields: ItemTypeFields): Partial<ItemType> {
  const { name, suffix } = fields;
  return {
    ...fields,
    ...(name && { nameKey: name.toLowerCase() }),
    ...(suffix && { suffixKey: suffix.toLowerCase() }),
  };
}

export async function createItemType({ db, viewer }: UnitOfWork, fields: ItemTypeFields): Promise<string> {
  const id = newId();
  const defaults = { requiresLanguage: false, fileExtensions: [], active: true };
  await insertRows(db, ItemType, [
    { ...defaults, ...withKeys(fields), id, createdAt: new Date(), createdById: viewer.userId },
  ]);
  return id;
}

/**
 * Locks a type, so that it gets no new items, and returns it with the ids of its items, parents first. Deleted items
 * count, since they can be restored.
 */
async function lockType({ db }: UnitOfWork, id: string): Promise<{ type: TypeRules; itemIds: string[] }> {
  const [type] = isId(id) ? await db.rows<TypeRules>(`${TYPE_RULES} WHERE id = $1 FOR UPDATE`, [id]) : [];
  if (!type) throw new Refusal(RefusalCode.NOT_FOUND, ['id'], 'No item type has this id.');
  const items = await db.rows<{ id: string }>(
    sql`SELECT id FROM archival_unit WHERE type_id = ${id} ORDER BY length(code)`,
  );
  return { type, itemIds: items.map((item) => item.id) };
}

async function recodeItems(unitOfWork: UnitOfWork, itemIds: string[]): Promise<void> {
  await unitOfWork.changeInBatches(itemIds, (drafts) => {
    const items = drafts.filter((draft) => draft.is('Item'));
    // This backlog can be dropped: the flush sees the changed codes, and re-codes all the descendants.
    return assignCodes(unitOfWork, items, { unitIds: [] });
  });
  await unitOfWork.flush();
}

export async function updateItemType(
  unitOfWork: UnitOfWork,
  id: string,
  fields: ItemTypeFields,
): Promise<void> {
  const { type, itemIds } = await lockType(unitOfWork, id);
  if (itemIds.length > 0 && (fields.requiresLanguage ?? type.requiresLanguage) !== type.requiresLanguage) {
    const message = `The type has ${counted(itemIds.length, 'item')}, which would break the rule on languages. Make a new type instead.`;
    throw new Refusal(RefusalCode.CONFLICT, ['requiresLanguage'], message);
  }
  const files = await unitOfWork.db.rows<{ name: string }>(
    'SELECT DISTINCT ON (f.extension) f.name FROM archival_unit u JOIN file f ON f.id = u.file_id WHERE u.type_id = $1',
    [id],
  );
  const disallowed = files.find(({ name }) => !hasAllowedExtension(name, fields.fileExtensions ?? []));
  if (disallowed)
    throw new Refusal(
      RefusalCode.CONFLICT,
      ['fileExtensions'],
      `An item of this type has the file ${quoted(disallowed.name)}.`,
    );
  await updateRows(unitOfWork.db, ItemType, [{ id, name: type.name, ...withKeys(fields) }]);
  if ((fields.name ?? type.name) !== type.name) {
    await recordIndirectChanges(unitOfWork, itemIds);
    await unitOfWork.refreshDerivedData(itemIds);
  }
  if ((fields.suffix ?? type.suffix) === type.suffix) return;
  await recodeItems(unitOfWork, itemIds).catch((error: unknown) => {
    throw error instanceof Refusal ? new Refusal(error.code, ['suffix'], error.message) : error;
  });
}

export async function deleteItemType(unitOfWork: UnitOfWork, id: string): Promise<void> {
  const { itemIds } = await lockType(unitOfWork, id);
  if (itemIds.length > 0) {
    throw new Refusal(
      RefusalCode.CONFLICT,
      ['id'],
      `The type has ${counted(itemIds.length, 'item')}, counting deleted ones. Make it inactive instead.`,
    );
  }
  await unitOfWork.db.rows('DELETE FROM item_type WHERE id = $1', [id]);
}
