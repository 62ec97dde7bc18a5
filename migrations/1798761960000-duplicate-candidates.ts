import type { MigrationInterface, QueryRunner } from 'typeorm';

export class DuplicateCandidates1798761960000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    // Version 0 is older than any rules, so the first refresh fills the tables.
    await runner.query(`
      CREATE TABLE duplicate_progress (
        id boolean PRIMARY KEY,
        version integer NOT NULL,
        position bigint NOT NULL
      );
      INSERT INTO duplicate_progress VALUES (true, 0, 0);

      CREATE TABLE blocking_key (
        record_id uuid NOT NULL,
        key text COLLATE "C" NOT NULL,
        sort_key text COLLATE "C" NOT NULL,
        PRIMARY KEY (key, sort_key, record_id)
      );
      CREATE INDEX ON blocking_key (record_id);

      CREATE TABLE pending_comparison (
        key text COLLATE "C" NOT NULL,
        sort_key text COLLATE "C" NOT NULL,
        record_id uuid NOT NULL,
        PRIMARY KEY (key, sort_key, record_id)
      );

      CREATE TABLE duplicate_pair (
        first_id uuid NOT NULL,
        second_id uuid NOT NULL,
        key text COLLATE "C" NOT NULL,
        record_id uuid NOT NULL,
        kind text NOT NULL,
        reason text NOT NULL,
        PRIMARY KEY (first_id, second_id, key, record_id)
      );
      CREATE INDEX ON duplicate_pair (second_id);
      CREATE INDEX ON duplicate_pair (record_id, key);

      CREATE TABLE lost_expression (
        id uuid PRIMARY KEY,
        work_id uuid NOT NULL
      )`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(
      'DROP TABLE duplicate_progress, blocking_key, pending_comparison, duplicate_pair, lost_expression',
    );
  }
}
