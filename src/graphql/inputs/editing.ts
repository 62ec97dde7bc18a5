import type { UnitOfWork } from '../../catalogue/writing/unit-of-work';

/** What a mutation and the converters of its input share during one attempt at a write. */
export interface Editing {
  unitOfWork: UnitOfWork;
  /** Anything added here reaches the client as the `warnings` of the payload. */
  warnings: { field: readonly string[] | null; message: string }[];
  /** Set where the client may name records by its own keys. Refuses a key that no record has. */
  idOfKey?: (key: string, path: string[]) => Promise<string>;
}

export const KEY_PREFIX = 'key:';

/** The id that a client means, which in `recordsPut` may be `key:KEY`. */
export const idOrKey = async (given: string, { idOfKey }: Editing, path: string[]): Promise<string> =>
  idOfKey && given.startsWith(KEY_PREFIX) ? idOfKey(given.slice(KEY_PREFIX.length), path) : given;
