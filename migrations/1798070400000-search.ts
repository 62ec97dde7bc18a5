import type { MigrationInterface, QueryRunner } from 'typeorm';

const tables = `
  CREATE TABLE search_document (
    record_id uuid NOT NULL REFERENCES record ON DELETE CASCADE,
    audience text NOT NULL,
    kind text NOT NULL,
    group_id uuid NOT NULL,
    words tsvector NOT NULL,
    title_length integer NOT NULL,
    year integer,
    facets text[] NOT NULL,
    PRIMARY KEY (record_id, audience)
  );
  CREATE INDEX ON search_document USING gin (words);
  CREATE INDEX ON search_document USING gin (facets);

  CREATE TABLE search_word (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    word text COLLATE "C" NOT NULL,
    backwards text COLLATE "C" NOT NULL
  );
  CREATE INDEX ON search_word (word);
  CREATE INDEX ON search_word (backwards);`;

export class Search1798070400000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(tables);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE search_document, search_word');
  }
}
