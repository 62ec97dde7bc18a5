import type { MigrationInterface, QueryRunner } from 'typeorm';
import { list } from './1797724800000-first-release/parts';

export class DerivativesAndMarkers1798762680000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE conversion (
        id uuid PRIMARY KEY REFERENCES file ON DELETE CASCADE,
        converter_version integer NOT NULL,
        status text NOT NULL,
        conversion_problem text,
        converted_at timestamptz NOT NULL,
        width integer,
        height integer,
        duration_seconds double precision,
        plays_as_it_is boolean NOT NULL DEFAULT false
      );

      CREATE TABLE derivative (
        file_id uuid NOT NULL REFERENCES file ON DELETE CASCADE,
        derivative_kind text NOT NULL,
        media_type text NOT NULL,
        size bigint NOT NULL,
        width integer,
        height integer,
        sha256 text NOT NULL,
        store_id uuid NOT NULL,
        storage_key text NOT NULL,
        PRIMARY KEY (file_id, derivative_kind)
      );

      CREATE TABLE passage (
        file_id uuid NOT NULL REFERENCES file ON DELETE CASCADE,
        ordinal integer NOT NULL,
        text text NOT NULL,
        page integer,
        section text,
        start_seconds double precision,
        words tsvector NOT NULL,
        PRIMARY KEY (file_id, ordinal)
      );
      CREATE INDEX ON passage USING gin (words);

      ${list(
        'marker',
        `'Item'`,
        `start_seconds double precision NOT NULL,
         end_seconds double precision,
         title text NOT NULL,
         note text,
         CONSTRAINT marker_times CHECK (start_seconds >= 0 AND end_seconds > start_seconds)`,
      )}`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE marker, passage, derivative, conversion');
  }
}
