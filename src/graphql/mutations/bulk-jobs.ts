import { ArgsType, Field, ID } from 'type-graphql';
import { JobType } from '../../entities/jobs/job';
import { checkBulkEdit } from '../../exchange/bulk-edit/steps';
import { requireUndoable } from '../../exchange/undo/undoable';
import { bulkEditOf } from '../inputs/bulk-changes';
import { BulkEditInput } from '../inputs/bulk-edit';
import { withInput } from './arguments';
import { jobMutation } from './define-job-mutation';

@ArgsType()
class UndoArguments {
  @Field(() => ID, { description: "The changeset of an edit or of a job, or an import run's id." })
  changesetId!: string;
}

export const bulkJobMutations = [
  jobMutation(
    {
      name: 'bulkEditStart',
      description:
        'Starts a job that makes the same changes to many records, in one changeset. `bulkEditPreview` shows what it would do.',
      jobType: JobType.BULK_EDIT,
      args: withInput(BulkEditInput),
    },
    async ({ input }, { database, viewer }) => {
      const { edit, warnings } = await bulkEditOf(input, ['input']);
      await checkBulkEdit(database, viewer, edit);
      return { label: 'Bulk edit', input: edit, warnings };
    },
  ),
  jobMutation(
    {
      name: 'undoStart',
      description:
        'Starts a job that undoes an import run, a bulk edit or another edit, except for what has been changed since.',
      jobType: JobType.UNDO,
      args: UndoArguments,
    },
    async ({ changesetId }, { database, viewer }) => {
      const { id, isImportRun } = await requireUndoable(database, viewer, changesetId);
      return { label: `Undoing of an ${isImportRun ? 'import' : 'edit'}`, input: { changesetId: id } };
    },
  ),
];
