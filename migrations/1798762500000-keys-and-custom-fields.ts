import type { MigrationInterface, QueryRunner } from 'typeorm';
import { KEY, LATER, UNITS, indexesWhereSet, list } from './1797724800000-first-release/parts';

const ALL_KINDS = `'Work', 'Expression', 'Manifestation', 'Agent', 'Series', ${UNITS}, 'File', 'Store', 'Folder', 'Device'`;
const FORMER_OWNERS = `'Work', 'Manifestation', 'Agent', 'File', ${UNITS}`;

export class KeysAndCustomFields1798762500000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE identifier DROP CONSTRAINT identifier_owner,
        ADD CONSTRAINT identifier_owner CHECK (record_kind IN (${ALL_KINDS}));

      ${list('record_key', ALL_KINDS, 'source text NOT NULL, key text NOT NULL, UNIQUE (source, key)')}
      CREATE TABLE put_digest (record_id uuid PRIMARY KEY REFERENCES record ON DELETE CASCADE, digest text NOT NULL);

      CREATE TABLE custom_field (
        id uuid PRIMARY KEY,
        name text NOT NULL UNIQUE,
        label text NOT NULL,
        description text,
        field_type text NOT NULL,
        kinds text[] NOT NULL,
        choices text[] NOT NULL DEFAULT '{}',
        link_kind text,
        is_repeated boolean NOT NULL DEFAULT false,
        is_private boolean NOT NULL DEFAULT false
      );
      ${list(
        'custom_value',
        ALL_KINDS,
        `field_id uuid NOT NULL REFERENCES custom_field ${LATER},
         value text, number double precision, date jsonb, target_id uuid REFERENCES record ${LATER}, key ${KEY}`,
      )}
      CREATE INDEX custom_value_field_id_key_idx ON custom_value (field_id, key);
      ${indexesWhereSet('custom_value', 'target_id')}`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE custom_value, custom_field, put_digest, record_key;
      DELETE FROM identifier WHERE record_kind NOT IN (${FORMER_OWNERS});
      ALTER TABLE identifier DROP CONSTRAINT identifier_owner,
        ADD CONSTRAINT identifier_owner CHECK (record_kind IN (${FORMER_OWNERS}))`);
  }
}
