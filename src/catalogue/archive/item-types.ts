import { insertRows, updateRows } from '../../database/bulk';
import { ItemType } from '../../entities/archive/item-type';
import { Refusal, RefusalCode } from '../../values/errors';
import { isAmongExtensions } from '../../values/file-names';
import { isId, newId } from '../../values/ids';
import { counted, quoted } from '../../values/text';
import { noteShowing } from '../writing/change-log';
import type { UnitOfWork } from '../writing/unit-of-work';
import { assignCodes, lockCodes } from './codes';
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

export async function createItemType({ sql, viewer }: UnitOfWork, fields: ItemTypeFields): Promise<string> {
  const id = newId();
  const usual = { requiresLanguage: false, fileExtensions: [], active: true };
  await insertRows(sql, ItemType, [
    { ...usual, ...withKeys(fields), id, createdAt: new Date(), createdById: viewer.userId },
  ]);
  return id;
}

/** The type, locked against new items, and the ids of those that it has. Deleted ones count, since they can come back. */
async function lockType({ sql }: UnitOfWork, id: string): Promise<{ type: TypeRules; itemIds: string[] }> {
  const [type] = isId(id) ? await sql.rows<TypeRules>(`${TYPE_RULES} WHERE id = $1 FOR UPDATE`, [id]) : [];
  if (!type) throw new Refusal(RefusalCode.NOT_FOUND, ['id'], 'No item type has this id.');
  const items = await sql.rows<{ id: string }>('SELECT id FROM archival_unit WHERE type_id = $1', [id]);
  return { type, itemIds: items.map((item) => item.id) };
}

export async function updateItemType(unit: UnitOfWork, id: string, fields: ItemTypeFields): Promise<void> {
  await lockCodes(unit);
  const { type, itemIds } = await lockType(unit, id);
  if (itemIds.length > 0 && (fields.requiresLanguage ?? type.requiresLanguage) !== type.requiresLanguage) {
    const message = `The type has ${counted(itemIds.length, 'item')}, which would break the rule on languages. Make a new type instead.`;
    throw new Refusal(RefusalCode.CONFLICT, ['requiresLanguage'], message);
  }
  const files = await unit.sql.rows<{ name: string }>(
    'SELECT DISTINCT ON (f.extension) f.name FROM archival_unit u JOIN file f ON f.id = u.file_id WHERE u.type_id = $1',
    [id],
  );
  const misfit = files.find(({ name }) => !isAmongExtensions(name, fields.fileExtensions ?? []));
  if (misfit)
    throw new Refusal(
      RefusalCode.CONFLICT,
      ['fileExtensions'],
      `An item of this type has the file ${quoted(misfit.name)}.`,
    );
  await updateRows(unit.sql, ItemType, [{ id, name: type.name, ...withKeys(fields) }]);
  if ((fields.name ?? type.name) !== type.name) await noteShowing(unit.sql, itemIds);
  if ((fields.suffix ?? type.suffix) === type.suffix) return;
  await assignCodes(unit, await unit.openAll('Item', itemIds)).catch((error: unknown) => {
    throw error instanceof Refusal ? new Refusal(error.code, ['suffix'], error.message) : error;
  });
}

export async function deleteItemType(unit: UnitOfWork, id: string): Promise<void> {
  const { itemIds } = await lockType(unit, id);
  if (itemIds.length > 0) {
    throw new Refusal(
      RefusalCode.CONFLICT,
      ['id'],
      `The type has ${counted(itemIds.length, 'item')}, counting deleted ones. Make it inactive instead.`,
    );
  }
  await unit.sql.rows('DELETE FROM item_type WHERE id = $1', [id]);
}
