import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ManualOrder1798762260000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE archival_unit ADD manual_order jsonb');
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`ALTER TABLE archival_unit DROP manual_order`);
  }
}
