// Gives records as the lines of a dump. A line is a record's state, with names in place of the ids of terms, item types and
// custom fields, which are not the same in another catalogue. docs/dumps.md describes the format.
import { isPublicField, sees, seesCustomField } from '../../catalogue/access/policy';
import { type Viewer, isEditor } from '../../catalogue/access/viewer';
import { lists, listsOf } from '../../catalogue/records/lists';
import { blankState } from '../../catalogue/records/state-columns';
import type { Fields, Rows } from '../../catalogue/records/states';
import { vocabularies } from '../../catalogue/records/vocabularies';
import { referencesIn, withoutReferences } from '../../catalogue/relations/references';
import type { StoredRecord } from '../../catalogue/writing/draft';
import { loadStates } from '../../catalogue/writing/load-states';
import type { Queryable } from '../../database/database';
import { raw, sql } from '../../database/sql';
import { tableOf } from '../../database/tables';
import type { RecordKind } from '../../entities/records/record-values';
import { lookUp, present, unique } from '../../values/collections';
import { idsOf } from '../../values/ids';
import { loadBuiltInIds, replacingIds } from '../../catalogue/files/built-in-ids';

export const DUMP_FORMAT = 'pressmark-dump';
export const DUMP_VERSION = 1;

/** Left out of the public dump: only imports use `matchScope`, and it may come from a hidden edition. */
const STAFF_FIELDS = ['matchScope'];

/** Leaves out what is null or an empty list, unless the reader would then take another value for it. */
function withoutBlanks(fields: Fields, blank: Fields = {}): Fields {
  const isBlank = (value: unknown): boolean =>
    value === null || value === undefined || (Array.isArray(value) && value.length === 0);
  return Object.fromEntries(
    Object.entries(fields).filter(([name, value]) => !(isBlank(value) && isBlank(blank[name]))),
  );
}

/** What the access policy lets the public read of a public record. `visibleIds` has the records and custom fields that they see. */
function publicPart({ kind, state }: StoredRecord, visibleIds: ReadonlySet<string>): Fields {
  const hidden = referencesIn(kind, state).filter(({ id }) => !visibleIds.has(id));
  const fields: Fields = { ...state, ...withoutReferences(state, hidden) };
  fields.customValues = (fields.customValues as Rows['customValues'][]).filter(({ fieldId }) =>
    visibleIds.has(fieldId),
  );
  // The sibling that a unit was placed after may be hidden.
  if (fields.manualOrder) fields.manualOrder = { ...fields.manualOrder, afterId: null };
  return Object.fromEntries(
    Object.entries(fields).filter(
      ([name]) => isPublicField(name, lookUp(lists, name)?.entity) && !STAFF_FIELDS.includes(name),
    ),
  );
}

/** The paths of the terms that these records have, and the names of all item types and custom fields, by id. */
async function loadNames(db: Queryable, ids: string[]): Promise<Map<unknown, string>> {
  const terms = vocabularies.map(
    ({ noun, link }) =>
      `SELECT id, path FROM ${noun} WHERE id = ANY (ARRAY(SELECT ${noun}_id FROM ${tableOf(link).name} WHERE record_id = ANY ($1::uuid[])))`,
  );
  const rows = await db.rows<{ id: string; name: string }>(
    ['SELECT id, name FROM item_type', 'SELECT id, name FROM custom_field', ...terms].join(' UNION ALL '),
    [ids],
  );
  return new Map(rows.map(({ id, name }) => [id, name]));
}

function withNames(kind: RecordKind, { typeId, ...fields }: Fields, names: Map<unknown, string>): Fields {
  for (const list of listsOf(kind)) {
    const rows = (fields[list] ?? []) as Fields[];
    const noun = vocabularies.find(({ link }) => link === lists[list].entity)?.noun;
    if (noun) fields[list] = rows.map((row) => names.get(row[`${noun}Id`])).filter(present);
    else if (list === 'customValues')
      fields[list] = rows.map((row) => ({ field: names.get(row.fieldId), value: row.value ?? row.targetId }));
    else fields[list] = rows.map((row) => withoutBlanks(row));
  }
  return withoutBlanks({ ...fields, itemType: names.get(typeId) }, blankState(kind));
}

/** The lines of those of the records that the viewer may see, in the order of the ids. An editor also gets deleted records. */
export async function dumpLines(db: Queryable, viewer: Viewer, ids: string[]): Promise<Fields[]> {
  const isFull = isEditor(viewer);
  const records = (await loadStates(db, ids)).filter(({ isPublic }) => isFull || isPublic);
  const names = await loadNames(db, ids);
  const targetIds = isFull ? [] : records.flatMap(({ kind, state }) => idsOf(referencesIn(kind, state)));
  const visible = await db.rows<{ id: string }>(sql`
    SELECT id FROM unnest(${unique(targetIds)}::uuid[]) target (id) WHERE (SELECT ${raw(sees(viewer, 'target.id'))})
    UNION ALL SELECT id FROM custom_field f WHERE ${raw(seesCustomField(viewer, 'f.id'))}`);
  const visibleIds = new Set(idsOf(visible));
  const entries = await db.rows<{ id: string; createdAt: Date; formerCodes: string[] }>(sql`
    SELECT id, created_at AS "createdAt", ARRAY(
      SELECT c.code FROM archival_code c WHERE ${isFull} AND c.unit_id = r.id
        AND c.code_key IS DISTINCT FROM (SELECT code_key FROM archival_unit WHERE id = r.id) ORDER BY c.code_key
    ) AS "formerCodes" FROM record r WHERE id = ANY (${ids}::uuid[])`);
  const [recordsById, entriesById] = [
    new Map(records.map((record) => [record.id, record])),
    new Map(entries.map((entry) => [entry.id, entry])),
  ];
  const builtIn = isFull ? await loadBuiltInIds(db) : [];
  const lines = ids.flatMap((id) => {
    const [record, entry] = [recordsById.get(id), entriesById.get(id)];
    if (!record || !entry) return [];
    const { kind, state } = record;
    const fields = { ...(isFull ? state : publicPart(record, visibleIds)), formerCodes: entry.formerCodes };
    const createdAt = idsOf(builtIn).includes(id) ? undefined : entry.createdAt.toISOString();
    return { kind, id, createdAt, ...withNames(kind, fields, names) };
  });
  return JSON.parse(
    replacingIds(
      JSON.stringify(lines),
      builtIn.map(({ id, idInDump }) => [id, idInDump]),
    ),
  ) as Fields[];
}
