// An import takes longer texts and lists than an editor may enter, so a draft is cut down to what the API accepts.
import type { Warn } from '../../values/errors';
import { LONGEST_LINE, LONGEST_LIST, LONGEST_PROSE } from '../../values/fields/limits';
import { grouped } from '../../values/request-limits';

const PROSE_FIELDS = ['description', 'information', 'privateNote', 'dateNote', 'text'];

function fittedText(text: string, field: string, warn: Warn): string | undefined {
  const longest = PROSE_FIELDS.includes(field) ? LONGEST_PROSE : LONGEST_LINE;
  if (text.length > longest) warn(`The field "${field}" was cut to ${grouped(longest)} characters.`);
  return /[^\s\p{Cf}\p{Cc}]/u.test(text) ? text.slice(0, longest).toWellFormed() : undefined;
}

function fittedList(list: unknown[], field: string, warn: Warn): unknown[] | undefined {
  const entries = list.map((entry) => fitted(entry, field, warn)).filter((entry) => entry !== undefined);
  if (entries.length > LONGEST_LIST) warn(`The list "${field}" was cut to ${grouped(LONGEST_LIST)} entries.`);
  return entries.length > 0 ? entries.slice(0, LONGEST_LIST) : undefined;
}

/** Undefined for a value that is null or empty. */
function fitted(value: unknown, field: string, warn: Warn): unknown {
  if (typeof value === 'string') return fittedText(value, field, warn);
  if (Array.isArray(value)) return fittedList(value, field, warn);
  if (typeof value !== 'object' || value === null) return value ?? undefined;
  const fields = fittedFields(value, warn);
  return Object.keys(fields).length > 0 ? fields : undefined;
}

/** The same fields, within the limits of an input, and without null or empty values at any depth. */
export function fittedFields(fields: object, warn: Warn): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(fields)
      .map(([field, value]) => [field, fitted(value, field, warn)] as const)
      .filter(([, value]) => value !== undefined),
  );
}
