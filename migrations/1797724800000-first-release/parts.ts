// Pieces of SQL for this migration alone. A later one writes its own, so that this one never changes.

/** Checked at commit, so that a batch can be written in any order. */
export const LATER = 'DEFERRABLE INITIALLY DEFERRED';

export const RECORD_ID = 'id uuid PRIMARY KEY REFERENCES record ON DELETE CASCADE';

/** Text that is compared and sorted by its bytes, and so alike on every server. */
export const KEY = 'text COLLATE "C"';

export const UNITS = `'Fonds', 'Corpus', 'Collection', 'Item'`;

/** A table for an ordered list that records of these kinds own. */
export const list = (table: string, kinds: string, columns: string): string => `
  CREATE TABLE ${table} (
    record_id uuid NOT NULL,
    ordinal integer NOT NULL,
    record_kind text NOT NULL CONSTRAINT ${table}_owner CHECK (record_kind IN (${kinds})),
    ${columns},
    PRIMARY KEY (record_id, ordinal),
    FOREIGN KEY (record_id, record_kind) REFERENCES record (id, kind) ON DELETE CASCADE
  );`;

/** An index for each column, of the rows that have a value in it. */
export const indexesWhereSet = (table: string, ...columns: string[]): string =>
  columns.map((column) => `CREATE INDEX ON ${table} (${column}) WHERE ${column} IS NOT NULL;`).join('\n');
