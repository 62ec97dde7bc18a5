// Says what an export leaves out of the records that were chosen for it, and why.
import { sees } from '../../catalogue/access/policy';
import { isEditor, NOBODY, type Viewer } from '../../catalogue/access/viewer';
import { withArticle } from '../../catalogue/records/kind-names';
import type { Queryable } from '../../database/database';
import { raw, sql } from '../../database/sql';
import type { RecordKind } from '../../entities/records/record-values';
import type { Writer } from '../../formats/writer';
import { groupBy } from '../../values/collections';
import { idsOf } from '../../values/ids';
import { exportedAmong } from './selection';

const MOST_NAMED = 100;

export interface LeftOut {
  reason: string;
  count: number;
  ids: string[];
}

const leftOut = (reason: string, records: { id: string }[]): LeftOut => ({
  reason,
  count: records.length,
  ids: idsOf(records.slice(0, MOST_NAMED)),
});

function whyNotExported(kind: RecordKind): string {
  if (kind === 'Work' || kind === 'Expression') return 'It has no edition to export.';
  if (kind === 'Item') return 'It is a copy, which is exported only as part of its book.';
  return `It is ${withArticle(kind)}. Only books and archival units are exported.`;
}

/**
 * The chosen ids that stand for nothing in an export that is read as `reader`. The reasons are for `owner`: unless that is
 * an editor, a hidden record gets the same one as an id that no record has.
 */
export async function unexportedIds(
  db: Queryable,
  owner: Viewer,
  reader: Viewer,
  ids: string[],
): Promise<LeftOut[]> {
  const withoutRecords = async (viewer: Viewer, among: string[]): Promise<string[]> => {
    const found = new Set((await exportedAmong(db, viewer, among)).map(({ givenId }) => givenId));
    return among.filter((id) => !found.has(id));
  };
  const told = isEditor(owner) ? owner : NOBODY;
  const missing = await withoutRecords(
    reader,
    ids.map((id) => id.toLowerCase()),
  );
  const neverExported = new Set(await withoutRecords(told, missing));
  const seen = await db.rows<{ id: string; kind: RecordKind }>(
    sql`SELECT id, kind FROM record r WHERE id = ANY (${missing}::uuid[]) AND ${raw(sees(told, 'r.id'))}`,
  );
  const kinds = new Map(seen.map(({ id, kind }) => [id, kind]));
  const reasonFor = ({ id }: { id: string }): string => {
    if (!neverExported.has(id)) return 'It is hidden, or its editions are. To export it, pass includeHidden.';
    const kind = kinds.get(id);
    if (kind) return whyNotExported(kind);
    return isEditor(owner) ? 'No record has this id, or it is deleted.' : 'No public record has this id.';
  };
  return [
    ...groupBy(
      missing.map((id) => ({ id })),
      reasonFor,
    ),
  ].map(([reason, records]) => leftOut(reason, records));
}

const EXPORTED_KINDS = [
  { kind: 'publication', table: 'manifestation', plural: 'books' },
  { kind: 'unit', table: 'archival_unit', plural: 'archival units' },
] as const;

/** The selected records that the format has no place for. */
export async function unwritableIds(db: Queryable, writer: Writer, ids: string[]): Promise<LeftOut[]> {
  const found: LeftOut[] = [];
  for (const { table, plural } of EXPORTED_KINDS.filter(({ kind }) => !writer.kinds.includes(kind))) {
    const records = await db.rows<{ id: string }>(
      sql`SELECT id FROM ${raw(table)} WHERE id = ANY (${ids}::uuid[]) ORDER BY id`,
    );
    if (records.length > 0) found.push(leftOut(`The format ${writer.name} cannot hold ${plural}.`, records));
  }
  return found;
}
