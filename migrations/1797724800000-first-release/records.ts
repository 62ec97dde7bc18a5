import { indexesWhereSet, KEY, LATER } from './parts';

export const records = `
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
    created_by_id uuid REFERENCES user_account ${LATER},
    updated_by_id uuid REFERENCES user_account ${LATER},
    deleted_by_id uuid REFERENCES user_account ${LATER},
    merged_into_id uuid REFERENCES record ON DELETE CASCADE,
    UNIQUE (id, kind),
    CONSTRAINT record_visibility CHECK (visibility IN ('PUBLIC', 'HIDDEN')),
    CONSTRAINT record_public_only_if_shown CHECK (NOT is_public OR (visibility = 'PUBLIC' AND deleted_at IS NULL)),
    CONSTRAINT record_merged_only_if_deleted CHECK (merged_into_id IS NULL OR deleted_at IS NOT NULL)
  );
  CREATE INDEX record_not_public ON record (id) WHERE NOT is_public;
  ${indexesWhereSet('record', 'deleted_at', 'merged_into_id')}

  CREATE TABLE search_text (
    record_id uuid PRIMARY KEY REFERENCES record ON DELETE CASCADE,
    titles text NOT NULL,
    names text[] NOT NULL,
    places text[] NOT NULL DEFAULT '{}',
    codes text[] NOT NULL DEFAULT '{}',
    details text NOT NULL
  );

  CREATE TABLE search_document (
    record_id uuid NOT NULL REFERENCES record ON DELETE CASCADE,
    audience text NOT NULL,
    kind text NOT NULL,
    group_id uuid NOT NULL,
    words tsvector NOT NULL,
    title_length integer NOT NULL,
    year integer,
    facets tsvector NOT NULL,
    PRIMARY KEY (record_id, audience)
  );
  CREATE INDEX ON search_document USING gin (words);
  CREATE INDEX ON search_document USING gin (facets);
  -- A restore drops only the tables before it migrates again.
  CREATE OR REPLACE AGGREGATE union_of (tsvector) (sfunc = tsvector_concat, stype = tsvector, parallel = safe);

  CREATE TABLE search_word (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    word ${KEY} NOT NULL,
    backwards ${KEY} NOT NULL
  );
  CREATE INDEX ON search_word (word);
  CREATE INDEX ON search_word (backwards);`;
