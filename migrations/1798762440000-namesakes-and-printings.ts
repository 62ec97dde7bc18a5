import type { MigrationInterface, QueryRunner } from 'typeorm';
import { LATER, indexesWhereSet } from './1797724800000-first-release/parts';

export class NamesakesAndPrintings1798762440000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE series ADD qualifier text, ADD date jsonb, ADD position integer;
      DROP INDEX series_name_and_creator, series_name_without_creator;
      CREATE INDEX series_by_name ON series (name_key);

      ALTER TABLE manifestation ADD printing_of_id uuid REFERENCES manifestation ${LATER};
      ${indexesWhereSet('manifestation', 'printing_of_id')}`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE manifestation DROP printing_of_id;
      ALTER TABLE series DROP qualifier, DROP date, DROP position;
      DROP INDEX series_by_name;
      CREATE UNIQUE INDEX series_name_and_creator ON series (name_key, creator_id);
      CREATE UNIQUE INDEX series_name_without_creator ON series (name_key) WHERE creator_id IS NULL`);
  }
}
