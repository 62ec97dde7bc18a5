// For statements of the program's own, which are few, and take longer to plan than to run on a few rows.
import { remembered } from '../values/collections';
import { sha256 } from '../values/text';

const LONGEST_LIST = 100;
const MOST_KEPT = 500;

const kept = new Map<string, object>();

/**
 * PostgreSQL keeps a plan only if knowing the values would not give a cheaper one, and a list of one id always
 * looks cheaper than a list of any length. A subquery keeps the length from the planner.
 */
const withoutLengths = (text: string): string => text.replace(/\$\d+(::\w+\[\])/g, '(SELECT $&)$1');

const isShort = (value: unknown): boolean => !Array.isArray(value) || value.length <= LONGEST_LIST;

/** Stands for the text of a statement. Unless it has a long list, each connection keeps its plan. */
export function withKeptPlan(text: string, values: unknown[]): string {
  if (values.length === 0 || !values.every(isShort) || (kept.size >= MOST_KEPT && !kept.has(text)))
    return text;
  // TypeORM hands a named statement on to pg, though its types do not say so.
  return remembered(kept, text, () => ({
    name: `kept_${sha256(text).slice(0, 24)}`,
    text: withoutLengths(text),
    toString: () => text,
  })) as unknown as string;
}
