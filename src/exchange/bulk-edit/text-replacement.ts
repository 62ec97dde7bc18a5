// Replaces literal text in the value of a field, and reads the result as if an editor had typed it.
import { type DateValue, readDate } from '../../values/dates';
import { invalid } from '../../values/errors';
import { ITEM_FIELDS, UNIT_FIELDS } from '../../values/fields/archival-unit';
import { EXPRESSION_FIELDS } from '../../values/fields/expression';
import type { FieldDefinition } from '../../values/fields/field-list';
import { LONGEST_LINE, LONGEST_PROSE } from '../../values/fields/limits';
import { MANIFESTATION_FIELDS } from '../../values/fields/manifestation';
import { WORK_FIELDS } from '../../values/fields/work';
import { changeTextOf } from '../../values/html';
import { cleanLine } from '../../values/text';
import type { ReplaceChange } from './changes';

type FieldType = FieldDefinition['type'];

const TEXT_TYPES: FieldType[] = ['line', 'lines', 'urls', 'prose', 'html', 'date'];

/** The fields in which text can be replaced, with their types. */
export const TEXT_FIELDS = new Map<string, FieldType>([
  ['information', 'prose'],
  ['privateNote', 'prose'],
  ...[MANIFESTATION_FIELDS, EXPRESSION_FIELDS, WORK_FIELDS, UNIT_FIELDS, ITEM_FIELDS]
    .flatMap((list) => Object.entries<FieldDefinition>(list))
    .filter(([, { type }]) => TEXT_TYPES.includes(type))
    .map(([name, { type }]) => [name, type] as const),
]);

/** Returns a function that gives a field's new value, or undefined if the text is not in it. It may refuse the result. */
export function textReplacer({
  field,
  find,
  replacement,
  ignoreCase,
}: ReplaceChange): (value: unknown) => unknown {
  const type = TEXT_FIELDS.get(field);
  const longest = type === 'prose' || type === 'html' ? LONGEST_PROSE : LONGEST_LINE;
  const pattern = new RegExp(find.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), ignoreCase ? 'giu' : 'gu');

  return (value) => {
    let matchCount = 0;
    /** Counts as it goes, so that a result which is far too long is never built. */
    const replacerFor =
      ({ length }: string) =>
      (text: string): string =>
        text.replace(pattern, (match) => {
          matchCount++;
          length += replacement.length - match.length;
          if (length > longest && replacement.length > match.length)
            throw invalid(field, `The ${field} would have more than ${longest} characters.`);
          return replacement;
        });
    const inText = (text: string): string => replacerFor(text)(text).normalize('NFC');
    const inLine = (text: string): string => cleanLine(inText(text));
    const read = (): unknown => {
      if (Array.isArray(value)) return (value as string[]).map(inLine).filter(Boolean);
      if (typeof value !== 'string') {
        const text = inLine((value as DateValue).text);
        return text && matchCount > 0 ? readDate(text, () => undefined) : null;
      }
      if (type === 'html') return changeTextOf(value, replacerFor(value)) || null;
      return (type === 'prose' ? inText(value).trim() : inLine(value)) || null;
    };
    const result = value === null ? null : read();
    if (matchCount === 0) return undefined;
    if (result === null && field === 'title') throw invalid(field, 'The title would be empty.');
    return result;
  };
}
