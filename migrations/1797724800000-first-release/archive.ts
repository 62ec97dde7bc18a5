import { indexesWhereSet, KEY, LATER, RECORD_ID } from './parts';

export const archive = `
  CREATE TABLE item_type (
    id uuid PRIMARY KEY,
    name text NOT NULL,
    suffix text NOT NULL,
    description text,
    requires_language boolean NOT NULL DEFAULT false,
    file_extensions text[] NOT NULL DEFAULT '{}',
    active boolean NOT NULL DEFAULT true,
    created_at timestamptz NOT NULL,
    created_by_id uuid REFERENCES user_account ${LATER},
    name_key ${KEY} NOT NULL UNIQUE,
    suffix_key ${KEY} NOT NULL UNIQUE
  );

  CREATE TABLE archival_unit (
    ${RECORD_ID},
    level text NOT NULL,
    parent_id uuid REFERENCES archival_unit ${LATER},
    code text,
    extension text,
    own_code boolean NOT NULL DEFAULT false,
    source_order integer,
    title text,
    date jsonb,
    extent text,
    description text,
    access_conditions text,
    level_name text,
    containers text,
    urls text[] NOT NULL DEFAULT '{}',
    code_key ${KEY},
    order_key ${KEY} NOT NULL,
    filing_code ${KEY},
    filing_title ${KEY},
    -- Only an item has the rest.
    manifestation_id uuid REFERENCES manifestation ${LATER},
    type_id uuid REFERENCES item_type ${LATER},
    file_id uuid,
    copy_order integer,
    language text,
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
  CREATE UNIQUE INDEX ON archival_unit (code_key);
  ${indexesWhereSet('archival_unit', 'manifestation_id', 'type_id', 'file_id')}

  CREATE TABLE archival_code (
    code_key ${KEY} PRIMARY KEY,
    code text NOT NULL,
    unit_id uuid NOT NULL REFERENCES archival_unit ON DELETE CASCADE ${LATER},
    given_at timestamptz NOT NULL
  );
  CREATE INDEX ON archival_code (unit_id);`;
