// The change log as `changes` gives it. Editors and the public each have an order of their own.
import type { Database, Sql } from '../../database/database';
import { invalid } from '../../values/errors';
import { isEditor, type Viewer } from '../access/viewer';
import { cursorOf, type PageRequest, windowOf } from '../reading/paging';
import type { SortKey } from '../relations/relation';
import { numberChanges } from './numbering';
import { momentOf, START } from './positions';

const COLUMNS = { editors: 'position', public: 'public_position' };

const CURSOR: SortKey[] = [
  { sql: 'feed', type: 'text' },
  { sql: 'position', type: 'float8' },
];

interface FeedEntry {
  recordId: string;
  changedAt: Date;
  cursor: string;
}

interface FeedPage {
  entries: FeedEntry[];
  endCursor: string;
  hasMore: boolean;
}

export async function readFeed(database: Database, viewer: Viewer, request: PageRequest): Promise<FeedPage> {
  const feed = isEditor(viewer) ? 'editors' : 'public';
  const { size, after: [cursorFeed, after] = [feed, START] } = windowOf(request, CURSOR);
  if (cursorFeed !== feed || !Number.isSafeInteger(after)) {
    throw invalid(
      'after',
      '`after` is not a cursor of this feed. Editors and the public each have their own, so ask as whoever got it.',
    );
  }
  await numberChanges(database);
  const column = COLUMNS[feed];
  const rows = await database.rows<{ recordId: string; place: number }>(
    `SELECT record_id AS "recordId", ${column} AS place FROM change_log WHERE ${column} > $1 ORDER BY ${column} LIMIT $2`,
    [after, size + 1],
  );
  const cursorAt = (place: unknown): string => cursorOf({ sort0: feed, sort1: place }, CURSOR);
  const entries = rows
    .slice(0, size)
    .map(({ recordId, place }) => ({ recordId, changedAt: momentOf(place), cursor: cursorAt(place) }));
  return { entries, endCursor: entries.at(-1)?.cursor ?? cursorAt(after), hasMore: rows.length > size };
}

/** When the public last saw each of these records change, or anything that it shows. */
export async function lastChanges(sql: Sql, ids: string[]): Promise<Map<string, Date>> {
  const rows = await sql.rows<{ id: string; place: number }>(
    `SELECT record_id AS id, public_position AS place FROM change_log WHERE record_id = ANY ($1::uuid[]) AND public_position IS NOT NULL`,
    [ids],
  );
  return new Map(rows.map(({ id, place }) => [id, momentOf(place)]));
}
