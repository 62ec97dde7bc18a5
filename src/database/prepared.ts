import { LRUCache } from 'lru-cache';
import { Client } from 'pg';

const MARK = '/* prepared */ ';

/** Marks a statement that each connection parses and plans only once. It is sent like any other. */
export const prepared = (text: string): string => MARK + text;

/** PostgreSQL would keep a plan until its connection ends, and clients can ask for ever new ones. */
export const MOST_PREPARED = 40;

export class PreparingClient extends Client {
  private count = 0;
  private readonly names = new LRUCache<string, string>({
    max: MOST_PREPARED,
    dispose: (name) => this.forget(name),
  });

  // One signature stands for all of pg's.
  override query(text: unknown, ...others: unknown[]): never {
    const isMarked = typeof text === 'string' && text.startsWith(MARK);
    const statement = isMarked ? { name: this.nameOf(text), text } : text;
    return super.query(statement as string, ...(others as [])) as never;
  }

  private nameOf(text: string): string {
    const name = this.names.get(text) ?? `statement${this.count++}`;
    this.names.set(text, name);
    return name;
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
