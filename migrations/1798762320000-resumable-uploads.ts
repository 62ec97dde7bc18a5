import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ResumableUploads1798762320000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE resumable_upload (
        id uuid PRIMARY KEY,
        owner_id uuid NOT NULL REFERENCES user_account (id) DEFERRABLE INITIALLY DEFERRED,
        size bigint NOT NULL,
        metadata text,
        answer jsonb,
        expires_at timestamptz NOT NULL
      );

      CREATE TABLE upload_part (
        upload_id uuid NOT NULL REFERENCES resumable_upload (id) ON DELETE CASCADE,
        start bigint NOT NULL,
        size bigint NOT NULL,
        store_id uuid NOT NULL,
        storage_key text NOT NULL,
        PRIMARY KEY (upload_id, start)
      )`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`DROP TABLE upload_part, resumable_upload`);
  }
}
