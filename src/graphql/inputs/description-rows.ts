// The inputs for the owned lists whose rows are stored almost as they are given: alternative titles, notes,
// reviews, synopses, languages, ratings, relations, contents and covers.
import { IsIn, Max, Min } from 'class-validator';
import { Float, InputType, Int } from 'type-graphql';
import type { Fields, ListName } from '../../catalogue/records/states';
import { ContentsEntry } from '../../entities/owned-lists/contents-entry';
import { Cover } from '../../entities/owned-lists/cover';
import { AlternativeTitle, Note, Review, Synopsis, TitleKind } from '../../entities/owned-lists/texts';
import {
  LanguageKind,
  Rating,
  WorkLanguage,
  WorkRelation,
  WorkRelationType,
} from '../../entities/owned-lists/work-lists';
import { invalid } from '../../values/errors';
import {
  convertInput,
  InputField,
  Language,
  Line,
  LinkTo,
  Nested,
  NonBlankLine,
  Plain,
  Prose,
  HttpUrl,
} from './fields';
import { ListOf, type RowBuilder, WHOLE_LIST } from './list-field';
import { createText, NewTextInput } from './new-text';

const required = { presence: 'required' } as const;
const LONGEST_NOTE_TYPE = 100;
const MAX_CONTENTS_DEPTH = 20;
const HALF_STARS = Array.from({ length: 11 }, (_, halves) => halves / 2);

@InputType({ description: 'Another title or name.' })
class AlternativeTitleInput {
  static readonly entity = AlternativeTitle;

  @NonBlankLine(required) title!: string;
  @Plain(TitleKind, { description: 'The type of title. By default `ALTERNATIVE`.' })
  titleKind?: TitleKind;
  @Language() language?: string | null;
}

@InputType({ description: 'A note.' })
class NoteInput {
  static readonly entity = Note;

  @NonBlankLine(
    {
      presence: 'notNull',
      description: 'Such as `biography`, `summary` or `glossary`. By default `general`.',
    },
    LONGEST_NOTE_TYPE,
  )
  noteType?: string;
  @Prose(required) text!: string;
}

@InputType({ description: 'A review.' })
class ReviewInput {
  static readonly entity = Review;

  @NonBlankLine(required) source!: string;
  @Prose(required) text!: string;
  @HttpUrl('Its web address.') url?: string | null;
}

@InputType({ description: 'A synopsis.' })
class SynopsisInput {
  static readonly entity = Synopsis;

  @Prose(required) text!: string;
  @Language() language?: string | null;
}

@InputType({ description: 'A language, and how it relates to the work.' })
class WorkLanguageInput {
  static readonly entity = WorkLanguage;

  @Language(required) language!: string;
  @Plain(LanguageKind, required) languageKind!: LanguageKind;
}

@InputType({ description: 'A rating.' })
class RatingInput {
  static readonly entity = Rating;

  @NonBlankLine(required) source!: string;
  @InputField(
    () => Float,
    required,
    undefined,
    IsIn(HALF_STARS, { message: 'A rating is from 0 to 5, in halves.' }),
  )
  stars!: number;
}

@InputType({ description: 'A relation from this work to another.' })
class WorkRelationInput {
  static readonly entity = WorkRelation;

  @LinkTo(['Work'], 'The other work.', 'required') relatedWorkId!: string;
  @Plain(WorkRelationType, required) relationType!: WorkRelationType;
}

@InputType({ description: 'An entry in a table of contents: an expression, a heading, or both.' })
class ContentsEntryInput {
  static readonly entity = ContentsEntry;

  @LinkTo(['Expression'], 'The expression that is contained.') expressionId?: string | null;
  @Nested(NewTextInput, 'Creates the expression that is contained. Give this instead of `expressionId`.')
  newText?: NewTextInput | null;
  @Line() heading?: string | null;
  @InputField(
    () => Int,
    {
      presence: 'notNull',
      description: `How deeply it is nested, from 0, the default, to ${MAX_CONTENTS_DEPTH}.`,
    },
    undefined,
    Min(0),
    Max(MAX_CONTENTS_DEPTH),
  )
  depth?: number;
  @Line() firstPage?: string | null;
  @Line() lastPage?: string | null;
}

@InputType({
  description:
    'A picture that is held here, one on the web, or both. `PUT /records/ID/cover` adds a new one.',
})
class CoverInput {
  static readonly entity = Cover;

  @LinkTo(['File'], 'A picture that anyone may fetch.') fileId?: string | null;
  @HttpUrl('Its address on the web.') sourceUrl?: string | null;
}

interface DescriptionList {
  list: ListName;
  /** The prefix of the list's mutations, and the same noun in plain words for their descriptions. */
  noun: [string, string];
  input: object;
  rowOf: RowBuilder<object>;
}

/** Builds a row from `defaults` and the input's fields. At least one of the fields in `anyOf` must have a value. */
const rowWithDefaults =
  (defaults: Fields, anyOf: string[] = []): RowBuilder<object> =>
  async (input, editing, path) => {
    const row = { ...defaults, ...(await convertInput(input, editing, path)) };
    if (anyOf.length > 0 && !anyOf.some((field) => row[field]))
      throw invalid([...path, ...anyOf.slice(0, 1)], `Give ${anyOf.join(' or ')}.`);
    return row;
  };

const noteRow: RowBuilder<object> = async (...given) => {
  const row = await rowWithDefaults({ noteType: 'general' })(...given);
  return { ...row, noteType: (row.noteType as string).toLowerCase() };
};

const BLANK_ENTRY = { expressionId: null, heading: null, depth: 0, firstPage: null, lastPage: null };

const contentsRow: RowBuilder<ContentsEntryInput> = async (input, editing, path) => {
  if (input.newText && input.expressionId)
    throw invalid([...path, 'newText'], 'Give either an expressionId or a newText.');
  const anyOf = ['expressionId', 'newText', 'heading'];
  const { newText, ...row } = await rowWithDefaults(BLANK_ENTRY, anyOf)(input, editing, path);
  if (newText) row.expressionId = await createText(newText as NewTextInput, editing, [...path, 'newText']);
  return row;
};

export const descriptionLists = [
  {
    list: 'alternativeTitles',
    noun: ['alternativeTitle', 'other title'],
    input: AlternativeTitleInput,
    rowOf: rowWithDefaults({ titleKind: TitleKind.ALTERNATIVE, language: null }),
  },
  { list: 'notes', noun: ['note', 'note'], input: NoteInput, rowOf: noteRow },
  { list: 'reviews', noun: ['review', 'review'], input: ReviewInput, rowOf: rowWithDefaults({ url: null }) },
  {
    list: 'synopses',
    noun: ['synopsis', 'synopsis'],
    input: SynopsisInput,
    rowOf: rowWithDefaults({ language: null }),
  },
  {
    list: 'languages',
    noun: ['workLanguage', 'language'],
    input: WorkLanguageInput,
    rowOf: rowWithDefaults({}, ['language']),
  },
  { list: 'ratings', noun: ['rating', 'rating'], input: RatingInput, rowOf: rowWithDefaults({}) },
  {
    list: 'relations',
    noun: ['workRelation', 'relation to another work'],
    input: WorkRelationInput,
    rowOf: rowWithDefaults({}),
  },
  {
    list: 'contents',
    noun: ['contentsEntry', 'entry of contents'],
    input: ContentsEntryInput,
    rowOf: contentsRow,
  },
  {
    list: 'covers',
    noun: ['cover', 'cover or portrait'],
    input: CoverInput,
    rowOf: rowWithDefaults({ fileId: null, sourceUrl: null }, ['fileId', 'sourceUrl']),
  },
] satisfies DescriptionList[];

/** An input field that replaces a whole list. The property's name says which of `descriptionLists` it is. */
export const WholeList = (): PropertyDecorator => (prototype, property) => {
  const declared = descriptionLists.find(({ list }) => list === property);
  if (!declared) throw new Error(`There is no list named ${String(property)}`);
  ListOf(declared.list, declared.input, declared.rowOf, WHOLE_LIST)(prototype, property);
};
