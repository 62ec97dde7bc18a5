// `depositPrepare`: finds or makes the items for files that are about to be uploaded.
import { ArrayMaxSize, ValidateNested } from 'class-validator';
import { GraphQLSafeInt } from 'graphql-scalars';
import { ArgsType, Field, ID, InputType, ObjectType } from 'type-graphql';
import type { Row } from '../../catalogue/reading/reader';
import { write } from '../../catalogue/write';
import {
  DepositProblem,
  type FileToDeposit,
  type Placement,
  planDeposit,
} from '../../exchange/import/archive/deposit-plan';
import type { Context } from '../context';
import { Code } from '../inputs/archive';
import { mutation } from './define-mutation';
import { Payload } from './payloads';
import { ArchivalUnit } from '../../entities/archive/archival-unit';
import { Item } from '../../entities/archive/item';
import { ItemType } from '../../entities/archive/item-type';
import type { RecordKind } from '../../entities/records/record-values';
import { MAX_FILE_NAME_LENGTH } from '../../values/file-names';
import { UserRole } from '../../values/user-roles';
import { ArchivalLevel } from '../connections/filter-fields';
import { NonBlankLine, InputField, cleanLine } from '../inputs/fields';
import { describeEnum } from '../../entities/enums';

const MOST_FILES = 5000;

describeEnum(DepositProblem, 'DepositProblem', 'Why a file fits nowhere.', {
  NO_CODE: "Its name does not start with any unit's code.",
  MISSING_UNIT: 'A corpus or collection has to be made first: see `missingUnit`.',
  SAME_ITEM: 'Another of the files is for the same item.',
  NOT_YOURS: 'Its item was added by someone else, and the caller is a contributor.',
  EMPTY: 'Its `size` is 0.',
  OTHER: 'See `problem`.',
});

@InputType({
  description:
    'A file that is to be deposited. Its name is read as a code, unless `code` or `parentId` is given.',
})
class DepositFileInput implements FileToDeposit {
  @NonBlankLine({ description: 'Its name, without any folder.', presence: 'required' }, MAX_FILE_NAME_LENGTH)
  name!: string;

  @InputField(() => GraphQLSafeInt, {
    description: 'In bytes. With `parentId`, it tells the file from a namesake.',
  })
  size?: number | null;

  @Code('The code of the item that it is for, which need not exist yet.')
  code?: string | null;

  @InputField(() => ID, {
    description:
      "Makes it a main item of this unit, with the next free number and the file's name as its title. An item that the caller made in this way is used again, if it has no file or this one.",
  })
  parentId?: string | null;
}

@ArgsType()
class DepositArguments {
  @Field(() => [DepositFileInput], { description: 'The files.' })
  @ArrayMaxSize(MOST_FILES, { message: `Deposit at most ${MOST_FILES} files at a time.` })
  @ValidateNested()
  files!: DepositFileInput[];

  @Field(() => Boolean, { nullable: true, description: 'Says where each file would go, and makes no item.' })
  dryRun?: boolean | null;
}

@ObjectType({
  description: 'A corpus or collection that the name of a file implies, and that does not exist.',
})
class MissingUnit {
  @Field(() => ArchivalLevel, { description: 'Its level.' })
  level!: RecordKind;

  @Field(() => String, { description: 'The code that it would have.' })
  code!: string;

  @Field(() => ID, { description: 'The unit to make it under.' })
  parentId!: string;

  @Field(() => String, { description: 'The extension to give it.' })
  extension!: string;
}

@ObjectType({ description: 'Where a file goes.' })
class DepositPlacement {
  @Field(() => String, { nullable: true, description: 'The code of its item. Null if it fits nowhere.' })
  code!: string | null;

  @Field(() => Item, {
    nullable: true,
    description: 'The item to upload it to. In a dry run, null if that is still to be made.',
  })
  item!: Row | null;

  @Field(() => ArchivalUnit, {
    nullable: true,
    description: 'The unit above its item. In a dry run, null if that is still to be made.',
  })
  parent!: Row | null;

  @Field(() => ItemType, { nullable: true, description: 'The type of its item, if that is a secondary one.' })
  type!: Row | null;

  @Field(() => String, { nullable: true, description: 'Why it fits nowhere.' })
  problem!: string | null;

  @Field(() => DepositProblem, { nullable: true, description: 'What sort of problem that is.' })
  problemType!: DepositProblem | null;

  @Field(() => String, { nullable: true, description: 'Why its name may be mistyped.' })
  warning!: string | null;

  @Field(() => MissingUnit, { nullable: true, description: 'The unit to make so that it fits.' })
  missingUnit!: MissingUnit | null;
}

@ObjectType({ description: 'The result of preparing a deposit.' })
class DepositPreparePayload extends Payload {
  @Field(() => [DepositPlacement], {
    nullable: true,
    description: 'In the order of the files. Null if there are `userErrors`.',
  })
  placements?: DepositPlacement[];
}

async function withRecords(
  { item: placed, ...placement }: Placement,
  { loaders }: Context,
): Promise<DepositPlacement> {
  const [item, parent, type] = await Promise.all([
    loaders.byId(Item, placed?.id ?? ''),
    loaders.byId(ArchivalUnit, placed?.parentId ?? ''),
    loaders.byId(ItemType, placed?.typeId ?? ''),
  ]);
  return { ...placement, code: placed?.code ?? null, item, parent, type };
}

export const depositPrepare = mutation(
  {
    name: 'depositPrepare',
    description:
      'Finds the item for each file by its name, as an import does, and makes those that are missing. A file that fits nowhere does not stop the others. Send the bytes to `PUT /items/ID/file`.',
    role: UserRole.CONTRIBUTOR,
    args: DepositArguments,
    payload: DepositPreparePayload,
  },
  async ({ files, dryRun }, context) => {
    const cleaned = files.map(({ name, code, ...file }) => ({
      ...file,
      name: cleanLine(name),
      code: code && cleanLine(code),
    }));
    const placements = await write(context.database, { viewer: context.viewer }, async (unitOfWork) => {
      const planned = await planDeposit(unitOfWork, cleaned);
      if (dryRun) unitOfWork.discard();
      return planned;
    });
    context.refreshReads();
    return { placements: await Promise.all(placements.map((placement) => withRecords(placement, context))) };
  },
);
