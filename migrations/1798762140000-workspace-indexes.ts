import type { MigrationInterface, QueryRunner } from 'typeorm';

export class WorkspaceIndexes1798762140000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE INDEX search_document_work_words ON search_document USING gin (words) WHERE kind = 'Work';
      CREATE INDEX search_document_agent_words ON search_document USING gin (words) WHERE kind = 'Agent';
      CREATE INDEX search_document_series_words ON search_document USING gin (words) WHERE kind = 'Series';
      CREATE INDEX changeset_by_time ON changeset (date_part('epoch', made_at AT TIME ZONE 'UTC'));
      CREATE INDEX manifestation_maybe_incomplete ON manifestation (id)
        WHERE entry_type <> 'BOOK' AND (entry_type <> 'ARTICLE' OR pages IS NULL OR host_title IS NULL)`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(
      'DROP INDEX search_document_work_words, search_document_agent_words, search_document_series_words, changeset_by_time, manifestation_maybe_incomplete',
    );
  }
}
