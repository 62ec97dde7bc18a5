// Finds the records that a program knows by its own keys.
import type { Queryable } from '../../database/database';
import { sql } from '../../database/sql';
import type { RecordKind } from '../../entities/records/record-values';
import { unique } from '../../values/collections';
import { ChangeOrigin } from '../../entities/history/changeset';
import { idsOf } from '../../values/ids';

export interface KeyedRecord {
  id: string;
  key: string;
  kind: RecordKind;
  /** Its last change undid another, such as its creation. */
  isUndone: boolean;
  /** A digest of the input that `recordsPut` last stored for it. */
  digest: string | null;
}

export async function findByKeys(
  db: Queryable,
  source: string,
  keys: string[],
): Promise<Map<string, KeyedRecord>> {
  const found = await db.rows<KeyedRecord>(sql`
    SELECT record_id AS id, key, record_kind AS kind, (
      SELECT origin = ${ChangeOrigin.UNDO} FROM changeset
      WHERE id = (SELECT changeset_id FROM revision WHERE record_id = k.record_id ORDER BY version DESC LIMIT 1)
    ) AS "isUndone", (SELECT digest FROM put_digest WHERE record_id = k.record_id)
    FROM record_key k WHERE source = ${source} AND key = ANY (${unique(keys)}::text[])`);
  return new Map(found.map((record) => [record.key, record]));
}

export async function storeDigests(db: Queryable, records: { id: string; digest: string }[]): Promise<void> {
  await db.rows(sql`
    INSERT INTO put_digest SELECT * FROM unnest(${idsOf(records)}::uuid[], ${records.map(({ digest }) => digest)}::text[])
    ON CONFLICT (record_id) DO UPDATE SET digest = excluded.digest`);
}
