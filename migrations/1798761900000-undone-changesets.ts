import type { MigrationInterface, QueryRunner } from 'typeorm';

export class UndoneChangesets1798761900000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE changeset ADD undone_at timestamptz');
    await runner.query(`
      UPDATE changeset c SET undone_at = run.undone_at FROM import_run run WHERE run.id = c.id AND run.undone_at IS NOT NULL`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE changeset DROP undone_at');
  }
}
