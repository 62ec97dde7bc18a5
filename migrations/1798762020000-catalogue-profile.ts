import type { MigrationInterface, QueryRunner } from 'typeorm';

export class CatalogueProfile1798762020000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE catalogue_profile (id integer PRIMARY KEY, name text);
      INSERT INTO catalogue_profile (id) VALUES (1);

      CREATE TABLE setup_secret (secret_hash text PRIMARY KEY, expires_at timestamptz NOT NULL);`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE catalogue_profile, setup_secret');
  }
}
