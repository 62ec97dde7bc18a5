import type { Queryable } from '../../database/database';
import { sql } from '../../database/sql';
import { type TableColumn, tableOf } from '../../database/tables';
import { ChangeOrigin } from '../../entities/history/changeset';
import type { FieldChanges } from '../../entities/history/revision';
import type { RecordKind } from '../../entities/records/record-values';
import { groupBy, remembered } from '../../values/collections';
import { idsOf } from '../../values/ids';
import { sameJson } from '../../values/json';
import { kinds } from '../records/kinds';
import { lists, listsOf } from '../records/lists';
import { commonColumns, stateColumns } from '../records/state-columns';
import type { Fields } from '../records/states';
import type { StoredRecord } from './draft';

const selected = (columns: TableColumn[], alias: string): string[] =>
  columns.map(({ name, property }) => `${alias}.${name} AS "${property}"`);

const statements = new Map<RecordKind, string>();

function statesStatement(kind: RecordKind): string {
  const ownedLists = listsOf(kind).map((name) => {
    const row = `(SELECT to_json(item) FROM (SELECT ${selected(stateColumns(lists[name]), 'a').join(', ')}) item)`;
    return `(SELECT coalesce(json_agg(${row} ORDER BY a.ordinal), '[]') FROM ${tableOf(lists[name].entity).name} a
      WHERE a.record_id = t.id) AS "${name}"`;
  });
  const fields = [
    ...selected(commonColumns, 'r'),
    ...selected(stateColumns(kinds[kind]), 't'),
    ...ownedLists,
  ];
  return `SELECT r.id, r.kind, r.version, r.is_public AS "isPublic", r.created_by_id AS "createdById",
      (SELECT to_json(state) FROM (SELECT r.deleted_at IS NOT NULL AS deleted, ${fields.join(', ')}) state) AS state
    FROM ${tableOf(kinds[kind].entity).name} t JOIN record r ON r.id = t.id WHERE t.id = ANY ($1::uuid[])`;
}

/** Reads records as the last writer left them. To change them, lock them first. */
export async function loadStates(db: Queryable, ids: readonly string[]): Promise<StoredRecord[]> {
  const found = await db.rows<{ id: string; kind: RecordKind }>(
    sql`SELECT id, kind FROM record WHERE id = ANY (${ids}::uuid[]) ORDER BY id`,
  );
  const loaded: StoredRecord[][] = [];
  for (const [kind, entries] of groupBy(found, (entry) => entry.kind)) {
    const statement = remembered(statements, kind, () => statesStatement(kind));
    loaded.push(await db.rows<StoredRecord>(statement, [idsOf(entries)]));
  }
  return loaded.flat();
}

/**
 * For each record, the fields that an editor has changed, and that an import must leave alone. A field that was edited back
 * does not count. An undone edit and its undoing are both passed over, so an earlier edit of the same field still counts.
 */
export async function editedFields(
  db: Queryable,
  records: StoredRecord[],
): Promise<Map<string, Set<string>>> {
  const revisions = await db.rows<{ id: string; isEdit: boolean; changes: FieldChanges }>(
    `SELECT v.record_id AS id, c.origin = $2 AS "isEdit", v.changes FROM revision v JOIN changeset c ON c.id = v.changeset_id
     WHERE v.record_id = ANY ($1::uuid[]) AND v.changes <> '{}'
       AND (c.origin = $3 OR c.origin = $2 AND c.undone_at IS NULL) ORDER BY v.version`,
    [idsOf(records), ChangeOrigin.EDIT, ChangeOrigin.IMPORT],
  );
  const byRecord = groupBy(revisions, ({ id }) => id);
  return new Map(
    records.map(({ id, state }) => {
      const beforeEdits = new Map<string, unknown>();
      for (const { isEdit, changes } of byRecord.get(id) ?? []) {
        for (const [field, { before }] of Object.entries(changes)) {
          if (isEdit) remembered(beforeEdits, field, () => before);
          else beforeEdits.delete(field);
        }
      }
      // Such a date changes in an editor's name when they correct an edition, but they have not chosen it.
      if ((state as Fields).dateFollowsEditions) beforeEdits.delete('date');
      return [
        id,
        new Set(
          [...beforeEdits.keys()].filter(
            (field) => !sameJson(beforeEdits.get(field), (state as Fields)[field]),
          ),
        ),
      ];
    }),
  );
}
