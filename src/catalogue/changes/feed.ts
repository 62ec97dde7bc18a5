// Reads the change log for the `changes` query. Editors and the public follow different positions, so a cursor of one
// feed is refused by the other.
import type { Database, Queryable } from '../../database/database';
import { invalid } from '../../values/errors';
import { isEditor, type Viewer } from '../access/viewer';
import { cursorOf, type PageRequest, windowOf } from '../reading/paging';
import type { SortKey } from '../relations/relation';
import { numberLeftoverChanges } from './numbering';
import { timeOfPosition, START_POSITION } from './positions';

const POSITION_COLUMNS = { editors: 'position', public: 'public_position' };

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

const feedOf = (viewer: Viewer): keyof typeof POSITION_COLUMNS => (isEditor(viewer) ? 'editors' : 'public');

/** The cursor of the viewer's feed that follows all changes which have been numbered so far. */
export async function latestCursor(db: Queryable, viewer: Viewer): Promise<string> {
  const feed = feedOf(viewer);
  const [latest] = await db.rows<{ position: number | null }>(
    `SELECT max(${POSITION_COLUMNS[feed]}) AS position FROM change_log`,
  );
  return cursorOf({ sort0: feed, sort1: latest?.position ?? START_POSITION }, CURSOR);
}

export async function readFeed(database: Database, viewer: Viewer, request: PageRequest): Promise<FeedPage> {
  const feed = feedOf(viewer);
  const { size, after: [cursorFeed, after] = [feed, START_POSITION] } = windowOf(request, CURSOR);
  if (cursorFeed !== feed || !Number.isSafeInteger(after)) {
    throw invalid(
      'after',
      '`after` is not a cursor of this feed. Editors and the public each have their own, so ask as whoever got it.',
    );
  }
  await numberLeftoverChanges(database);
  const column = POSITION_COLUMNS[feed];
  const rows = await database.rows<{ recordId: string; position: number }>(
    `SELECT record_id AS "recordId", ${column} AS position FROM change_log WHERE ${column} > $1 ORDER BY ${column} LIMIT $2`,
    [after, size + 1],
  );
  const cursorAt = (position: unknown): string => cursorOf({ sort0: feed, sort1: position }, CURSOR);
  const entries = rows.slice(0, size).map(({ recordId, position }) => ({
    recordId,
    changedAt: timeOfPosition(position),
    cursor: cursorAt(position),
  }));
  return { entries, endCursor: entries.at(-1)?.cursor ?? cursorAt(after), hasMore: rows.length > size };
}

/** When each of these records, or anything that its export includes, last had a public change. */
export async function lastChanges(db: Queryable, ids: string[]): Promise<Map<string, Date>> {
  const rows = await db.rows<{ id: string; position: number }>(
    `SELECT record_id AS id, public_position AS position FROM change_log WHERE record_id = ANY ($1::uuid[]) AND public_position IS NOT NULL`,
    [ids],
  );
  return new Map(rows.map(({ id, position }) => [id, timeOfPosition(position)]));
}
