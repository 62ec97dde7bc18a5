import { ArrayMaxSize, IsOptional, MaxLength } from 'class-validator';
import { ArgsType, Field, ID } from 'type-graphql';
import {
  COMPARED_KINDS,
  markDifferent,
  openCounterpart,
  unmarkDifferent,
} from '../../catalogue/merging/different';
import { MERGEABLE_KINDS, mergeRecord } from '../../catalogue/merging/merge';
import { splitRecord } from '../../catalogue/merging/split';
import { unmergeRecord } from '../../catalogue/merging/unmerge';
import { anyOf } from '../../catalogue/records/kind-names';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { quoted, storable } from '../../values/text';
import { UserRole } from '../../values/user-roles';
import { LONGEST_LINE, LONGEST_LIST, tidy } from '../inputs/fields';
import { SubjectArguments } from './arguments';
import { editMutation } from './mutation';

@ArgsType()
class MergeArguments extends SubjectArguments {
  @Field(() => ID, { description: 'The record that remains.' })
  intoId!: string;
}

@ArgsType()
class SplitArguments extends SubjectArguments {
  @Field(() => [ID], {
    description:
      'Those of the records under it or linked to it that go to the new one, such as some works of an agent.',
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
class PairArguments extends SubjectArguments {
  @Field(() => ID, { description: 'Another record of the same kind.' })
  otherId!: string;
}

const forEditors = { role: UserRole.EDITOR, returns: CatalogueRecord };

const markings = [
  {
    name: 'recordMarkDifferent',
    description:
      'Says that two works, agents or manifestations are not the same. They leave `nearMisses`, and no import joins them.',
    apply: markDifferent,
  },
  {
    name: 'recordUnmarkDifferent',
    description: 'Takes back `recordMarkDifferent`, whichever of the two it was said of.',
    apply: unmarkDifferent,
  },
].map(({ apply, ...declared }) =>
  editMutation({ ...forEditors, ...declared, args: PairArguments }, async (args, { unit }) => {
    const record = await unit.edit(args, COMPARED_KINDS);
    apply(record, await openCounterpart(unit, record, args.otherId));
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
    async (args, { unit }) =>
      (await mergeRecord(unit, await unit.edit(args, MERGEABLE_KINDS), args.intoId)).id,
  ),
  editMutation(
    {
      ...forEditors,
      name: 'recordUnmerge',
      description: 'Brings back a merged record, with what it had and what pointed at it.',
      args: SubjectArguments,
    },
    async (args, { unit, warnings }) => {
      const merged = await unit.edit(args, MERGEABLE_KINDS, { evenDeleted: true });
      for (const { record, field } of await unmergeRecord(unit, merged)) {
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
      description: 'Makes a second record from one that stands for two things, and returns the new one.',
      args: SplitArguments,
    },
    async ({ recordIds, label, ...subject }, { unit }) =>
      (
        await splitRecord(
          unit,
          await unit.edit(subject, MERGEABLE_KINDS),
          recordIds,
          tidy(storable(label ?? '')),
        )
      ).id,
  ),
];
