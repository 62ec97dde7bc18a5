import { ArgsType, Field, ID } from 'type-graphql';
import { vocabularies } from '../../catalogue/records/vocabularies';
import { JobType } from '../../entities/jobs/job';
import { bulkEditLabel } from '../../exchange/bulk-edit/label';
import { checkBulkEdit } from '../../exchange/bulk-edit/steps';
import { planRenaming } from '../../exchange/bulk-edit/term-renaming';
import { requireUndoable } from '../../exchange/undo/undoable';
import { undoLabel } from '../../jobs/undo-label';
import { cleanLine, quoted } from '../../values/text';
import { bulkEditOf } from '../inputs/bulk-changes';
import { BulkEditInput } from '../inputs/bulk-edit';
import { readTermPath } from '../inputs/term-rows';
import { withInput } from './arguments';
import { jobMutation } from './define-job-mutation';

@ArgsType()
class UndoArguments {
  @Field(() => ID, { description: "The changeset of an edit or of a job, or an import run's id." })
  changesetId!: string;
}

@ArgsType()
class RenameArguments {
  @Field(() => String, { description: 'Its present path.' })
  path!: string;

  @Field(() => String, { description: 'Its new path. If a term has that path already, the two are merged.' })
  newPath!: string;
}

const renameMutations = vocabularies.map((vocabulary) =>
  jobMutation(
    {
      name: `${vocabulary.noun}Rename`,
      description: `Starts a job that renames a ${vocabulary.noun}, with its narrower ones, in every record and in one changeset.`,
      jobType: JobType.BULK_EDIT,
      args: RenameArguments,
    },
    async ({ path, newPath }, { database, viewer }) => {
      const { noun } = vocabulary;
      const input = { noun, path: cleanLine(path), newPath: readTermPath(vocabulary, newPath, ['newPath']) };
      const { term } = await planRenaming(database, viewer, input);
      return { label: `Renaming of the ${noun} ${quoted(term.path)} to ${quoted(input.newPath)}`, input };
    },
  ),
);

export const bulkJobMutations = [
  ...renameMutations,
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
      return { label: bulkEditLabel(edit), input: edit, warnings };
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
      const { id } = await requireUndoable(database, viewer, changesetId);
      return { label: await undoLabel(database, id), input: { changesetId: id } };
    },
  ),
];
