import type { Queryable } from '../../database/database';

/** A text that is new after every write that could change what the public sees: see `WriteMark`. */
export async function catalogueState(db: Queryable): Promise<string> {
  return (await db.rows<{ id: string }>('SELECT id FROM write_mark ORDER BY id')).map(({ id }) => id).join();
}
