// Finds archival units by their codes, and creates new ones. Each new unit is checked as it is made, so that a row or a
// file that breaks a rule is reported by itself. The write path's own check would refuse the whole import.
import { isEditor } from '../../../catalogue/access/viewer';
import {
  extensionFault,
  languageFault,
  TYPE_RULES,
  type TypeRules,
} from '../../../catalogue/archive/item-rules';
import type { UnitDraft } from '../../../catalogue/archive/rules';
import { kinds } from '../../../catalogue/records/kinds';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import { raw, sql } from '../../../database/sql';
import { ChangeOrigin } from '../../../entities/history/changeset';
import { ARCHIVAL_KINDS } from '../../../entities/records/record-values';
import { codeKey, derivedCode, EXTENSION, LONGEST_CODE } from '../../../values/codes';
import { PlainError } from '../../../values/errors';
import { idsOf } from '../../../values/ids';
import { languageTag } from '../../../values/languages';
import { quoted } from '../../../values/text';
import type { Numbering } from './numbering';

/** Why one row, component or file cannot be placed in the archive. The rest of the import goes on. */
export class PlacementError extends PlainError {
  constructor(
    message: string,
    readonly details: {
      /** The part of the position that is at fault. */
      field?: 'level' | 'typeId' | 'language' | 'extension' | 'code';
      /** The unit that would have to be made first. */
      missing?: { level: 'Corpus' | 'Collection'; parent: UnitDraft; extension: string };
    } = {},
  ) {
    super(message);
  }
}

export interface UnitPosition {
  level: UnitDraft['kind'];
  parent?: UnitDraft;
  type?: TypeRules;
  language: string | null;
  extension: string | null;
  /** A code that does not derive from the parent's. */
  ownCode?: string;
  /** Refuses the position if a unit is there already. */
  isNew?: boolean;
}

/** It holds drafts, so it is valid only until the next flush. */
export class ArchiveTree {
  private readonly byCode = new Map<string, UnitDraft | undefined>();

  private constructor(
    private readonly unitOfWork: UnitOfWork,
    readonly types: TypeRules[],
    readonly numbering: Numbering,
  ) {}

  /** `codes` are those that are likely to be asked for, which are looked up together. */
  static async open(unitOfWork: UnitOfWork, codes: string[], numbering: Numbering): Promise<ArchiveTree> {
    const tree = new ArchiveTree(
      unitOfWork,
      await unitOfWork.db.rows<TypeRules>(sql`${raw(TYPE_RULES)} FOR SHARE`),
      numbering,
    );
    await tree.load(codes.map(codeKey));
    return tree;
  }

  private async load(keys: string[]): Promise<void> {
    const holders = (): Promise<{ key: string; id: string }[]> =>
      this.unitOfWork.db.rows(
        sql`SELECT code_key AS key, unit_id AS id FROM archival_code WHERE code_key = ANY (${keys}::text[])`,
      );
    let rows = await holders();
    // While this waited for the lock on a parent, another writer may have made one of the children.
    while (rows.some(({ id }) => !this.unitOfWork.opened(id))) {
      await this.unitOfWork.open(idsOf(rows));
      rows = await holders();
    }
    for (const key of keys) this.byCode.set(key, undefined);
    for (const { key, id } of rows) {
      const draft = this.unitOfWork.opened(id);
      if (draft?.is(...ARCHIVAL_KINDS)) this.byCode.set(key, draft);
    }
  }

  private async holderOf(code: string): Promise<UnitDraft | undefined> {
    if (!this.byCode.has(codeKey(code))) await this.load([codeKey(code)]);
    return this.byCode.get(codeKey(code));
  }

  /** Finds a unit by its current code or a former one. An editor also finds one that is hidden or deleted. */
  async find(code: string): Promise<UnitDraft | undefined> {
    const unit = await this.holderOf(code);
    return isEditor(this.unitOfWork.viewer) || unit?.isNew || unit?.stored.isPublic ? unit : undefined;
  }

  /** Refuses a deleted unit. With `restore`, an import restores one that was deleted by undoing an import instead. */
  requireUsable(draft: UnitDraft, { restore }: { restore: boolean }): UnitDraft {
    const parent = this.unitOfWork.opened(draft.state.parentId);
    const isRestored = restore && this.unitOfWork.origin === ChangeOrigin.IMPORT;
    if (draft.state.deleted && isRestored && (draft.kind === 'Fonds' || parent?.state.deleted === false))
      draft.set({ deleted: false });
    if (draft.state.deleted)
      throw new PlacementError(`${quoted(draft.state.code ?? '')} is deleted. Restore it first.`);
    return draft;
  }

  /** The unit at a position: the one that is there, or a new one. `fileName` is checked against its type first. */
  async place(position: UnitPosition, fileName?: string): Promise<UnitDraft> {
    const { level, parent, type, language, ownCode } = position;
    const allowed = kinds[level].parentKinds;
    if (parent && allowed && !allowed.includes(parent.kind)) {
      throw new PlacementError(
        `A ${level.toLowerCase()} cannot be under ${quoted(parent.state.code ?? '')}, whose level is ${parent.kind.toLowerCase()}.`,
        { field: 'level' },
      );
    }
    if (parent?.kind === 'Item' && !type)
      throw new PlacementError('An item under another item needs a type.', { field: 'typeId' });
    const fault = languageFault(type, language) ?? (fileName && extensionFault(type, fileName));
    if (fault) throw new PlacementError(fault, { field: 'language' });
    if (position.extension !== null && !EXTENSION.test(position.extension))
      throw new PlacementError(`${quoted(position.extension)} cannot be the extension of a code.`, {
        field: 'extension',
      });

    const parentCode = parent?.state.code ?? '';
    const isNumbered = !ownCode && !type && position.extension === null;
    const extension = isNumbered ? await this.numbering.next(parentCode) : position.extension;
    const code = ownCode ?? derivedCode(parentCode, { suffix: type?.suffix, language, extension });
    if (code.length > LONGEST_CODE)
      throw new PlacementError(`A code may have at most ${LONGEST_CODE} characters.`);
    const existing = isNumbered ? undefined : await this.holderOf(code);
    if (existing && (position.isNew || !(await this.find(code))))
      throw new PlacementError(`Another unit has or had the code ${quoted(code)}.`, {
        field: ownCode ? 'code' : 'extension',
      });
    if (type && existing?.is('Item') && existing.state.typeId === null)
      throw new PlacementError(`Its code would be ${quoted(code)}, which a main item has or had.`);
    if (existing) return this.requireLevel(existing, level);
    if (type && !type.active)
      throw new PlacementError(`The type ${quoted(type.name)} is inactive, and takes no new items.`, {
        field: 'typeId',
      });

    const ofItem = level === 'Item' ? { typeId: type?.id, language } : {};
    const draft = this.unitOfWork.create(level, { parentId: parent?.id, extension, code, ...ofItem });
    if (ownCode) draft.set({ ownCode: true });
    this.byCode.set(codeKey(code), draft);
    this.numbering.reserve(code);
    return draft;
  }

  requireLevel(draft: UnitDraft, level: UnitPosition['level']): UnitDraft {
    if (draft.kind === level) return this.requireUsable(draft, { restore: true });
    throw new PlacementError(
      `${quoted(draft.state.code ?? '')} is at the level ${draft.kind.toLowerCase()}, not ${level.toLowerCase()}.`,
    );
  }
}

/** Each way to split a code into a parent's code and the rest, longest first: `A_1_2` gives `A_1` + `_2`, then `A` + `_1_2`. */
export function codeSplits(code: string): [parent: string, rest: string][] {
  return [...code.matchAll(/(?<=.)[_.-]/g)]
    .map(({ index }): [string, string] => [code.slice(0, index), code.slice(index)])
    .reverse();
}

/** Parses the end of a secondary item's code, such as `_TRA_en_2`: a type's suffix, a language if the type needs one, and perhaps an extension. */
export function parseSecondarySuffix(
  rest: string,
  types: TypeRules[],
): Pick<UnitPosition, 'type' | 'language' | 'extension'> | undefined {
  const [type] = types
    .filter(({ suffix }) => `${rest}_`.toLowerCase().startsWith(`${suffix.toLowerCase()}_`))
    .sort((a, b) => b.suffix.length - a.suffix.length);
  if (!type) return undefined;
  const segments = rest.slice(type.suffix.length).split('_').slice(1);
  const typed = type.requiresLanguage ? segments.shift() : undefined;
  return {
    type,
    language: typed === undefined ? null : requireLanguage(typed),
    extension: segments.join('_') || null,
  };
}

export function requireLanguage(typed: string): string {
  const tag = languageTag(typed);
  if (!tag) throw new PlacementError(`${quoted(typed)} is no language. Use a tag such as "en".`);
  return tag;
}

/** For `catch`: returns a `PlacementError` as a value, and throws any other error again. */
export function asPlacementError(error: unknown): PlacementError {
  if (error instanceof PlacementError) return error;
  throw error;
}
