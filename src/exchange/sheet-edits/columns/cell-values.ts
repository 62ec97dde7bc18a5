// Reads an edited cell as the value of a field. What the API would refuse is refused here too, with a `PlainError`.
import { DateColumn } from '../../../formats/csv/sheet-dates';
import { type Listed, listIn } from '../../../formats/export-csv/lists';
import { lookUp } from '../../../values/collections';
import { type DateValue, dayIn } from '../../../values/dates';
import { PlainError, type Warn } from '../../../values/errors';
import { LONGEST_LINE, LONGEST_LIST, LONGEST_PROSE } from '../../../values/fields/limits';
import type { FieldDefinition, FieldValue } from '../../../values/fields/field-list';
import { safeHtml } from '../../../values/html';
import { checkCount } from '../../../values/input-limits';
import { languageTag } from '../../../values/languages';
import { wholeNumberIn } from '../../../values/numbers';
import { quoted, singleLine } from '../../../values/text';

const HIGHEST_COUNT = 1_000_000;

export function refuse(message: string): never {
  throw new PlainError(message);
}

function atMost(longest: number, text: string): string | null {
  checkCount('It', text.length, longest, 'characters.');
  return text || null;
}

export const lineIn = (cell: string): string | null => atMost(LONGEST_LINE, singleLine(cell));

export const proseIn = (cell: string): string | null => atMost(LONGEST_PROSE, cell);

/** The entries of a list, each of which may have the annotations in `noteNames`. */
export function entriesIn(cell: string, noteNames: string[] = []): Listed[] {
  const entries = listIn(cell);
  checkCount('It', entries.length, LONGEST_LIST, 'entries.');
  for (const { value, notes } of entries) {
    for (const text of [value, ...Object.values(notes)]) lineIn(text ?? '');
    const unknown = Object.keys(notes).find((name) => !noteNames.includes(name));
    if (unknown)
      refuse(
        `[${unknown.slice(0, 60)}: …] means nothing here. If it is part of ${quoted(value)}, put a backslash before each bracket.`,
      );
  }
  return entries;
}

export function choiceIn<Value extends string>(values: Record<string, Value>, typed: string): Value {
  const names = Object.keys(values).join(', ').toLowerCase();
  return lookUp(values, typed.toUpperCase()) ?? refuse(`${quoted(typed)} is none of ${names}.`);
}

function dateIn(line: string, warn: Warn): DateValue {
  const dates = new DateColumn();
  dates.survey(line);
  return dates.read(line, warn);
}

function countIn(line: string): number {
  const count = wholeNumberIn(line) ?? 0;
  if (count < 1 || count > HIGHEST_COUNT)
    refuse(`${quoted(line)} is no whole number from 1 to ${HIGHEST_COUNT.toLocaleString('en')}.`);
  return count;
}

/** `before` is the field's present value. An empty cell gives the field's blank value. */
export function valueIn(cell: string, field: FieldDefinition, before: unknown, warn: Warn): FieldValue {
  const ifFilled = (read: (line: string) => FieldValue): FieldValue => {
    const line = lineIn(cell);
    return line === null ? null : read(line);
  };
  switch (field.type) {
    case 'line':
      return lineIn(cell);
    case 'prose':
      return proseIn(cell);
    case 'html':
      return safeHtml(proseIn(cell) ?? '') || null;
    case 'lines':
    case 'urls':
      return entriesIn(cell).map(({ value }) => {
        const isNewUrl = field.type === 'urls' && !(before as string[]).includes(value);
        if (isNewUrl && !/^https?:\/\/\S+$/i.test(value))
          warn(`${quoted(value)} is no web address, and was kept as text.`);
        return value;
      });
    case 'count':
      return ifFilled(countIn);
    case 'date':
      return ifFilled((line) => {
        const { basis, note } = (before ?? {}) as Partial<DateValue>;
        return { ...dateIn(line, warn), ...(basis && { basis }), ...(note && { note }) };
      });
    case 'day':
      return ifFilled(
        (line) =>
          dayIn(dateIn(line, refuse).edtf) ??
          refuse(`${quoted(line)} is no day in the past. Write it as YYYY-MM-DD.`),
      );
    case 'language':
      return ifFilled(
        (line) =>
          languageTag(line) ??
          refuse(`${quoted(line)} is no language. Give a tag such as "fr", or a name such as "French".`),
      );
    case 'choice':
      return ifFilled((line) => choiceIn(field.values, line)) ?? field.initial;
    default:
      throw new Error(`No column holds a field of the type ${field.type}`);
  }
}
