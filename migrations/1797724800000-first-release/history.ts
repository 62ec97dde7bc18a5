import { indexesWhereSet, LATER, list, UNITS } from './parts';

const revisions = `
  CREATE TABLE changeset (
    id uuid PRIMARY KEY,
    user_id uuid REFERENCES user_account ${LATER},
    origin text NOT NULL,
    made_at timestamptz NOT NULL
  );
  ${indexesWhereSet('changeset', 'user_id')}

  CREATE TABLE revision (
    record_id uuid NOT NULL REFERENCES record ON DELETE CASCADE,
    version integer NOT NULL,
    changeset_id uuid NOT NULL REFERENCES changeset ${LATER},
    changes jsonb NOT NULL,
    PRIMARY KEY (record_id, version)
  );
  CREATE INDEX ON revision (changeset_id);`;

const changeLog = `
  CREATE TABLE pending_change (
    changeset_id uuid NOT NULL,
    record_id uuid NOT NULL,
    kind text NOT NULL,
    is_public boolean NOT NULL,
    is_evident boolean NOT NULL,
    is_new boolean NOT NULL,
    is_moved boolean NOT NULL,
    PRIMARY KEY (changeset_id, record_id)
  );

  CREATE TABLE change_log (
    record_id uuid PRIMARY KEY,
    kind text NOT NULL,
    position bigint NOT NULL UNIQUE,
    public_position bigint UNIQUE,
    fonds_id uuid,
    fonds_ids uuid[] NOT NULL
  );
  CREATE INDEX ON change_log (public_position) WHERE kind = 'Manifestation' OR fonds_ids <> '{}';

  CREATE TABLE change_horizon (position bigint PRIMARY KEY);`;

const imports = `
  CREATE TABLE import_run (
    id uuid PRIMARY KEY REFERENCES changeset,
    paths text[] NOT NULL DEFAULT '{}',
    created_count integer NOT NULL,
    updated_count integer NOT NULL,
    unchanged_count integer NOT NULL,
    failed_count integer NOT NULL,
    problems jsonb NOT NULL,
    undone_at timestamptz
  );

  CREATE TABLE source_file (
    sha256 text NOT NULL,
    name text NOT NULL,
    source text NOT NULL,
    changeset_id uuid NOT NULL REFERENCES changeset ${LATER},
    PRIMARY KEY (sha256, name)
  );
  CREATE INDEX ON source_file (changeset_id);

  ${list(
    'source_record',
    `'Manifestation', ${UNITS}`,
    `source text NOT NULL,
     key text NOT NULL,
     turn integer NOT NULL,
     format text NOT NULL,
     join_reason text,
     content jsonb NOT NULL,
     fingerprint jsonb NOT NULL,
     UNIQUE (source, key, turn)`,
  )}`;

export const history = revisions + changeLog + imports;
