// Statements that each connection parses and plans only once. A mark in the text says so, and they are sent like any other.
import { LRUCache } from 'lru-cache';
import { Client } from 'pg';

const ASKED = '/* prepared */ ';
const OWN = '/* kept */ ';

/** PostgreSQL would keep a plan until its connection ends, and clients can ask for ever new ones. */
export const MOST_PREPARED = 40;
const MOST_OWN = 500;
const LONGEST_LIST = 100;

/** Marks a statement whose shape a client has chosen. */
export const prepared = (text: string): string => ASKED + text;

/**
 * PostgreSQL keeps a plan only if knowing the values would not give a cheaper one, and a list of one id always
 * looks cheaper than a list of any length. A subquery keeps the length from the planner.
 */
const withoutLengths = (text: string): string => text.replace(/\$\d+(::\w+\[\])/g, '(SELECT $&)$1');

const isShort = (value: unknown): boolean => !Array.isArray(value) || value.length <= LONGEST_LIST;

/** Marks one of the program's own statements, which take longer to plan than to run, unless it has a long list. */
export const withKeptPlan = (text: string, values: unknown[]): string =>
  values.length > 0 && values.every(isShort) ? OWN + withoutLengths(text) : text;

export class PreparingClient extends Client {
  private count = 0;
  private readonly namesByMark = new Map([
    [ASKED, this.names(MOST_PREPARED)],
    [OWN, this.names(MOST_OWN)],
  ]);

  // One signature stands for all of pg's.
  override query(text: unknown, ...others: unknown[]): never {
    const name = typeof text === 'string' ? this.nameOf(text) : undefined;
    return super.query((name ? { name, text } : text) as string, ...(others as [])) as never;
  }

  private names(max: number): LRUCache<string, string> {
    return new LRUCache({ max, dispose: (name) => this.forget(name) });
  }

  private nameOf(text: string): string | undefined {
    for (const [mark, names] of this.namesByMark) {
      if (!text.startsWith(mark)) continue;
      if (!names.has(text)) names.set(text, `statement${this.count++}`);
      return names.get(text);
    }
    return undefined;
  }

  private forget(name: string): void {
    this.connection.close({ type: 'S', name }, true);
    // pg has no way to drop a statement, and would keep its text.
    Reflect.deleteProperty(
      (this.connection as unknown as { parsedStatements: object }).parsedStatements,
      name,
    );
  }
}
