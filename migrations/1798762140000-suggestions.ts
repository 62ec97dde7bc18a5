import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Suggestions1798762140000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE INDEX search_document_work_words ON search_document USING gin (words) WHERE kind = 'Work';
      CREATE INDEX search_document_agent_words ON search_document USING gin (words) WHERE kind = 'Agent';
      CREATE INDEX search_document_series_words ON search_document USING gin (words) WHERE kind = 'Series'`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(
      'DROP INDEX search_document_work_words, search_document_agent_words, search_document_series_words',
    );
  }
}
