import { ArrayMaxSize, ArrayMinSize } from 'class-validator';
import { ID, InputType } from 'type-graphql';
import { JobType } from '../../entities/jobs/job';
import { FORMAT_NAMES } from '../../formats';
import { commitDryRun, importLabel } from '../../jobs/dry-runs';
import { startJob } from '../../jobs/queue';
import { requireOwnUploads } from '../../jobs/uploads';
import { idsOf } from '../../values/ids';
import { invalid } from '../../values/errors';
import { quoted } from '../../values/text';
import { UserRole } from '../../values/user-roles';
import { InputField, NonBlankLine } from '../inputs/fields';
import {
  checkedReadHints,
  ColumnMappingInput,
  COLUMNS_DESCRIPTION,
  ENCODING_DESCRIPTION,
} from '../inputs/reading-options';
import { IdArguments, withInput } from './arguments';
import { JOB_PAYLOAD, jobPayload } from './define-job-mutation';
import { mutation } from './define-mutation';

const MAX_UPLOADS = 10_000;
const LONGEST_SOURCE = 500;

const NOT_FOR_EDITS = ['source', 'hidden', 'publicFiles', 'format', 'columns'] as const;

const Choice = (description: string): PropertyDecorator => InputField(() => Boolean, { description });

@InputType({ description: 'What to import, and how.' })
class ImportStartInput {
  @InputField(
    () => [ID],
    {
      presence: 'required',
      description: 'Your own uploads, which make one run together. A ZIP counts as the folder that it holds.',
    },
    undefined,
    ArrayMinSize(1, { message: 'Give at least one upload.' }),
    ArrayMaxSize(MAX_UPLOADS, {
      message: `One run takes at most ${MAX_UPLOADS} uploads. Send the files as a ZIP.`,
    }),
  )
  uploadIds!: string[];

  @NonBlankLine(
    { description: "What to know these records by. By default, the file's name." },
    LONGEST_SOURCE,
  )
  source?: string | null;

  @Choice(
    'Writes nothing, and keeps a `review` of what would happen to each record. `importCommit` then carries it out.',
  )
  dryRun?: boolean | null;

  @Choice(
    'Applies the cells that you have changed in a CSV or XLSX export, as your edits. Otherwise its rows are left out.',
  )
  edit?: boolean | null;

  @Choice('Brings new records in hidden, for an editor to publish.') hidden?: boolean | null;
  @Choice('Lets anyone fetch the e-books and deposited files, and not only users.') publicFiles?:
    boolean | null;

  @NonBlankLine({
    description: `One of ${FORMAT_NAMES.join(', ')}. By default it is recognised from the content.`,
  })
  format?: string | null;

  @NonBlankLine({ description: ENCODING_DESCRIPTION })
  encoding?: string | null;

  @InputField(() => [ColumnMappingInput], { description: COLUMNS_DESCRIPTION })
  columns?: ColumnMappingInput[] | null;
}

const importStart = mutation(
  {
    name: 'importStart',
    description:
      "Imports files that were sent to `PUT /uploads`, as `pressmark import` would, in the caller's name.",
    role: UserRole.EDITOR,
    args: withInput(ImportStartInput),
    payload: JOB_PAYLOAD,
  },
  async ({ input: { uploadIds, edit, ...given } }, context) => {
    const { database, viewer } = context;
    if (given.format && !FORMAT_NAMES.includes(given.format))
      throw invalid(
        'format',
        `There is no format ${quoted(given.format)}. There are: ${FORMAT_NAMES.join(', ')}.`,
      );
    const misplaced = edit && NOT_FOR_EDITS.find((name) => given[name]);
    if (misplaced) throw invalid(misplaced, 'This does not apply to the corrections in an exported sheet.');
    const hints = checkedReadHints(given);
    const uploads = await requireOwnUploads(database, viewer, uploadIds, ['uploadIds']);
    const input = Object.fromEntries(
      Object.entries({ ...given, ...hints }).filter(([, value]) => value !== null),
    );
    const jobType = edit ? JobType.SHEET_EDIT : JobType.IMPORT;
    const label = importLabel(jobType, uploads, given.dryRun ?? false);
    return jobPayload(
      context,
      await startJob(database, viewer, { jobType, label, input, uploadIds: idsOf(uploads) }),
    );
  },
);

const importCommit = mutation(
  {
    name: 'importCommit',
    description:
      "Carries out a dry run of `importStart`, with the same files and options, in the caller's name. The result differs from its review only if the catalogue has changed since.",
    role: UserRole.EDITOR,
    args: IdArguments,
    payload: JOB_PAYLOAD,
  },
  async ({ id }, context) => jobPayload(context, await commitDryRun(context.database, context.viewer, id)),
);

export const importJobMutations = [importStart, importCommit];
