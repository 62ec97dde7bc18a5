import type { MigrationInterface, QueryRunner } from 'typeorm';

export class LookupSources1798762080000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE lookup_source (
        id uuid PRIMARY KEY,
        name text NOT NULL,
        protocol text NOT NULL,
        url text,
        sru_version text,
        record_schema text,
        isbn_index text,
        isbn_relation text,
        timeout_seconds integer NOT NULL,
        is_enabled boolean NOT NULL DEFAULT false
      );

      INSERT INTO lookup_source (id, name, protocol, url, sru_version, record_schema, isbn_index, isbn_relation, timeout_seconds)
      SELECT gen_random_uuid(), offered.*, 15 FROM (VALUES
        ('Library of Congress', 'SRU', 'https://lx2.loc.gov/sru/lcdb', '1.1', 'marcxml', 'bath.isbn', '='),
        ('Bibliothèque nationale de France', 'SRU', 'https://catalogue.bnf.fr/api/SRU', '1.2', 'unimarcxchange', 'bib.fuzzyISBN', 'all'),
        ('Google Books', 'GOOGLE_BOOKS', NULL, NULL, NULL, NULL, NULL)
      ) offered`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE lookup_source');
  }
}
