import type { UserWarning } from '../api/client';
import type { Versioned } from '../forms/edit-form';
import type { Fields, Values } from '../forms/fields';

export interface Saved {
  record: Versioned | null;
  warnings: UserWarning[];
}

/** All that the screens need in order to edit one kind of record. Each kind has a file that declares it. */
export interface EditableKind {
  fields: Fields;
  /** The fields of a new record, if they differ. */
  newFields?: Fields;
  read(id: string): Promise<Versioned | null>;
  // These are methods, so that each kind can name the type of its own input.
  update(
    variables: { id: string; expectedVersion: number; input: Values },
    record: Versioned,
  ): Promise<Saved>;
  create?(variables: { input: Values }): Promise<Saved>;
}
