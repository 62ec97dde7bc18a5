// The input of a bulk edit. bulk-changes.ts converts it.
import { ArrayMaxSize, ArrayNotEmpty, MaxLength, Min, MinLength, ValidateNested } from 'class-validator';
import { ID, InputType, Int } from 'type-graphql';
import { describeEnum } from '../../entities/enums';
import { BookLevel } from '../../exchange/bulk-edit/changes';
import { LONGEST_LINE } from '../../values/fields/limits';
import { BulkFieldsInput } from './bulk-fields';
import { ContributionInput } from './contribution-rows';
import { InputField, Line, Nested, NonBlankLine, Plain } from './fields';
import { RecordSelectionInput } from './selection';

const MOST_CHANGES = 50;

describeEnum(BookLevel, 'BookLevel', 'One of the three records that make a book.', {
  WORK: 'The work, which all its editions share.',
  EXPRESSION: 'The text in one language.',
  MANIFESTATION: 'The edition.',
});

const Text = (description: string, ...rules: PropertyDecorator[]): PropertyDecorator =>
  InputField(
    () => String,
    { description, presence: 'required' },
    undefined,
    MaxLength(LONGEST_LINE),
    ...rules,
  );

const Path = (description: string): PropertyDecorator => InputField(() => String, { description });

@InputType({ description: 'Replaces each occurrence of a text in one field.' })
export class TextReplacementInput {
  @Text('The name of a field that holds text or a date, such as `title` or `places`.')
  field!: string;

  @Text(
    'The text to find, exactly as given. It is not a pattern.',
    MinLength(1, { message: 'Give a text to find.' }),
  )
  find!: string;

  @Text('What to put in its place. It may be empty.')
  replacement!: string;

  @Plain(Boolean, { description: 'Whether to find it in any letter case.' })
  ignoreCase?: boolean;
}

@InputType({ description: 'A series, by id or by name. Give one of the two.' })
export class BulkSeriesInput {
  @InputField(() => ID, { description: 'A series in the catalogue.' })
  seriesId?: string | null;

  @NonBlankLine({ description: 'The series of that name is used. Adding creates it if there is none.' })
  name?: string | null;

  @Line({
    description: 'The number in the series, the same for each record. A removal is limited to that number.',
  })
  number?: string | null;
}

@InputType({ description: 'Moves archival units.' })
class BulkMoveInput {
  @Plain(ID, {
    description:
      'The unit to put them under. If an extension of theirs is taken there, they get the next free numbers, in order.',
    presence: 'required',
  })
  parentId!: string;
}

@InputType({ description: 'Deletes records, with the expressions and works that this leaves empty.' })
class BulkDeleteInput {
  @Plain(Boolean, {
    description:
      'Whether to delete what is under them too. Otherwise a record is skipped unless all that is under it is selected.',
  })
  withDescendants?: boolean;
}

@InputType({ description: 'One change of a bulk edit. Give exactly one of the fields, besides `level`.' })
export class BulkChangeInput {
  @Nested(BulkFieldsInput, 'Sets or clears fields, `visibility` and `quality` among them.')
  set?: BulkFieldsInput | null;

  @Nested(TextReplacementInput, 'Replaces text in a field.')
  replace?: TextReplacementInput | null;

  @Path('Adds the tag with this path.') addTag?: string | null;
  @Path('Removes the tag with this path, but not its subtags.') removeTag?: string | null;
  @Path('Adds the subject with this path.') addSubject?: string | null;
  @Path('Removes the subject with this path, but not narrower ones.') removeSubject?: string | null;
  @Path('Adds the genre with this path.') addGenre?: string | null;
  @Path('Removes the genre with this path, but not its subgenres.') removeGenre?: string | null;
  @Nested(BulkSeriesInput, 'Puts the records into a series.') addSeries?: BulkSeriesInput | null;
  @Nested(BulkSeriesInput, 'Takes the records out of a series.') removeSeries?: BulkSeriesInput | null;
  @Nested(ContributionInput, 'Credits an agent.') addContributor?: ContributionInput | null;

  @Nested(ContributionInput, 'Removes the credits of an agent: in the given role, or else in all.')
  removeContributor?: ContributionInput | null;

  @Nested(BulkMoveInput, 'Moves archival units under another.') move?: BulkMoveInput | null;
  @Nested(BulkDeleteInput, 'Deletes the records. It must be the only change.')
  delete?: BulkDeleteInput | null;

  @InputField(() => BookLevel, {
    description:
      'The level of each book to change. By default, the one that the field or entry belongs to. Other kinds of record are then skipped.',
  })
  level?: BookLevel | null;
}

@InputType({ description: 'The same changes to many records.' })
export class BulkEditInput {
  @Nested(RecordSelectionInput, 'The records.', 'required')
  selection!: RecordSelectionInput;

  @InputField(
    () => [BulkChangeInput],
    { description: 'The changes, which are applied in this order.', presence: 'required' },
    undefined,
    ArrayNotEmpty({ message: 'Give at least one change.' }),
    ArrayMaxSize(MOST_CHANGES, { message: `Give at most ${MOST_CHANGES} changes.` }),
    ValidateNested(),
  )
  changes!: BulkChangeInput[];

  @InputField(
    () => Int,
    {
      description:
        "The preview's `count`. If the selection has another when the edit runs, nothing is changed. Required if the search finds only similar spellings.",
    },
    undefined,
    Min(0),
  )
  expectedCount?: number | null;
}
