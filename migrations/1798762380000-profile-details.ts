import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ProfileDetails1798762380000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE catalogue_profile
        ADD introduction text,
        ADD contact text,
        ADD logo bytea,
        ADD logo_type text,
        ADD logo_checksum text;

      CREATE TABLE last_backup (id integer PRIMARY KEY, made_at timestamptz NOT NULL)`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(
      `ALTER TABLE catalogue_profile DROP introduction, DROP contact, DROP logo, DROP logo_type, DROP logo_checksum; DROP TABLE last_backup`,
    );
  }
}
