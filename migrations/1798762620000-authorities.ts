import type { MigrationInterface, QueryRunner } from 'typeorm';
import { KEY, LATER, list } from './1797724800000-first-release/parts';

export class Authorities1798762620000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ${list(
        'agent_relation',
        `'Agent'`,
        `related_agent_id uuid NOT NULL REFERENCES agent ${LATER},
         agent_relation_type text NOT NULL,
         description text,
         CONSTRAINT agent_relation_not_to_itself CHECK (related_agent_id <> record_id)`,
      )}
      CREATE UNIQUE INDEX agent_relation_once ON agent_relation (related_agent_id, record_id, agent_relation_type);

      ${list(
        'authority_source',
        `'Agent'`,
        'source text NOT NULL, key text NOT NULL, format text NOT NULL, content jsonb NOT NULL, fingerprint jsonb NOT NULL',
      )}
      CREATE INDEX ON authority_source (key);

      CREATE TABLE term_version (
        id uuid PRIMARY KEY,
        key ${KEY} NOT NULL,
        version integer NOT NULL,
        changeset_id uuid NOT NULL,
        authority jsonb NOT NULL,
        content jsonb NOT NULL
      );
      CREATE INDEX ON term_version (key);
      CREATE INDEX ON term_version (changeset_id);

      CREATE TABLE term_reference (
        id uuid PRIMARY KEY,
        version_id uuid NOT NULL REFERENCES term_version ON DELETE CASCADE,
        vocabulary text NOT NULL,
        term_key ${KEY} NOT NULL,
        term_path text NOT NULL,
        reference_type text NOT NULL,
        path text NOT NULL,
        key ${KEY} NOT NULL
      );
      CREATE INDEX ON term_reference (version_id);
      CREATE INDEX ON term_reference (term_key);
      CREATE INDEX ON term_reference (key)`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE term_reference, term_version, authority_source, agent_relation');
  }
}
