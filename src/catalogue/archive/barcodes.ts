// A barcode should name one copy. A second use is allowed, since records must be taken as they are, but is warned of.
import type { Queryable } from '../../database/database';
import { raw, sql } from '../../database/sql';
import { BARCODE } from '../../values/identifiers';
import { quoted } from '../../values/text';
import { sees } from '../access/policy';
import type { Viewer } from '../access/viewer';

export interface ReusedBarcode {
  itemId: string;
  manifestationId: string | null;
  message: string;
}

/** The barcodes of these items that another item has too. Of two that are both among `itemIds`, only the later is given. */
export async function findReusedBarcodes(
  db: Queryable,
  viewer: Viewer,
  itemIds: string[],
): Promise<ReusedBarcode[]> {
  if (itemIds.length === 0) return [];
  const rows = await db.rows<Omit<ReusedBarcode, 'message'> & { barcode: string; label: string }>(sql`
    WITH copy AS MATERIALIZED (
      SELECT u.id, u.manifestation_id, i.value, u.id IN (SELECT unnest(${itemIds}::uuid[])) AS is_given, i.key
      FROM identifier i JOIN archival_unit u ON u.id = i.record_id
      WHERE i.scheme = ${BARCODE} AND ${raw(sees(viewer, 'u.id'))} AND i.key = ANY (ARRAY(
        SELECT key FROM identifier WHERE record_id = ANY (${itemIds}::uuid[]) AND scheme = ${BARCODE}))
    ), ranked AS (
      SELECT *, first_value(id) OVER uses AS first_id, first_value(coalesce(manifestation_id, id)) OVER uses AS labelled_id
      FROM copy WINDOW uses AS (PARTITION BY key ORDER BY is_given, id)
    ) SELECT id AS "itemId", manifestation_id AS "manifestationId", value AS barcode,
        (SELECT label FROM record WHERE id = labelled_id) FROM ranked WHERE is_given AND id <> first_id ORDER BY id`);
  return rows.map(({ barcode, label, ...ids }) => ({
    ...ids,
    message: `The barcode ${quoted(barcode)} is also on a copy of ${quoted(label)}.`,
  }));
}
