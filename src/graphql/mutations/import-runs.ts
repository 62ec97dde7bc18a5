import { Field, Int, ObjectType } from 'type-graphql';
import { describeEnum } from '../../entities/enums';
import { ImportRun } from '../../entities/imports/import-run';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { undoImportRun } from '../../exchange/undo';
import { SparingReason } from '../../exchange/undo/spared';
import { UserRole } from '../../values/user-roles';
import { IdArguments } from './arguments';
import { mutation } from './define-mutation';
import { Payload } from './payloads';

describeEnum(
  SparingReason,
  'SparingReason',
  'Why a record was left as it is when an import run was undone.',
  {
    EDITED: 'Someone has changed it since.',
    IMPORTED_AGAIN: 'A later run has changed it. Undo that run, and then undo this one again.',
    IN_USE: 'A record that is being kept depends on it.',
  },
);

@ObjectType({
  description: 'A record that was left as it is, wholly or in part, when an import run was undone.',
})
class SparedRecord {
  @Field(() => CatalogueRecord, { description: 'The record.' })
  record!: object;

  @Field(() => SparingReason, { description: 'Why it was left.' })
  reason!: SparingReason;

  @Field(() => [String], {
    description: 'If the run only updated the record: the fields that were not reverted.',
  })
  fields!: string[];
}

@ObjectType({ description: 'The result of undoing an import run.' })
class ImportRunUndoPayload extends Payload {
  @Field(() => ImportRun, { nullable: true, description: 'The run.' })
  importRun?: object;

  @Field(() => Int, { nullable: true, description: 'How many of the records that it created were deleted.' })
  deletedCount?: number;

  @Field(() => Int, { nullable: true, description: 'How many of the records that it updated were reverted.' })
  revertedCount?: number;

  @Field(() => [SparedRecord], { nullable: true, description: 'What was left, and why.' })
  spared?: SparedRecord[];
}

export const importRunUndo = mutation(
  {
    name: 'importRunUndo',
    description: 'Undoes a whole import run, except for what has been edited since.',
    role: UserRole.EDITOR,
    args: IdArguments,
    payload: ImportRunUndoPayload,
  },
  async ({ id }, context) => {
    const { deleted, reverted, spared } = await undoImportRun(context.database, context.viewer, id);
    context.refreshReads();
    const loaders = context.loadersWithDeleted;
    return {
      importRun: await loaders.byId(ImportRun, id),
      deletedCount: deleted,
      revertedCount: reverted,
      spared: await Promise.all(
        spared.map(async (entry) => ({
          ...entry,
          record: await loaders.byId(CatalogueRecord, entry.recordId),
        })),
      ),
    };
  },
);
