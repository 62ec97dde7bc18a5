import { ArrayMaxSize, IsOptional, MaxLength } from 'class-validator';
import { ArgsType, Field, ID } from 'type-graphql';
import {
  COMPARED_KINDS,
  markNotDuplicates,
  openOtherRecord,
  unmarkNotDuplicates,
} from '../../catalogue/merging/not-duplicates';
import { MERGEABLE_KINDS, mergeRecord } from '../../catalogue/merging/merge';
import { splitRecord } from '../../catalogue/merging/split';
import { unmergeRecord } from '../../catalogue/merging/unmerge';
import { anyOf } from '../../catalogue/records/kind-names';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { quoted, storable } from '../../values/text';
import { LONGEST_LINE, LONGEST_LIST } from '../../values/fields/limits';
import { UserRole } from '../../values/user-roles';
import { cleanLine } from '../inputs/fields';
import { RecordArguments } from './arguments';
import { editMutation } from './define-mutation';

@ArgsType()
class MergeArguments extends RecordArguments {
  @Field(() => ID, { description: 'The record that remains.' })
  intoId!: string;

  @Field(() => [String], {
    nullable: true,
    description:
      'The fields whose value it takes from the merged record, named as in the `choices` of `mergePreview`.',
  })
  @IsOptional()
  @ArrayMaxSize(LONGEST_LIST)
  takeFields?: string[] | null;
}

@ArgsType()
class SplitArguments extends RecordArguments {
  @Field(() => [ID], {
    description:
      'The records under it or linked to it that move to the new record, such as some of the works of an agent.',
  })
  @ArrayMaxSize(LONGEST_LIST)
  recordIds!: string[];

  @Field(() => String, {
    nullable: true,
    description: 'The title or name of the new one, if it differs. A series needs one.',
  })
  @IsOptional()
  @MaxLength(LONGEST_LINE)
  label?: string | null;
}

@ArgsType()
class PairArguments extends RecordArguments {
  @Field(() => ID, { description: 'Another record of the same kind.' })
  otherId!: string;
}

const forEditors = { role: UserRole.EDITOR, returns: CatalogueRecord };

const markings = [
  {
    name: 'recordMarkDifferent',
    description:
      'Marks two works, agents or manifestations as not being duplicates. They leave `duplicateCandidates`, and no import joins them.',
    apply: markNotDuplicates,
  },
  {
    name: 'recordUnmarkDifferent',
    description: 'Undoes `recordMarkDifferent`, whichever of the two records it was called on.',
    apply: unmarkNotDuplicates,
  },
].map(({ apply, ...declared }) =>
  editMutation({ ...forEditors, ...declared, args: PairArguments }, async (args, { unitOfWork }) => {
    const record = await unitOfWork.edit(args, COMPARED_KINDS);
    apply(record, await openOtherRecord(unitOfWork, record, args.otherId));
    return record.id;
  }),
);

export const mergingMutations = [
  ...markings,
  editMutation(
    {
      ...forEditors,
      name: 'recordMerge',
      description: `Merges ${anyOf(MERGEABLE_KINDS)} into another, and returns that one.`,
      args: MergeArguments,
    },
    async (args, { unitOfWork }) =>
      (
        await mergeRecord(
          unitOfWork,
          await unitOfWork.edit(args, MERGEABLE_KINDS),
          args.intoId,
          args.takeFields ?? [],
        )
      ).id,
  ),
  editMutation(
    {
      ...forEditors,
      name: 'recordUnmerge',
      description:
        'Undoes a merge: restores the merged record, with its data and the links that pointed at it.',
      args: RecordArguments,
    },
    async (args, { unitOfWork, warnings }) => {
      const merged = await unitOfWork.edit(args, MERGEABLE_KINDS, { evenDeleted: true });
      for (const { record, field } of await unmergeRecord(unitOfWork, merged)) {
        const message = `The ${field} of the ${record.kind.toLowerCase()} ${quoted(record.id)} has been changed since the merge, and stays as it is.`;
        warnings.push({ field: null, message });
      }
      return merged.id;
    },
  ),
  editMutation(
    {
      ...forEditors,
      name: 'recordSplit',
      description: 'Splits a record that conflates two things, and returns the new record.',
      args: SplitArguments,
    },
    async ({ recordIds, label, ...subject }, { unitOfWork }) =>
      (
        await splitRecord(
          unitOfWork,
          await unitOfWork.edit(subject, MERGEABLE_KINDS),
          recordIds,
          cleanLine(storable(label ?? '')),
        )
      ).id,
  ),
];
