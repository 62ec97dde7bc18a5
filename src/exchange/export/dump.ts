// Streams the whole catalogue as JSON Lines.
import type { Writable } from 'node:stream';
import { type InTurn, senderTo } from './stream';
import { sees, seesCustomField } from '../../catalogue/access/policy';
import { type Viewer, isEditor } from '../../catalogue/access/viewer';
import { latestCursor } from '../../catalogue/changes/feed';
import { SELECT_CUSTOM_FIELDS } from '../../catalogue/custom-fields/values';
import { chainLinks } from '../../catalogue/relations/edges';
import type { Queryable } from '../../database/database';
import { type Entity, tableOf } from '../../database/tables';
import { ArchivalUnit } from '../../entities/archive/archival-unit';
import { Device } from '../../entities/files/device';
import { Folder } from '../../entities/files/folder';
import { Store } from '../../entities/files/store';
import { Expression } from '../../entities/library/expression';
import { Manifestation } from '../../entities/library/manifestation';
import { Series } from '../../entities/library/series';
import { Work } from '../../entities/library/work';
import { inBatches } from '../../values/batches';
import { idsOf } from '../../values/ids';
import { DUMP_FORMAT, DUMP_VERSION, dumpLines } from './dump-lines';
import { termAuthorityLines } from './dump-terms';
import { File } from '../../entities/files/file';
import { Agent } from '../../entities/agents/agent';
import { loadBuiltInIds } from '../../catalogue/files/built-in-ids';

const BATCH_SIZE = 500;

/** A record comes after those that it cannot exist without. The archival levels go together, since a collection may be in another. */
const ENTITIES: Entity[] = [
  Store,
  Folder,
  Device,
  Agent,
  Series,
  Work,
  Expression,
  Manifestation,
  ArchivalUnit,
  File,
];

async function idsInOrder(db: Queryable, viewer: Viewer, entity: Entity): Promise<{ id: string }[]> {
  const table = tableOf(entity).name;
  const isSeen = sees({ ...viewer, withDeleted: true }, 't.id');
  const builtIn = [idsOf(await loadBuiltInIds(db))];
  if (!chainLinks.some(({ holder, target }) => holder === entity && target === entity))
    return db.rows(`SELECT id FROM ${table} t WHERE ${isSeen} ORDER BY id <> ALL ($1::uuid[]), id`, builtIn);
  return db.rows(
    `WITH RECURSIVE t (id, depth) AS (
      SELECT id, 0 FROM ${table} WHERE parent_id IS NULL
      UNION ALL SELECT child.id, depth + 1 FROM t JOIN ${table} child ON child.parent_id = t.id
    ) SELECT id FROM t WHERE ${isSeen} ORDER BY depth, id <> ALL ($1::uuid[]), id`,
    builtIn,
  );
}

const textOf = (lines: object[]): string => lines.map((line) => `${JSON.stringify(line)}\n`).join('');

/** The cursor is read before any record, so every change that the dump lacks comes after it in the feed. */
async function head(db: Queryable, viewer: Viewer): Promise<object[]> {
  const cursor = await latestCursor(db, viewer);
  const itemTypes =
    await db.rows<object>(`SELECT name, suffix, description, requires_language AS "requiresLanguage",
    file_extensions AS "fileExtensions", active FROM item_type ORDER BY name_key`);
  const customFields = await db.rows<object>(
    `${SELECT_CUSTOM_FIELDS} f WHERE ${seesCustomField(viewer, 'f.id')} ORDER BY id`,
  );
  return [
    { kind: 'Dump', format: DUMP_FORMAT, version: DUMP_VERSION, includesHidden: isEditor(viewer), cursor },
    ...itemTypes.map((type) => ({ kind: 'ItemType', ...type })),
    ...customFields.map((field) => ({ kind: 'CustomField', ...field })),
  ];
}

/**
 * Writes all that the viewer may see. `inTurn` runs each batch. The last line shows that the dump is whole. Resolves to
 * false if the output was closed before that.
 */
export async function writeDump(
  db: Queryable,
  viewer: Viewer,
  output: Writable,
  inTurn: InTurn = (part) => part(),
): Promise<boolean> {
  const send = senderTo(output);
  let records = 0;
  if (!(await send(textOf(await head(db, viewer))))) return false;
  for await (const lines of termAuthorityLines(db, viewer)) if (!(await send(textOf(lines)))) return false;
  for (const entity of ENTITIES)
    for await (const batch of inBatches(await idsInOrder(db, viewer, entity), BATCH_SIZE)) {
      const text = await inTurn(async () => {
        const lines = await dumpLines(db, viewer, idsOf(batch));
        records += lines.length;
        return textOf(lines);
      });
      if (!(await send(text))) return false;
    }
  return send(textOf([{ kind: 'End', records }]));
}
