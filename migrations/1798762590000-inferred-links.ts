import type { MigrationInterface, QueryRunner } from 'typeorm';

export class InferredLinks1798762590000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE contents_entry ADD reason text;
      ALTER TABLE work_relation ADD reason text;
      CREATE INDEX source_record_by_sought_key ON source_record USING gin ((fingerprint -> 'soughtKeys'))
        WHERE fingerprint ? 'soughtKeys';
      CREATE INDEX source_record_by_work_identifier ON source_record USING gin ((fingerprint #> '{evidence,workIdentifiers}'))
        WHERE fingerprint -> 'evidence' ? 'workIdentifiers'`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP INDEX source_record_by_sought_key, source_record_by_work_identifier;
      ALTER TABLE contents_entry DROP reason;
      ALTER TABLE work_relation DROP reason`);
  }
}
