import { ValidateNested } from 'class-validator';
import { InputType } from 'type-graphql';
import { JobType } from '../../entities/jobs/job';
import { writers } from '../../formats';
import { invalid } from '../../values/errors';
import { quoted } from '../../values/text';
import { UserRole } from '../../values/user-roles';
import { InputField, NonBlankLine } from '../inputs/fields';
import { RecordSelectionInput, selectionOf } from '../inputs/selection';
import { withInput } from './arguments';
import { jobMutation } from './define-job-mutation';

const FORMATS = writers.map(({ name }) => name).join(', ');

@InputType({ description: 'What to export, and how.' })
class ExportStartInput {
  @NonBlankLine({ presence: 'required', description: `One of ${FORMATS}.` }) format!: string;

  @InputField(
    () => RecordSelectionInput,
    { description: 'By default, the whole catalogue.' },
    undefined,
    ValidateNested(),
  )
  selection?: RecordSelectionInput | null;

  @InputField(() => Boolean, {
    description: 'Exports what is hidden too. Needs the role editor. Private notes never leave.',
  })
  includeHidden?: boolean | null;
}

export const exportStart = jobMutation(
  {
    name: 'exportStart',
    description: 'Starts a job that writes records to a file to download, as `pressmark export` does.',
    jobType: JobType.EXPORT,
    args: withInput(ExportStartInput),
  },
  ({ input }, { baseUrl }) => {
    const writer = writers.find(({ name }) => name === input.format.toLowerCase());
    if (!writer)
      throw invalid('format', `There is no format ${quoted(input.format)}. There are: ${FORMATS}.`);
    const selection = selectionOf(input.selection ?? { search: { all: true } }, ['selection']);
    const { query, filter, narrow, orderBy } = selection.request;
    if (writer.writesTree && (!selection.code || query || filter || narrow || orderBy))
      throw invalid(
        'selection',
        `The format ${writer.name} holds one whole fonds. Give a search with its \`code\`, and nothing else.`,
      );
    const includeHidden = input.includeHidden ?? false;
    return {
      label: `Export as ${writer.name}`,
      input: { format: writer.name, selection, includeHidden, baseUrl },
      role: includeHidden ? UserRole.EDITOR : undefined,
    };
  },
);
