import type { MigrationInterface, QueryRunner } from 'typeorm';

const LATER = 'DEFERRABLE INITIALLY DEFERRED';
const RECORD_ID = 'id uuid PRIMARY KEY REFERENCES record ON DELETE CASCADE';

const stores = `
  CREATE TABLE store (
    ${RECORD_ID},
    name text NOT NULL,
    store_type text NOT NULL DEFAULT 'MANAGED',
    path text,
    default_folder_id uuid,
    preference integer NOT NULL DEFAULT 0
  );

  CREATE TABLE folder (
    ${RECORD_ID},
    store_id uuid NOT NULL REFERENCES store ${LATER},
    parent_id uuid REFERENCES folder ${LATER},
    name text NOT NULL,
    name_key text COLLATE "C" NOT NULL,
    owner_order uuid[] NOT NULL DEFAULT '{}',
    CONSTRAINT folder_not_its_own_parent CHECK (parent_id <> id)
  );
  CREATE INDEX ON folder (store_id);
  CREATE INDEX ON folder (parent_id) WHERE parent_id IS NOT NULL;
  ALTER TABLE store ADD FOREIGN KEY (default_folder_id) REFERENCES folder ${LATER};

  CREATE TABLE folder_link (
    record_id uuid NOT NULL,
    ordinal integer NOT NULL,
    record_kind text NOT NULL CONSTRAINT folder_link_owner CHECK (record_kind IN ('Manifestation', 'Series', 'Agent')),
    folder_id uuid NOT NULL REFERENCES folder ${LATER},
    linked_at text COLLATE "C" NOT NULL,
    PRIMARY KEY (record_id, ordinal),
    FOREIGN KEY (record_id, record_kind) REFERENCES record (id, kind) ON DELETE CASCADE
  );
  CREATE UNIQUE INDEX ON folder_link (folder_id, record_id);`;

const files = `
  CREATE TABLE file (
    ${RECORD_ID},
    item_id uuid NOT NULL REFERENCES archival_unit ${LATER},
    name text NOT NULL,
    extension text,
    size bigint NOT NULL,
    media_type text NOT NULL,
    sha256 text NOT NULL,
    duration_seconds double precision,
    open_access boolean NOT NULL DEFAULT false,
    language text,
    publisher_id uuid REFERENCES agent ${LATER},
    store_id uuid NOT NULL REFERENCES store ${LATER},
    folder_id uuid NOT NULL REFERENCES folder ${LATER},
    storage_key text NOT NULL
  );
  CREATE INDEX ON file (item_id);
  CREATE INDEX ON file (sha256);
  CREATE INDEX ON file (publisher_id) WHERE publisher_id IS NOT NULL;
  CREATE INDEX ON file (store_id);
  CREATE INDEX ON file (folder_id);

  ALTER TABLE archival_unit ADD file_id uuid REFERENCES file ${LATER}, ADD copy_order integer;
  CREATE INDEX ON archival_unit (file_id) WHERE file_id IS NOT NULL;

  ALTER TABLE identifier DROP CONSTRAINT identifier_owner, ADD CONSTRAINT identifier_owner
    CHECK (record_kind IN ('Work', 'Manifestation', 'Agent', 'File', 'Fonds', 'Corpus', 'Collection', 'Item'));

  CREATE TABLE file_check (
    id uuid PRIMARY KEY REFERENCES file ON DELETE CASCADE,
    checked_at timestamptz NOT NULL,
    condition text NOT NULL,
    last_intact_at timestamptz
  );

  CREATE TABLE loose_bytes (
    store_id uuid NOT NULL,
    storage_key text NOT NULL,
    store_path text,
    writer integer,
    noted_at timestamptz NOT NULL,
    PRIMARY KEY (store_id, storage_key)
  );`;

const devices = `
  CREATE TABLE device (
    ${RECORD_ID},
    name text NOT NULL,
    name_key text COLLATE "C" NOT NULL
  );

  CREATE TABLE device_link (
    record_id uuid NOT NULL,
    ordinal integer NOT NULL,
    record_kind text NOT NULL CONSTRAINT device_link_owner CHECK (record_kind IN ('File')),
    device_id uuid NOT NULL REFERENCES device ${LATER},
    PRIMARY KEY (record_id, ordinal),
    FOREIGN KEY (record_id, record_kind) REFERENCES record (id, kind) ON DELETE CASCADE
  );
  CREATE UNIQUE INDEX ON device_link (device_id, record_id);`;

const builtInStore = `
  INSERT INTO record (id, kind, label, version, visibility, is_public, created_at, updated_at)
  SELECT gen_random_uuid(), kind, label, 1, 'HIDDEN', false, now(), now()
  FROM (VALUES ('Store', 'Main store'), ('Folder', 'Unsorted')) initial (kind, label);

  INSERT INTO search_text (record_id, titles, names, details)
  SELECT id, lower(label), '{}', '' FROM record WHERE kind IN ('Store', 'Folder');

  INSERT INTO store (id, name, default_folder_id, preference)
  SELECT s.id, s.label, f.id, 1 FROM record s, record f WHERE s.kind = 'Store' AND f.kind = 'Folder';

  INSERT INTO folder (id, store_id, name, name_key) SELECT default_folder_id, id, 'Unsorted', 'unsorted' FROM store;

  -- A later migration in this transaction could not alter tables whose checks are still waiting.
  SET CONSTRAINTS ALL IMMEDIATE;
  SET CONSTRAINTS ALL DEFERRED;`;

export class Files1797897600000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const tables of [stores, files, devices, builtInStore]) await runner.query(tables);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Reverting this migration would lose track of the files.'));
  }
}
