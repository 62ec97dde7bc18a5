// The inputs for the lists of full description, whose rows are stored much as they are given.
import { IsIn, Max, Min } from 'class-validator';
import { Float, InputType, Int } from 'type-graphql';
import type { Fields, ListName } from '../../catalogue/records/states';
import { ContentsEntry } from '../../entities/attachments/contents-entry';
import { Cover } from '../../entities/attachments/cover';
import { AlternativeTitle, Note, Review, Synopsis, TitleKind } from '../../entities/attachments/texts';
import {
  LanguageKind,
  Rating,
  WorkLanguage,
  WorkRelation,
  WorkRelationType,
} from '../../entities/attachments/work-lists';
import { invalid } from '../../values/errors';
import { fieldsOf, InputField, Language, Line, LinkTo, Name, Plain, Prose, WebAddress } from './fields';
import { ListOf, type RowOf, WHOLE } from './list-field';

const required = { presence: 'required' } as const;
const LONGEST_WORD = 100;
const DEEPEST = 20;
const HALVES = Array.from({ length: 11 }, (_, halves) => halves / 2);

@InputType({ description: 'Another title or name.' })
class AlternativeTitleInput {
  static readonly entity = AlternativeTitle;

  @Name(required) title!: string;
  @Plain(TitleKind, { description: 'What it is to its record. By default `ALTERNATIVE`.' })
  titleKind?: TitleKind;
  @Language() language?: string | null;
}

@InputType({ description: 'A note.' })
class NoteInput {
  static readonly entity = Note;

  @Name(
    { presence: 'kept', description: 'Such as `biography`, `summary` or `glossary`. By default `general`.' },
    LONGEST_WORD,
  )
  noteType?: string;
  @Prose(required) text!: string;
}

@InputType({ description: 'A review.' })
class ReviewInput {
  static readonly entity = Review;

  @Name(required) source!: string;
  @Prose(required) text!: string;
  @WebAddress('Its web address.') url?: string | null;
}

@InputType({ description: 'A synopsis.' })
class SynopsisInput {
  static readonly entity = Synopsis;

  @Prose(required) text!: string;
  @Language() language?: string | null;
}

@InputType({ description: 'A language, and what it is to a work.' })
class WorkLanguageInput {
  static readonly entity = WorkLanguage;

  @Language(required) language!: string;
  @Plain(LanguageKind, required) languageKind!: LanguageKind;
}

@InputType({ description: 'A rating.' })
class RatingInput {
  static readonly entity = Rating;

  @Name(required) source!: string;
  @InputField(
    () => Float,
    required,
    undefined,
    IsIn(HALVES, { message: 'A rating is from 0 to 5, in halves.' }),
  )
  stars!: number;
}

@InputType({ description: 'What this work is to another.' })
class WorkRelationInput {
  static readonly entity = WorkRelation;

  @LinkTo(['Work'], 'The other work.', 'required') relatedWorkId!: string;
  @Plain(WorkRelationType, required) relationType!: WorkRelationType;
}

@InputType({ description: 'A text, a heading, or a text that heads a section.' })
class ContentsEntryInput {
  static readonly entity = ContentsEntry;

  @LinkTo(['Expression'], 'The text.') expressionId?: string | null;
  @Line() heading?: string | null;
  @InputField(
    () => Int,
    { presence: 'kept', description: `How deeply it is nested, from 0, the default, to ${DEEPEST}.` },
    undefined,
    Min(0),
    Max(DEEPEST),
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
  @WebAddress('Its address on the web.') sourceUrl?: string | null;
}

interface DescriptionList {
  list: ListName;
  /** What its mutations are named after, and the same in words. */
  noun: [string, string];
  input: object;
  rowOf: RowOf<object>;
}

/** A row of what is given over `blank`. It needs at least one of the fields in `anyOf`. */
const rowOver =
  (blank: Fields, anyOf: string[] = []): RowOf<object> =>
  async (input, editing, path) => {
    const row = { ...blank, ...(await fieldsOf(input, editing, path)) };
    if (anyOf.length > 0 && !anyOf.some((field) => row[field]))
      throw invalid([...path, ...anyOf.slice(0, 1)], `Give ${anyOf.join(' or ')}.`);
    return row;
  };

const noteRow: RowOf<object> = async (...given) => {
  const row = await rowOver({ noteType: 'general' })(...given);
  return { ...row, noteType: (row.noteType as string).toLowerCase() };
};

const BLANK_ENTRY = { expressionId: null, heading: null, depth: 0, firstPage: null, lastPage: null };

export const descriptionLists = [
  {
    list: 'alternativeTitles',
    noun: ['alternativeTitle', 'other title'],
    input: AlternativeTitleInput,
    rowOf: rowOver({ titleKind: TitleKind.ALTERNATIVE, language: null }),
  },
  { list: 'notes', noun: ['note', 'note'], input: NoteInput, rowOf: noteRow },
  { list: 'reviews', noun: ['review', 'review'], input: ReviewInput, rowOf: rowOver({ url: null }) },
  {
    list: 'synopses',
    noun: ['synopsis', 'synopsis'],
    input: SynopsisInput,
    rowOf: rowOver({ language: null }),
  },
  {
    list: 'languages',
    noun: ['workLanguage', 'language'],
    input: WorkLanguageInput,
    rowOf: rowOver({}, ['language']),
  },
  { list: 'ratings', noun: ['rating', 'rating'], input: RatingInput, rowOf: rowOver({}) },
  {
    list: 'relations',
    noun: ['workRelation', 'relation to another work'],
    input: WorkRelationInput,
    rowOf: rowOver({}),
  },
  {
    list: 'contents',
    noun: ['contentsEntry', 'entry of contents'],
    input: ContentsEntryInput,
    rowOf: rowOver(BLANK_ENTRY, ['expressionId', 'heading']),
  },
  {
    list: 'covers',
    noun: ['cover', 'cover or portrait'],
    input: CoverInput,
    rowOf: rowOver({ fileId: null, sourceUrl: null }, ['fileId', 'sourceUrl']),
  },
] satisfies DescriptionList[];

/** A field that gives the whole list of its own name. */
export const WholeList = (): PropertyDecorator => (prototype, property) => {
  const declared = descriptionLists.find(({ list }) => list === property);
  if (!declared) throw new Error(`There is no list named ${String(property)}`);
  ListOf(declared.list, declared.input, declared.rowOf, WHOLE)(prototype, property);
};
