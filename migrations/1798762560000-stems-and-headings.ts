import type { MigrationInterface, QueryRunner } from 'typeorm';
import { indexesWhereSet, KEY } from './1797724800000-first-release/parts';

/** Both are filled when the search words are rebuilt. */
export class StemsAndHeadings1798762560000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE search_word ADD stemmer text, ADD stem ${KEY};
      ${indexesWhereSet('search_word', 'stem')}

      CREATE TABLE heading (
        record_id uuid NOT NULL,
        key ${KEY} NOT NULL,
        browse_index text NOT NULL,
        text text NOT NULL,
        agent_type text,
        is_public boolean NOT NULL,
        PRIMARY KEY (record_id, key)
      );
      CREATE INDEX ON heading (browse_index, key)`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE heading; ALTER TABLE search_word DROP stemmer, DROP stem');
  }
}
