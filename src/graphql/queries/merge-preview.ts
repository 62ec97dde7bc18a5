import { Arg, Ctx, Field, ID, ObjectType, Query, Resolver } from 'type-graphql';
import { needsRole, requireRole } from '../../catalogue/access/viewer';
import { previewMerge } from '../../catalogue/merging/preview';
import { FieldChange } from '../../entities/history/revision';
import { UserRole } from '../../values/user-roles';
import type { Context } from '../context';
import { shownChanges } from './history';

@ObjectType({ description: 'What there is to decide before two records are merged.' })
class MergePreview {
  @Field(() => [FieldChange], {
    description:
      'The fields in which both have a value and only one can prevail. `before` is that of `intoId`, which stays unless the field is in `takeFields`, and `after` that of `id`.',
  })
  choices!: FieldChange[];

  @Field(() => String, {
    nullable: true,
    description: 'Why the two cannot be merged. There are no `choices` then.',
  })
  refusal!: string | null;
}

@Resolver()
export class MergePreviewResolver {
  @Query(() => MergePreview, {
    nullable: true,
    description: `Compares two records for \`recordMerge\`, and writes nothing. Null if either id is no record's. ${needsRole(UserRole.EDITOR)}`,
  })
  async mergePreview(
    @Arg('id', () => ID, { description: 'The record to merge.' }) id: string,
    @Arg('intoId', () => ID, { description: 'The record that remains.' }) intoId: string,
    @Ctx() { reads, viewer, loadersWithDeleted }: Context,
  ): Promise<MergePreview | undefined> {
    requireRole(viewer, UserRole.EDITOR);
    const preview = await previewMerge(reads, id, intoId);
    return preview && { ...preview, choices: await shownChanges(preview.choices, loadersWithDeleted) };
  }
}
