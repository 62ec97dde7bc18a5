// The records that a changeset wrote, and what undoing it does with each. An import may have written a million
// records, so the list is a temporary table, and only one batch of ids is in memory at a time.
import { lockRecords } from '../../catalogue/writing/record-locks';
import { USE_EDGES } from '../../catalogue/editing/referrers';
import { isPlaceholder } from '../../catalogue/library/uncited-placeholders';
import { CHAIN_EDGES } from '../../catalogue/relations/edges';
import { raw, sql, type SqlFragment } from '../../database/sql';
import type { WriteConnection } from '../../database/write-connection';
import { ChangeOrigin } from '../../entities/history/changeset';
import { laterRevisions, type Spared, SparingReason } from './spared';

/** Others refer to these without being under them, so they are restored first and deleted last, as parents are. */
const REFERRED_TO_KINDS = ['Agent', 'Series', 'Store', 'Folder'];

export class WrittenRecords {
  private constructor(
    private readonly db: WriteConnection,
    private readonly changesetId: string,
    readonly count: number,
    private readonly batchSize: number,
  ) {}

  /**
   * Locks the records before their history is read, so that an edit is either in that history or comes after the undoing.
   * `is_created` also holds for a record that the changeset restored, and `is_removed` for one that the changeset deleted.
   */
  static async lock(db: WriteConnection, changesetId: string, batchSize: number): Promise<WrittenRecords> {
    const count = await lockRecords(
      db,
      sql`SELECT record_id FROM revision WHERE changeset_id = ${changesetId}`,
      'change',
    );
    await db.planForRows(count);
    await db.rows(sql`
      CREATE TEMPORARY TABLE written_record (
        id uuid, kind text, first_version integer, is_created boolean, is_removed boolean, is_deleted boolean,
        is_changed_since boolean
      ) ON COMMIT DROP`);
    await db.rows(sql`
      INSERT INTO written_record
      SELECT r.id, r.kind, first_version, first_version = 1 OR was_deleted IS TRUE, was_deleted IS FALSE,
        r.deleted_at IS NOT NULL, r.version > first_version
      FROM record r JOIN (
        SELECT record_id, min(version) AS first_version,
          (array_agg((changes -> 'deleted' ->> 'before')::boolean ORDER BY version) FILTER (WHERE changes ? 'deleted'))[1] AS was_deleted
        FROM revision WHERE changeset_id = ${changesetId} GROUP BY record_id
      ) ours ON ours.record_id = r.id`);
    await db.rows(sql`DELETE FROM written_record WHERE is_created AND is_deleted`);
    await db.rows(sql`ANALYZE written_record`);
    return new WrittenRecords(db, changesetId, count, batchSize);
  }

  /** Takes off the list what the changeset created and someone has changed since. */
  async spareChangedSince(): Promise<Spared[]> {
    const record = { id: sql`t.id`, firstVersion: sql`t.first_version` };
    // An agent or a contained work is hidden and shown with the records that cite it, which is nobody's change to it.
    const later = sql`${laterRevisions(this.changesetId, record)} AND NOT (
      (t.kind = 'Agent' OR t.kind = 'Work' AND ${isPlaceholder(sql`t.id`)}) AND v.changes ? 'hiddenUntilCited' AND v.changes - 'hiddenUntilCited' - 'visibility' = '{}')`;
    return this.db.rows<Spared>(sql`
      DELETE FROM written_record t WHERE is_created AND is_changed_since AND EXISTS (${later})
      RETURNING id AS "recordId", '{}'::text[] AS fields, CASE
        WHEN EXISTS (${later} AND c.origin = ${ChangeOrigin.EDIT}) THEN ${SparingReason.EDITED}
        ELSE ${SparingReason.IMPORTED_AGAIN} END AS reason`);
  }

  /**
   * Takes off the list whatever a record that stays refers to, and whatever that refers to in turn. The copies that the
   * changeset gave a manifestation stay with it too. Call after the updates are reverted, with all that is spared so far.
   */
  async spareInUse(spared: Spared[]): Promise<Spared[]> {
    await this.db.planForRows(this.count);
    return this.db.rows<Spared>(sql`
      WITH RECURSIVE to_delete AS (SELECT id FROM written_record WHERE is_created),
      need AS MATERIALIZED (
        SELECT edge.holder, edge.target FROM ${raw(USE_EDGES)} edge JOIN to_delete ON to_delete.id = edge.target
        UNION ALL SELECT u.manifestation_id, u.id FROM archival_unit u JOIN to_delete USING (id)
        WHERE u.parent_id IS NULL AND u.manifestation_id IN (
          SELECT id FROM to_delete UNION ALL SELECT unnest(${spared.map(({ recordId }) => recordId)}::uuid[]))
      ), in_use (id) AS (
        SELECT target FROM need WHERE NOT EXISTS (SELECT FROM to_delete WHERE id = need.holder)
        UNION SELECT target FROM need JOIN in_use ON in_use.id = need.holder
      )
      DELETE FROM written_record WHERE id IN (SELECT id FROM in_use)
      RETURNING id AS "recordId", '{}'::text[] AS fields, ${SparingReason.IN_USE}::text AS reason`);
  }

  /** The records that the changeset updated. Those that it deleted come first, so that the others can refer to them again. */
  updated(): AsyncGenerator<string[]> {
    return this.batches(sql`NOT is_created`, sql`NOT is_removed, kind_rank, root, depth`);
  }

  /** Children come before their parents, so that no deletion hides records that a later batch deletes anyway. */
  toDelete(): AsyncGenerator<string[]> {
    return this.batches(sql`is_created`, sql`kind_rank DESC, root, depth DESC`);
  }

  /**
   * `order` may use `root` and `depth`: the topmost ancestor of a record among the chosen ones, and the distance to it.
   * Ordering by `root` keeps a work with its expressions and manifestations, so that each tree is reindexed only once.
   */
  private async *batches(chosen: SqlFragment, order: SqlFragment): AsyncGenerator<string[]> {
    const { db } = this;
    await db.planForRows(this.count);
    await db.rows(sql`
      DECLARE written_record_cursor NO SCROLL CURSOR FOR
      WITH RECURSIVE chosen AS (SELECT * FROM written_record WHERE ${chosen}),
      edge AS MATERIALIZED (
        SELECT holder AS child, target AS parent FROM ${raw(CHAIN_EDGES)} chain
        WHERE holder IN (SELECT id FROM written_record WHERE ${chosen}) AND target IN (SELECT id FROM written_record WHERE ${chosen})
      ), tree (id, root, depth) AS (
        SELECT id, id, 0 FROM chosen WHERE NOT EXISTS (SELECT FROM edge WHERE child = chosen.id)
        UNION ALL SELECT child, root, depth + 1 FROM tree JOIN edge ON edge.parent = tree.id
      )
      SELECT id FROM (
        SELECT DISTINCT ON (id) *, array_position(${REFERRED_TO_KINDS}::text[], kind) AS kind_rank
        FROM tree JOIN chosen USING (id) ORDER BY id, depth DESC
      ) ranked ORDER BY ${order}, id`);
    // The first fetch runs the whole query, so it is planned for all the records. Each batch is planned for its own size.
    for (let rows = await this.fetch(); rows.length > 0; rows = await this.fetch()) {
      await db.planForRows(0);
      yield rows.map(({ id }) => id);
    }
    await db.rows(sql`CLOSE written_record_cursor`);
  }

  private fetch(): Promise<{ id: string }[]> {
    return this.db.rows(sql`FETCH ${raw(this.batchSize.toFixed())} FROM written_record_cursor`);
  }
}
