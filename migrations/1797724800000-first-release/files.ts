import { indexesWhereSet, KEY, LATER, RECORD_ID } from './parts';

export const files = `
  CREATE TABLE store (
    ${RECORD_ID},
    default_folder_id uuid,
    name text NOT NULL,
    store_type text NOT NULL DEFAULT 'MANAGED',
    path text,
    preference integer NOT NULL DEFAULT 0
  );
  ${indexesWhereSet('store', 'default_folder_id')}

  CREATE TABLE folder (
    ${RECORD_ID},
    store_id uuid NOT NULL REFERENCES store ${LATER},
    parent_id uuid REFERENCES folder ${LATER},
    name text NOT NULL,
    owner_order uuid[] NOT NULL DEFAULT '{}',
    name_key ${KEY} NOT NULL,
    CONSTRAINT folder_not_its_own_parent CHECK (parent_id <> id)
  );
  CREATE INDEX ON folder (store_id);
  ${indexesWhereSet('folder', 'parent_id')}

  CREATE TABLE file (
    ${RECORD_ID},
    item_id uuid REFERENCES archival_unit ${LATER},
    picture_of_id uuid REFERENCES record ${LATER},
    publisher_id uuid REFERENCES agent ${LATER},
    store_id uuid NOT NULL REFERENCES store ${LATER},
    folder_id uuid NOT NULL REFERENCES folder ${LATER},
    storage_key text NOT NULL,
    name text NOT NULL,
    extension text,
    size bigint NOT NULL,
    media_type text NOT NULL,
    sha256 text NOT NULL,
    duration_seconds double precision,
    open_access boolean NOT NULL DEFAULT false,
    language text,
    CONSTRAINT file_has_one_parent CHECK ((item_id IS NULL) <> (picture_of_id IS NULL))
  );
  CREATE INDEX ON file (store_id);
  CREATE INDEX ON file (folder_id);
  CREATE INDEX ON file (sha256);
  ${indexesWhereSet('file', 'item_id', 'picture_of_id', 'publisher_id')}

  -- Each of these closes a circle, so it could not be declared with its table.
  ALTER TABLE store ADD FOREIGN KEY (default_folder_id) REFERENCES folder ${LATER};
  ALTER TABLE archival_unit ADD FOREIGN KEY (file_id) REFERENCES file ${LATER};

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
    PRIMARY KEY (store_id, storage_key)
  );

  CREATE TABLE device (
    ${RECORD_ID},
    name text NOT NULL,
    name_key ${KEY} NOT NULL
  );`;
