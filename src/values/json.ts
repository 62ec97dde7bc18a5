export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

/** Whether two values are the same as JSON, whatever the order of their keys. */
export function sameJson(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  const [left, right] = [a as Record<string, unknown>, b as Record<string, unknown>];
  const keys = Object.keys(left);
  return keys.length === Object.keys(right).length && keys.every((key) => sameJson(left[key], right[key]));
}

const isBlank = (value: unknown): boolean =>
  value === null || value === '' || (Array.isArray(value) && value.length === 0);

/** JSON without the members that are null, an empty text or an empty list, unless they are `required`. */
export const jsonWithoutBlanks = (value: object, required: string[] = []): string =>
  JSON.stringify(value, (key, member: unknown) =>
    isBlank(member) && !required.includes(key) ? undefined : member,
  );
