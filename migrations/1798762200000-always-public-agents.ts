import type { MigrationInterface, QueryRunner } from 'typeorm';

export class AlwaysPublicAgents1798762200000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE agent ADD always_public boolean NOT NULL DEFAULT false');
    // An editor has published these agents by hand, after they were hidden.
    await runner.query(`
      UPDATE agent SET always_public = true WHERE id IN (
        SELECT v.record_id FROM record r JOIN revision v ON v.record_id = r.id JOIN changeset c ON c.id = v.changeset_id
        WHERE r.kind = 'Agent' AND r.visibility = 'PUBLIC' AND v.version > 1 AND c.origin = 'EDIT' AND c.undone_at IS NULL
          AND v.changes -> 'visibility' ->> 'after' = 'PUBLIC' AND NOT v.changes ? 'hiddenUntilCited'
      )`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`ALTER TABLE agent DROP always_public`);
  }
}
