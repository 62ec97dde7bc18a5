import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ReviewEntries1798761840000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE review_entry (
        job_id uuid NOT NULL REFERENCES job ON DELETE CASCADE,
        position integer NOT NULL,
        file text NOT NULL,
        place text,
        label text NOT NULL,
        outcome text NOT NULL,
        reason text,
        record_id uuid,
        problems json NOT NULL,
        changes json NOT NULL,
        work json,
        contributors json NOT NULL,
        PRIMARY KEY (job_id, position)
      )`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE review_entry');
  }
}
