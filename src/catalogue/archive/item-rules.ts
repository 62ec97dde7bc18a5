// The rules for items: where an item may be, and what its type demands of its language and its file.
import type { Queryable } from '../../database/database';
import type { ItemType } from '../../entities/archive/item-type';
import { present, unique } from '../../values/collections';
import { checking, invalid, Refusal, RefusalCode } from '../../values/errors';
import { hasAllowedExtension } from '../../values/file-names';
import { isId } from '../../values/ids';
import { quoted } from '../../values/text';
import type { Draft } from '../writing/draft';
import { findTargets } from '../writing/check-references';
import type { UnitOfWork } from '../writing/unit-of-work';

export type TypeRules = Pick<
  ItemType,
  'id' | 'name' | 'suffix' | 'requiresLanguage' | 'fileExtensions' | 'active'
>;

export const TYPE_RULES = `SELECT id, name, suffix, requires_language AS "requiresLanguage", file_extensions AS "fileExtensions", active FROM item_type`;

/** Loads the types of these items, by id, and locks them so that their rules do not change before the commit. */
export async function typesOf(db: Queryable, items: Draft<'Item'>[]): Promise<Map<string | null, TypeRules>> {
  const ids = unique(items.map(({ state }) => state.typeId))
    .filter(present)
    .filter(isId);
  const types =
    ids.length > 0
      ? await db.rows<TypeRules>(`${TYPE_RULES} WHERE id = ANY ($1::uuid[]) FOR SHARE`, [ids])
      : [];
  return new Map(types.map((type) => [type.id, type]));
}

/** The error message if an item of this type may not have this language. A main item has no type. */
export function languageFault(type: TypeRules | undefined, language: string | null): string | undefined {
  if (type?.requiresLanguage)
    return language === null ? `An item of the type ${quoted(type.name)} needs a language.` : undefined;
  if (language === null) return undefined;
  return type ? `An item of the type ${quoted(type.name)} has no language.` : 'A main item has no language.';
}

/** The error message if an item of this type may not have a file of this name. */
export function extensionFault(type: TypeRules | undefined, fileName: string): string | undefined {
  if (!type || hasAllowedExtension(fileName, type.fileExtensions)) return undefined;
  return `An item of the type ${quoted(type.name)} takes only ${type.fileExtensions.join(', ')} files, not ${quoted(fileName)}.`;
}

export async function checkItems(
  unitOfWork: UnitOfWork,
  items: Draft<'Item'>[],
  types: Map<string | null, TypeRules>,
): Promise<void> {
  const parents = await findTargets(unitOfWork, items.map(({ state }) => state.parentId).filter(present));
  for (const item of items)
    checking(item, () => {
      const { parentId, manifestationId, typeId, language } = item.state;
      const type = types.get(typeId);
      if (parentId === null && manifestationId === null) {
        throw invalid(
          item.changes('manifestationId') ? 'manifestationId' : 'parentId',
          'An item needs an archival parent, a manifestation, or both.',
        );
      }
      if (typeId !== null && !type)
        throw new Refusal(RefusalCode.NOT_FOUND, ['typeId'], 'No item type has this id.');
      if (!type && parents.get(parentId ?? '')?.kind === 'Item')
        throw invalid('typeId', 'An item under another item needs a type.');
      if (type && !type.active && item.changes('typeId'))
        throw invalid('typeId', `The type ${quoted(type.name)} is inactive, and takes no new items.`);
      const fault = languageFault(type, language);
      if (fault) throw invalid('language', fault);
    });
}
