import type { MigrationInterface, QueryRunner } from 'typeorm';

/** The tables on which an answer to the public may depend. */
const MARKED =
  `record search_text search_document search_word heading derived_data_version work expression manifestation series
  agent agent_name agent_relation authority_source term_version term_reference contribution credited_record
  archival_unit identifier record_key custom_field custom_value lookalike tag tag_link genre genre_link subject
  subject_link series_membership alternative_title note review synopsis rating work_language work_relation
  contents_entry cover slug changeset revision pending_change change_log source_record source_file put_digest
  import_run item_type archival_code unit_totals setup_secret catalogue_profile file store folder folder_link device
  device_link marker conversion derivative passage harvest_set`.split(/\s+/);

export class HarvestSetsAndWriteMarks1798762740000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE harvest_set (
        id uuid PRIMARY KEY,
        spec text NOT NULL UNIQUE,
        name text NOT NULL,
        search jsonb NOT NULL,
        refreshed_position bigint
      );

      ALTER TABLE change_log ADD set_specs text[] NOT NULL DEFAULT '{}', ADD all_set_specs text[] NOT NULL DEFAULT '{}';

      CREATE TABLE write_mark (id uuid PRIMARY KEY);

      CREATE OR REPLACE FUNCTION mark_write() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
        PERFORM set_config('pressmark.marked', 'yes', true);
        DELETE FROM write_mark WHERE id IN (SELECT id FROM write_mark FOR UPDATE SKIP LOCKED);
        INSERT INTO write_mark VALUES (gen_random_uuid());
        RETURN NULL;
      END $$`);
    for (const name of MARKED)
      await runner.query(`
        CREATE TRIGGER mark_write BEFORE INSERT OR UPDATE OR DELETE ON ${name} FOR EACH STATEMENT
        WHEN (current_setting('pressmark.marked', true) IS DISTINCT FROM 'yes') EXECUTE FUNCTION mark_write()`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP FUNCTION mark_write CASCADE;
      DROP TABLE write_mark, harvest_set;
      ALTER TABLE change_log DROP set_specs, DROP all_set_specs`);
  }
}
