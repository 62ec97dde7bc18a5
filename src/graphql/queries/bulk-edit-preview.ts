import { Max, Min, ValidateNested } from 'class-validator';
import { Args, ArgsType, Ctx, Field, ID, Int, ObjectType, Query, Resolver } from 'type-graphql';
import { needsRole, requireRole } from '../../catalogue/access/viewer';
import { describeEnum } from '../../entities/enums';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { EXAMINED_RECORDS, previewBulkEdit, samplesOf } from '../../exchange/bulk-edit/preview';
import { BulkOutcome, type SelectedRecord } from '../../exchange/bulk-edit/selected-records';
import { UserRole } from '../../values/user-roles';
import type { Context } from '../context';
import { bulkEditOf } from '../inputs/bulk-changes';
import { BulkEditInput } from '../inputs/bulk-edit';
import type { Loaders } from '../request/loaders';
import { FieldChange } from '../../entities/history/revision';
import { shownChanges } from './history';

const [DEFAULT_SAMPLES, MOST_SAMPLES] = [10, 50];

describeEnum(BulkOutcome, 'BulkOutcome', 'What a bulk edit does to one selected record.', {
  CHANGED: 'The record changes, or its expression, its work or a copy does.',
  SKIPPED: 'Nothing changes, because a change does not apply to it.',
  UNCHANGED: 'It is as the edit would leave it.',
});

@ArgsType()
class PreviewArguments {
  @Field(() => BulkEditInput, { description: 'The edit. Its `expectedCount` is ignored.' })
  @ValidateNested()
  input!: BulkEditInput;

  @Field(() => Int, {
    defaultValue: DEFAULT_SAMPLES,
    description: `How many samples, at most ${MOST_SAMPLES}.`,
  })
  @Min(0)
  @Max(MOST_SAMPLES)
  sampleCount!: number;
}

@ObjectType({ description: 'What a bulk edit would change in one record.' })
class BulkRevision {
  @Field(() => CatalogueRecord, {
    description: 'The selected record, or its expression, its work or a copy.',
  })
  record!: object | null;

  @Field(() => [FieldChange], {
    description:
      'The fields before and after. The id of a term, agent or series that would be created is null.',
  })
  changes!: FieldChange[];
}

@ObjectType({ description: 'What a bulk edit would do to one selected record.' })
class BulkEditSample {
  @Field(() => ID, { description: 'The selected id.' })
  id!: string;

  @Field(() => CatalogueRecord, { nullable: true, description: 'The record. Null if none has the id.' })
  record!: object | null;

  @Field(() => BulkOutcome, { description: 'Whether it would change.' })
  outcome!: BulkOutcome;

  @Field(() => [BulkRevision], {
    description: 'The changes to it, and to its expression, its work and its copies.',
  })
  revisions!: BulkRevision[];

  @Field(() => [String], { description: 'Why changes would not be applied to it.' })
  reasons!: string[];
}

@ObjectType({ description: 'What a bulk edit would do.' })
class BulkEditPreview {
  @Field(() => Int, { description: 'How many records are selected.' })
  count!: number;

  @Field(() => Int, { description: `How many of them were tried: the first ${EXAMINED_RECORDS}.` })
  examinedCount!: number;

  @Field(() => Int, { description: 'How many of those that were tried would change.' })
  changedCount!: number;

  @Field(() => [BulkEditSample], {
    description: 'Some of those that were tried. Changed and skipped records are preferred.',
  })
  samples!: BulkEditSample[];

  @Field(() => [String], {
    description:
      'What is doubtful, such as a date that cannot be parsed, or a search that finds only similar words.',
  })
  warnings!: string[];
}

async function sampleOf(
  { id, outcome, changedDrafts, reasons }: SelectedRecord,
  loaders: Loaders,
): Promise<BulkEditSample> {
  const revisions = changedDrafts.map(async (draft) => ({
    record: await loaders.byId(CatalogueRecord, draft.id),
    changes: await shownChanges(draft.differences(), loaders),
  }));
  const [record, ...shown] = await Promise.all([loaders.byId(CatalogueRecord, id), ...revisions]);
  return { id, record, outcome, revisions: shown, reasons: [...reasons] };
}

@Resolver()
export class BulkEditPreviewResolver {
  @Query(() => BulkEditPreview, {
    description: `Shows what a bulk edit would do, and writes nothing. ${needsRole(UserRole.EDITOR)}`,
  })
  async bulkEditPreview(
    @Args(() => PreviewArguments) { input, sampleCount }: PreviewArguments,
    @Ctx() { reads, viewer, loadersWithDeleted }: Context,
  ): Promise<BulkEditPreview> {
    requireRole(viewer, UserRole.EDITOR);
    const { edit } = await bulkEditOf(input, ['input']);
    const { count, warnings, examined } = await previewBulkEdit(reads, viewer, edit);
    return {
      count,
      examinedCount: examined.length,
      changedCount: examined.filter(({ outcome }) => outcome === BulkOutcome.CHANGED).length,
      samples: await Promise.all(
        samplesOf(examined, sampleCount).map((record) => sampleOf(record, loadersWithDeleted)),
      ),
      warnings,
    };
  }
}
