// The form of a new book: the fields of an edition, with those of its work, its text and its first copy among them.
import type { Schema } from '../../schema/graphql';
import { choice } from '../../forms/controls/choices';
import { date } from '../../forms/controls/date';
import { language } from '../../forms/controls/language';
import type { Picked } from '../../forms/controls/pickers';
import { line, prose, required } from '../../forms/controls/text';
import { type Field, inputOf, type Values } from '../../forms/fields';
import { workForms } from '../../messages/enums';
import { withTextLanguage } from '../../records/contents';
import { contributions, credits, linkTo, linkToText, terms } from '../../records/lists';
import { inTypes, manifestationFields, NOT_PUBLISHED, PARTS } from '../../records/manifestation';
import { t as sections } from '../../records/messages';
import { inSection } from '../../records/shared-fields';
import { t } from './messages';
import { customFields } from '../../records/custom-values';

type BookInput = Schema<'BookCreateInput'>;

const hasNewText = (values: Values): boolean => !(values.expressionId as Picked).id;
const hasNewWork = (values: Values): boolean => hasNewText(values) && !(values.workId as Picked).id;
const isTranslation = (values: Values): boolean => (values.translators as unknown[]).length > 0;

const {
  title,
  entryType,
  subtitle,
  expressionId,
  contributions: replaced,
  ...editionFields
} = manifestationFields;

/** The input has these under `copy`. Its `privateNote` has another name here, since the edition has one too. */
const copyFields = inSection(sections('copySection'), {
  barcode: { control: line, width: 4 },
  shelfMark: { control: line, hint: t('copyHint'), width: 4 },
  location: { control: line, width: 4 },
  holdingInstitution: { control: line, isRare: (values: Values) => !inTypes('UNPUBLISHED')(values) },
  provenance: { control: prose, isRare: true },
  copyNote: { control: prose, label: t('copyNote'), isRare: true },
} satisfies Record<Exclude<keyof Schema<'BookCopyInput'>, 'privateNote'> | 'copyNote', Field>);

const originalField = { isRare: (values: Values) => !isTranslation(values), appliesTo: hasNewWork };

const titleFields = inSection(sections('titleSection'), {
  title: { ...title, control: required(line) },
  entryType,
  subtitle: { ...subtitle, width: 8 },
  language: { control: language, appliesTo: hasNewText, width: 4 },
  authors: { control: credits('PERSON'), appliesTo: hasNewWork, width: 6 },
  translators: { control: credits('PERSON'), appliesTo: hasNewText, width: 6 },
  originalTitle: { control: line, width: 4, ...originalField },
  originalLanguage: { control: language, width: 4, ...originalField },
  originalDate: { control: date, width: 4, ...originalField },
  contributions: {
    control: contributions('edt'),
    label: sections('otherContributors'),
    isRare: (values: Values) => !inTypes('COLLECTION', 'PROCEEDINGS', 'REFERENCE', 'MVCOLLECTION')(values),
  },
  workId: {
    control: linkTo('Work'),
    label: t('existingWork'),
    hint: t('workHint'),
    appliesTo: hasNewText,
    isRare: true,
  },
  expressionId: { control: linkToText, label: t('existingText'), hint: t('textHint'), isRare: true },
});

const publishers = {
  control: credits('ORGANISATION'),
  section: sections('publicationSection'),
  isRare: inTypes(...PARTS, ...NOT_PUBLISHED),
  width: 8,
};

const subjectFields = inSection(sections('contentSection'), {
  subjects: { control: terms('subjects'), appliesTo: hasNewWork, width: 6 },
  form: { control: choice(workForms, { isOptional: true }), appliesTo: hasNewWork, isRare: true, width: 6 },
  genres: { control: terms('genres'), appliesTo: hasNewWork, isRare: true, width: 6 },
});

// This does not compile if the form lacks a field of the input. Pictures are added once the book exists.
const inputFields = {
  ...editionFields,
  ...titleFields,
  publishers,
  ...subjectFields,
  ...customFields('MANIFESTATION', 'EXPRESSION', 'WORK'),
} satisfies Record<Exclude<keyof BookInput, 'copy' | 'covers'>, Field>;

// A field has the place of its first mention, and a section that of its first field.
const order = { ...titleFields, publishers, ...copyFields, ...subjectFields };

export const bookFields: Record<string, Field> = { ...order, ...inputFields };

/** With `needsCopy`, the book gets a copy even if nothing is said of it. */
export function bookInputOf(values: Values, needsCopy: boolean): BookInput {
  const book = inputOf(inputFields, values) as BookInput;
  const { copyNote, ...copy } = inputOf(copyFields, values);
  const hasCopy = needsCopy || copyNote !== undefined || Object.keys(copy).length > 0;
  return {
    ...book,
    contents: book.contents && withTextLanguage(book.contents, book.language),
    copy: hasCopy ? { ...copy, privateNote: copyNote as string | undefined } : undefined,
  };
}

export function placeInForm([name = '', ...rest]: string[]): string[] {
  if (name !== 'copy') return [name, ...rest];
  return [rest[0] === 'privateNote' ? 'copyNote' : (rest[0] ?? 'barcode')];
}

export const COPY_NAMES = Object.keys(copyFields);
