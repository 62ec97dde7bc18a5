import type { MigrationInterface, QueryRunner } from 'typeorm';

const LATER = 'DEFERRABLE INITIALLY DEFERRED';
const RECORD_ID = 'id uuid PRIMARY KEY REFERENCES record ON DELETE CASCADE';
const UNITS = `'Fonds', 'Corpus', 'Collection', 'Item'`;

/** The columns of a row in an ordered list that records of these kinds own. */
const ownedBy = (table: string, kinds: string): string => `
    record_id uuid NOT NULL,
    ordinal integer NOT NULL,
    record_kind text NOT NULL CONSTRAINT ${table}_owner CHECK (record_kind IN (${kinds})),
    PRIMARY KEY (record_id, ordinal),
    FOREIGN KEY (record_id, record_kind) REFERENCES record (id, kind) ON DELETE CASCADE`;

const registry = `
  CREATE TABLE record (
    id uuid PRIMARY KEY,
    kind text NOT NULL,
    label text NOT NULL,
    version integer NOT NULL,
    visibility text NOT NULL DEFAULT 'PUBLIC',
    is_public boolean NOT NULL,
    quality text NOT NULL DEFAULT 'DRAFT',
    information text,
    private_note text,
    created_at timestamptz NOT NULL,
    updated_at timestamptz NOT NULL,
    deleted_at timestamptz,
    merged_into_id uuid REFERENCES record ON DELETE CASCADE,
    UNIQUE (id, kind),
    CONSTRAINT record_visibility CHECK (visibility IN ('PUBLIC', 'HIDDEN')),
    CONSTRAINT record_public_only_if_shown CHECK (NOT is_public OR (visibility = 'PUBLIC' AND deleted_at IS NULL)),
    CONSTRAINT record_merged_only_if_deleted CHECK (merged_into_id IS NULL OR deleted_at IS NOT NULL)
  );
  CREATE INDEX record_not_public ON record (id) WHERE NOT is_public;
  CREATE INDEX ON record (merged_into_id) WHERE merged_into_id IS NOT NULL;

  CREATE TABLE search_text (
    record_id uuid PRIMARY KEY REFERENCES record ON DELETE CASCADE,
    titles text NOT NULL,
    names text[] NOT NULL,
    places text[] NOT NULL DEFAULT '{}',
    codes text[] NOT NULL DEFAULT '{}',
    details text NOT NULL
  );`;

const agents = `
  CREATE TABLE agent (
    ${RECORD_ID},
    agent_type text NOT NULL DEFAULT 'PERSON',
    family_name text,
    given_name text,
    language text,
    filing_key text COLLATE "C" NOT NULL
  );
  CREATE INDEX ON agent (filing_key, id);

  CREATE TABLE agent_name (${ownedBy('agent_name', `'Agent'`)},
    name_kind text NOT NULL,
    name text NOT NULL,
    family_name text,
    given_name text,
    identifies boolean NOT NULL DEFAULT true,
    key text COLLATE "C" NOT NULL,
    UNIQUE (record_id, key)
  );
  CREATE INDEX ON agent_name (key);

  CREATE TABLE contribution (${ownedBy('contribution', `'Work', 'Expression', 'Manifestation', ${UNITS}`)},
    agent_id uuid NOT NULL REFERENCES agent ${LATER},
    role text NOT NULL,
    relator_code text NOT NULL,
    credited_as text,
    UNIQUE (record_id, agent_id, relator_code)
  );
  CREATE INDEX ON contribution (agent_id, record_id);`;

const library = `
  CREATE TABLE work (
    ${RECORD_ID},
    title text,
    numbering text,
    date jsonb,
    original_language text,
    title_key text COLLATE "C",
    match_scope text DEFAULT ''
  );
  CREATE INDEX ON work (title_key);

  CREATE TABLE expression (
    ${RECORD_ID},
    work_id uuid NOT NULL REFERENCES work ${LATER},
    title text,
    language text,
    date jsonb,
    title_key text COLLATE "C"
  );
  CREATE INDEX ON expression (work_id, id);
  CREATE INDEX ON expression (title_key);

  CREATE TABLE manifestation (
    ${RECORD_ID},
    expression_id uuid NOT NULL REFERENCES expression ${LATER},
    host_id uuid REFERENCES manifestation ${LATER},
    entry_type text NOT NULL DEFAULT 'BOOK',
    title text,
    subtitle text,
    incipit text,
    short_label text,
    citation_key text,
    host_title text,
    set_title text,
    edition text,
    places text[] NOT NULL DEFAULT '{}',
    date jsonb,
    years int4range,
    volume text,
    number text,
    part text,
    volume_count integer,
    pages text,
    page_count integer,
    degree text,
    institution text,
    description text,
    rights text,
    production_credit text,
    maturity_rating text,
    urls text[] NOT NULL DEFAULT '{}',
    other_names text[] NOT NULL DEFAULT '{}',
    isbn13 text,
    isbn10 text,
    added_on date,
    CONSTRAINT manifestation_not_its_own_host CHECK (host_id <> id)
  );
  CREATE INDEX ON manifestation (expression_id);
  CREATE INDEX ON manifestation (host_id) WHERE host_id IS NOT NULL;
  CREATE INDEX ON manifestation USING hash (citation_key);

  CREATE TABLE series (
    ${RECORD_ID},
    name text NOT NULL,
    name_key text COLLATE "C" NOT NULL,
    series_type text NOT NULL DEFAULT 'SERIES',
    parent_id uuid REFERENCES series ${LATER},
    creator_id uuid REFERENCES agent ${LATER},
    CONSTRAINT series_not_its_own_parent CHECK (parent_id <> id)
  );
  CREATE INDEX ON series (parent_id) WHERE parent_id IS NOT NULL;
  CREATE INDEX ON series (creator_id) WHERE creator_id IS NOT NULL;
  CREATE UNIQUE INDEX series_name_and_creator ON series (name_key, creator_id);
  CREATE UNIQUE INDEX series_name_without_creator ON series (name_key) WHERE creator_id IS NULL;`;

const archive = `
  CREATE TABLE archival_unit (
    ${RECORD_ID},
    level text NOT NULL,
    parent_id uuid REFERENCES archival_unit ${LATER},
    code text,
    code_key text COLLATE "C",
    source_order integer,
    order_key text COLLATE "C" NOT NULL,
    title text,
    date jsonb,
    extent text,
    description text,
    access_conditions text,
    manifestation_id uuid REFERENCES manifestation ${LATER},
    holding_institution text,
    city text,
    shelf_mark text,
    provenance text,
    original_path text,
    CONSTRAINT archival_unit_not_its_own_parent CHECK (parent_id <> id),
    CONSTRAINT archival_unit_place CHECK (CASE level
      WHEN 'Item' THEN parent_id IS NOT NULL OR manifestation_id IS NOT NULL
      ELSE code IS NOT NULL AND manifestation_id IS NULL AND (parent_id IS NULL) = (level = 'Fonds') END)
  );
  CREATE INDEX ON archival_unit (level);
  CREATE INDEX ON archival_unit (parent_id, order_key, id);
  CREATE INDEX ON archival_unit (manifestation_id) WHERE manifestation_id IS NOT NULL;
  CREATE UNIQUE INDEX ON archival_unit (code_key);`;

const attachments = `
  CREATE TABLE identifier (${ownedBy('identifier', `'Work', 'Manifestation', 'Agent', ${UNITS}`)},
    scheme text NOT NULL,
    value text NOT NULL,
    misprinted boolean NOT NULL DEFAULT false,
    key text COLLATE "C" NOT NULL,
    UNIQUE (record_id, scheme, key)
  );
  CREATE INDEX ON identifier (key);

  CREATE TABLE series_membership (${ownedBy('series_membership', `'Work', 'Manifestation'`)},
    series_id uuid NOT NULL REFERENCES series ${LATER},
    number text,
    position double precision
  );
  CREATE UNIQUE INDEX ON series_membership (series_id, record_id);

  CREATE TABLE tag (
    id uuid PRIMARY KEY,
    parent_id uuid REFERENCES tag ${LATER},
    name text NOT NULL,
    path text NOT NULL,
    key text COLLATE "C" NOT NULL UNIQUE
  );
  CREATE INDEX ON tag (parent_id) WHERE parent_id IS NOT NULL;

  CREATE TABLE tagging (${ownedBy('tagging', `'Work', 'Manifestation', 'Series', 'Agent'`)},
    tag_id uuid NOT NULL REFERENCES tag ${LATER}
  );
  CREATE UNIQUE INDEX ON tagging (tag_id, record_id);`;

const history = `
  CREATE TABLE changeset (
    id uuid PRIMARY KEY,
    origin text NOT NULL,
    made_at timestamptz NOT NULL
  );

  CREATE TABLE revision (
    record_id uuid NOT NULL REFERENCES record ON DELETE CASCADE,
    version integer NOT NULL,
    changeset_id uuid NOT NULL REFERENCES changeset ${LATER},
    changes jsonb NOT NULL,
    PRIMARY KEY (record_id, version)
  );
  CREATE INDEX ON revision (changeset_id);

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
  CREATE TABLE source_record (${ownedBy('source_record', `'Manifestation', ${UNITS}`)},
    source text NOT NULL,
    key text NOT NULL,
    turn integer NOT NULL,
    format text NOT NULL,
    join_reason text,
    content jsonb NOT NULL,
    fingerprint jsonb NOT NULL,
    UNIQUE (source, key, turn)
  );

  CREATE TABLE source_file (
    sha256 text NOT NULL,
    name text NOT NULL,
    source text NOT NULL,
    changeset_id uuid NOT NULL REFERENCES changeset ${LATER},
    PRIMARY KEY (sha256, name)
  );
  CREATE INDEX ON source_file (changeset_id);`;

export class Catalogue1797724800000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const tables of [registry, agents, library, archive, attachments, history, imports])
      await runner.query(tables);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Reverting the first migration would erase the catalogue.'));
  }
}
