// The types of custom field, and how a value of each is read from text.
import { lookUp } from './collections';
import { type DateValue, parseDate } from './dates';
import { PlainError } from './errors';
import { isId } from './ids';
import { withAsciiDigits } from './numbers';
import { indexable, singleLine, quoted } from './text';

export enum CustomFieldType {
  TEXT = 'TEXT',
  NUMBER = 'NUMBER',
  DATE = 'DATE',
  BOOLEAN = 'BOOLEAN',
  CHOICE = 'CHOICE',
  LINK = 'LINK',
}

/** A sheet has a column for each, and its last column a checksum of each. */
export const MAX_CUSTOM_FIELDS = 100;

/** The header of a sheet is read in this form, so a name passes through one unchanged. */
export const CUSTOM_FIELD_NAME = /^(?=.{1,40}$)[a-z][a-z0-9]*(?:_[a-z0-9]+)*$/;

export interface CustomValueParts {
  value: string | null;
  number: number | null;
  date: DateValue | null;
  targetId: string | null;
}

const NO_VALUE: CustomValueParts = { value: null, number: null, date: null, targetId: null };

const ANSWERS: Record<string, boolean> = {
  true: true, yes: true, y: true, oui: true, vrai: true, 1: true, x: true,
  false: false, no: false, n: false, non: false, faux: false, 0: false,
}; // prettier-ignore

export const answerIn = (text: string): boolean | undefined => lookUp(ANSWERS, text.trim().toLowerCase());

/** The digits of `3.50`, `3,50` or `1 200`. `1,200` is refused, because it may mean either. */
export function decimalIn(text: string): string | undefined {
  const digits = withAsciiDigits(text.trim()).replace(/(?<=\d)\s(?=\d{3}(?!\d))/g, '');
  if (/^-?[1-9]\d{0,2},\d{3}$/.test(digits)) return undefined;
  return /^-?\d{1,15}(?:[.,]\d{1,17})?$/.test(digits) ? digits.replace(',', '.') : undefined;
}

/** Unlike other keys it keeps punctuation, which is all that tells `A+` from `A-`. */
export const customValueKey = (value: string): string => indexable(value.normalize('NFC').toLowerCase());

/** Throws a `PlainError` that says what the field takes. The caller checks the target of a link. */
export function readCustomValue(
  { fieldType, choices }: { fieldType: CustomFieldType; choices: readonly string[] },
  typed: string,
): CustomValueParts {
  const text = singleLine(typed.normalize('NFC'));
  const refuse = (expected: string): never => {
    throw new PlainError(`${quoted(text)} is not ${expected}.`);
  };
  switch (fieldType) {
    case CustomFieldType.TEXT:
      return { ...NO_VALUE, value: text };
    case CustomFieldType.NUMBER: {
      const value =
        decimalIn(text) ?? refuse('a number such as 1200 or 3.50, with no comma between thousands');
      return { ...NO_VALUE, value, number: Number(value) || 0 };
    }
    case CustomFieldType.DATE: {
      const date = parseDate(text);
      return date.edtf
        ? { ...NO_VALUE, value: text, date }
        : refuse('a date such as 1957, 1957-03 or 1950–1960');
    }
    case CustomFieldType.BOOLEAN:
      return { ...NO_VALUE, value: String(answerIn(text) ?? refuse('yes or no')) };
    case CustomFieldType.CHOICE: {
      const value = choices.find((choice) => customValueKey(choice) === customValueKey(text));
      const listed = choices.slice(0, 10).map(quoted).join(', ') + (choices.length > 10 ? ' and so on' : '');
      return { ...NO_VALUE, value: value ?? refuse(`one of ${listed}`) };
    }
    case CustomFieldType.LINK:
      return {
        ...NO_VALUE,
        targetId: isId(text.toLowerCase()) ? text.toLowerCase() : refuse('the id of a record'),
      };
  }
}
