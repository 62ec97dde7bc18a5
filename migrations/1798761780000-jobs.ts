import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Jobs1798761780000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE job (
        id uuid PRIMARY KEY,
        job_type text NOT NULL,
        label text NOT NULL,
        status text NOT NULL,
        owner_id uuid NOT NULL REFERENCES user_account DEFERRABLE INITIALLY DEFERRED,
        role text NOT NULL,
        input json NOT NULL,
        upload_ids uuid[] NOT NULL DEFAULT '{}',
        done integer NOT NULL DEFAULT 0,
        total integer,
        stage text,
        report json,
        error text,
        attempts integer NOT NULL DEFAULT 0,
        failures integer NOT NULL DEFAULT 0,
        created_at timestamptz NOT NULL,
        started_at timestamptz,
        ended_at timestamptz,
        changeset_id uuid REFERENCES changeset DEFERRABLE INITIALLY DEFERRED
      );
      CREATE INDEX ON job (status);
      CREATE INDEX ON job (owner_id);
      CREATE INDEX ON job (changeset_id) WHERE changeset_id IS NOT NULL;

      CREATE TABLE temporary_file (
        id uuid PRIMARY KEY,
        owner_id uuid NOT NULL REFERENCES user_account DEFERRABLE INITIALLY DEFERRED,
        job_id uuid REFERENCES job DEFERRABLE INITIALLY DEFERRED,
        name text NOT NULL,
        media_type text NOT NULL,
        size bigint NOT NULL,
        sha256 text NOT NULL,
        store_id uuid NOT NULL,
        storage_key text NOT NULL,
        expires_at timestamptz NOT NULL
      );
      CREATE INDEX ON temporary_file (owner_id);
      CREATE INDEX ON temporary_file (job_id) WHERE job_id IS NOT NULL`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE temporary_file, job');
  }
}
