// `archivalUnitsCreate`: many new units at once, as a grid enters them. Each row is checked by itself, so that one answer
// names every row that is wrong.
import { ValidateNested } from 'class-validator';
import { ArgsType, Field, ID, InputType, Int, ObjectType } from 'type-graphql';
import { write } from '../../catalogue/write';
import { Extension, Code } from '../inputs/archive';
import {
  convertInput,
  DateText,
  Html,
  InputField,
  Language,
  Line,
  maxListSize,
  Plain,
  resolveLinkedId,
} from '../inputs/fields';
import { mutation } from './define-mutation';
import type { UnitDraft } from '../../catalogue/archive/rules';
import type { Fields } from '../../catalogue/records/states';
import { Item } from '../../entities/archive/item';
import { ARCHIVAL_KINDS, Visibility } from '../../entities/records/record-values';
import { ArchiveTree, PlacementError } from '../../exchange/import/archive/archive-tree';
import { Numbering } from '../../exchange/import/archive/numbering';
import { derivedCode } from '../../values/codes';
import { present } from '../../values/collections';
import { invalid, Refusal, RefusalCode } from '../../values/errors';
import { idsOf } from '../../values/ids';
import { UserRole } from '../../values/user-roles';
import { ArchivalLevel } from '../connections/filter-fields';
import { Contributions, type ContributionInput } from '../inputs/contribution-rows';
import type { Editing } from '../inputs/editing';
import { ArchivalUnitsPayload, writtenUnits } from './archive';
import { setFields } from './kind-mutations';
import type { UserError } from './payloads';

@InputType({ description: 'One of several new archival units.' })
class ArchivalUnitRowInput {
  static readonly entity = Item;

  @Plain(ArchivalLevel, { description: 'Its level.', presence: 'required' })
  level!: UnitDraft['kind'];

  @InputField(() => Int, {
    description: 'The index of an earlier row that is its parent. By default, `parentId` is.',
  })
  parentIndex?: number | null;

  @Extension("The part of its code that follows its parent's code. By default, the next free number.")
  extension?: string | null;
  @Code(
    'A complete code. A fonds needs one, and a corpus or a collection may have one instead of a derived code.',
  )
  code?: string | null;
  @InputField(() => ID, { description: 'For an item: its type, which makes it a secondary item.' })
  typeId?: string | null;
  @Language() language?: string | null;
  @Line() title?: string | null;
  @DateText('When its contents were made.') date?: string | null;
  @Plain(Visibility) visibility?: Visibility;
  @Line() extent?: string | null;
  @Line() containers?: string | null;
  @Html() description?: string | null;
  @Contributions() contributions?: ContributionInput[] | null;
}

@ArgsType()
class RowsArguments {
  @Field(() => ID, {
    nullable: true,
    description: 'The unit to add them under. Without it, the rows start with a fonds.',
  })
  parentId?: string | null;

  @Field(() => [ArchivalUnitRowInput], {
    description: 'The new units. Those without an extension are numbered in this order.',
  })
  @maxListSize()
  @ValidateNested()
  rows!: ArchivalUnitRowInput[];

  @Field(() => Boolean, {
    nullable: true,
    description: 'Gives the codes and the errors, and stores nothing.',
  })
  dryRun?: boolean | null;
}

@ObjectType({ description: 'The result of adding several archival units.' })
class ArchivalUnitsCreatePayload extends ArchivalUnitsPayload {
  @Field(() => [String], {
    nullable: 'itemsAndList',
    description:
      'The code that each row has or would have. Null for a row with an error, and for those under it.',
  })
  codes?: (string | null)[];
}

async function createUnit(
  row: ArchivalUnitRowInput,
  parent: UnitDraft | undefined,
  tree: ArchiveTree,
  editing: Editing,
  path: string[],
): Promise<UnitDraft> {
  const { level, parentIndex, typeId, language, code, extension, ...described } = (await convertInput(
    row,
    editing,
    path,
  )) as Fields & ArchivalUnitRowInput;
  const type = tree.types.find(({ id }) => id === typeId);
  if (typeId && level !== 'Item') throw invalid('typeId', 'Only an item has a type.');
  if (typeId && !type) throw new Refusal(RefusalCode.NOT_FOUND, ['typeId'], 'No item type has this id.');
  if (code && level === 'Item')
    throw invalid('code', "An item's code is derived from its parent's. Give an extension.");
  if (!parent && level !== 'Fonds')
    throw invalid('level', 'Only a fonds has no parent. Give parentId or parentIndex.');
  if (!parent && !code) throw invalid('code', 'A fonds needs a code.');
  if (code && extension) throw invalid('code', 'Give an extension or a whole code, not both.');
  const draft = await tree.place({
    level,
    parent,
    type,
    language: language ?? null,
    extension: extension ?? null,
    ownCode: code ?? undefined,
    isNew: true,
  });
  await setFields(editing.unitOfWork, draft, described);
  return draft;
}

/** A refusal names a field by its whole path, by its name, or as a field of `input`. */
function errorOfRow(error: unknown, path: string[]): UserError {
  if (error instanceof PlacementError)
    return {
      code: RefusalCode.INVALID,
      field: [...path, error.details.field ?? 'extension'],
      message: error.message,
    };
  if (!(error instanceof Refusal)) throw error;
  const { code, field, message } = error;
  return {
    code,
    field: field[0] === 'rows' ? field : [...path, ...field.slice(field[0] === 'input' ? 1 : 0)],
    message,
  };
}

async function openParent(id: string, editing: Editing): Promise<UnitDraft> {
  await resolveLinkedId(id, ARCHIVAL_KINDS, editing, ['parentId']);
  const parent = await editing.unitOfWork.edit({ id }, ARCHIVAL_KINDS);
  if (parent.state.code === null) throw invalid('parentId', 'That item is outside the archive.');
  return parent;
}

async function createUnits(
  { parentId, rows }: RowsArguments,
  editing: Editing,
): Promise<{ drafts: (UnitDraft | undefined)[]; userErrors: UserError[] }> {
  const { unitOfWork } = editing;
  const top = present(parentId) ? await openParent(parentId, editing) : undefined;
  const statedCodes = rows.map(
    ({ code, extension = null }) => code ?? derivedCode(top?.state.code ?? '', { extension }),
  );
  const tree = await ArchiveTree.open(unitOfWork, statedCodes, new Numbering(unitOfWork.db));
  const drafts: (UnitDraft | undefined)[] = [];
  const userErrors: UserError[] = [];
  for (const [index, row] of rows.entries()) {
    const path = ['rows', String(index)];
    const { parentIndex } = row;
    try {
      if (present(parentIndex) && !(parentIndex in drafts))
        throw invalid('parentIndex', 'Give the index of an earlier row.');
      const parent = present(parentIndex) ? drafts[parentIndex] : top;
      const isUnderError = present(parentIndex) && !parent;
      drafts.push(isUnderError ? undefined : await createUnit(row, parent, tree, editing, path));
    } catch (error) {
      userErrors.push(errorOfRow(error, path));
      drafts.push(undefined);
    }
  }
  return { drafts, userErrors };
}

export const archivalUnitsCreate = mutation(
  {
    name: 'archivalUnitsCreate',
    description: 'Adds many units, in one transaction: all of them, or none if any row has an error.',
    role: UserRole.EDITOR,
    args: RowsArguments,
    payload: ArchivalUnitsCreatePayload,
  },
  async (args, context) => {
    const options = {
      viewer: context.viewer,
      named: { changed: [args.parentId].filter(present), cited: [] },
    };
    const { drafts, ...outcome } = await write(context.database, options, async (unitOfWork) => {
      const warnings: Editing['warnings'] = [];
      const created = await createUnits(args, { unitOfWork, warnings });
      if (args.dryRun || created.userErrors.length > 0) unitOfWork.discard();
      return { ...created, warnings };
    });
    const isStored = !args.dryRun && outcome.userErrors.length === 0;
    return {
      ...outcome,
      codes: drafts.map((draft) => draft?.state.code ?? null),
      units: isStored ? await writtenUnits(context, idsOf(drafts.filter(present))) : null,
    };
  },
);
