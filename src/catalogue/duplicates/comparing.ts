// The two halves of a refresh: giving changed records their blocking keys, and comparing the records that share a key.
//
// The records of one key are sorted, and each is compared with the NEIGHBOURS that follow it. So when a record joins,
// leaves or changes, only it and the NEIGHBOURS before it need comparing again. With 2 neighbours:
//
//     a b c d e f      d leaves: b now reaches e, and c reaches f. Nothing changes for a, e and f.
import { insertRows } from '../../database/bulk';
import type { Queryable } from '../../database/database';
import { joinSql, raw, sql, type SqlFragment } from '../../database/sql';
import { DuplicatePair } from '../../entities/records/duplicates';
import { groupBy, unique } from '../../values/collections';
import { sees } from '../access/policy';
import { OPERATOR } from '../access/viewer';
import { COMPARED_KINDS, type ComparedKind } from '../merging/not-duplicates';
import { agents } from './agents';
import { manifestations } from './manifestations';
import type { DuplicateRules } from './rules';
import { works } from './works';

/** Raise this when the rules of a kind would give other keys, pairs or reasons. Existing catalogues then find them anew. */
export const DUPLICATE_RULES_VERSION = 1;

const RULES_BY_KIND = { Work: works, Agent: agents, Manifestation: manifestations };
const rulesOf = (kind: ComparedKind): DuplicateRules<unknown> =>
  RULES_BY_KIND[kind] as DuplicateRules<unknown>;

/** A record is compared with only this many of those sorted after it, since thousands may share a key such as "Wang". */
const NEIGHBOURS = 50;

/** The nearest records that sort before or after `entry` under its key. */
const neighbours = (side: '<' | '>', limit = NEIGHBOURS): SqlFragment => {
  const direction = side === '<' ? 'DESC' : 'ASC';
  return raw(`SELECT key, sort_key, record_id FROM blocking_key
    WHERE key = entry.key AND (sort_key, record_id) ${side} (entry.sort_key, entry.record_id)
    ORDER BY sort_key ${direction}, record_id ${direction} LIMIT ${limit}`);
};

const comparedAmong = (kind: ComparedKind, ids: string[]): SqlFragment =>
  sql`t.id = ANY (${ids}::uuid[]) AND ${raw(rulesOf(kind).isCompared ?? 'true')}`;

function selectKeys(kind: ComparedKind, ids: string[]): SqlFragment {
  const { table, sortKey, blockingKeys } = rulesOf(kind);
  return sql`SELECT DISTINCT ${raw(`'${kind} '`)} || own.key, coalesce(${raw(sortKey)}, chr(1114111)), t.id
    FROM ${raw(table)} t, LATERAL (${raw(blockingKeys)}) own (key)
    WHERE ${comparedAmong(kind, ids)} AND (SELECT ${raw(sees(OPERATOR, 't.id'))}) AND own.key IS NOT NULL`;
}

/** Replaces the blocking keys of these records, which may be deleted or purged, and queues the comparisons that result. */
export async function replaceKeys(db: Queryable, ids: string[]): Promise<void> {
  if (ids.length === 0) return;
  const queueAround = (entries: SqlFragment, isOwnDue: SqlFragment): SqlFragment => sql`
    WITH entry AS MATERIALIZED (${entries}) INSERT INTO pending_comparison (key, sort_key, record_id)
    SELECT earlier.* FROM entry, LATERAL (${neighbours('<')}) earlier
    UNION SELECT key, sort_key, record_id FROM entry WHERE (${isOwnDue}) IS NOT NULL ON CONFLICT DO NOTHING`;
  const ownKeys = sql`FROM blocking_key WHERE record_id = ANY (${ids}::uuid[])`;
  await db.rows(
    queueAround(
      sql`DELETE ${ownKeys} RETURNING *`,
      sql`SELECT true FROM duplicate_pair WHERE record_id = entry.record_id AND key = entry.key LIMIT 1`,
    ),
  );
  const newKeys = COMPARED_KINDS.map((kind) => selectKeys(kind, ids));
  await db.rows(sql`INSERT INTO blocking_key (key, sort_key, record_id) ${joinSql(newKeys, ' UNION ALL ')}`);
  await db.rows(queueAround(sql`SELECT * ${ownKeys}`, sql`SELECT true FROM (${neighbours('>', 1)}) later`));
}

interface Comparison {
  kind: ComparedKind;
  key: string;
  recordId: string;
  /** Empty if the record no longer has the key. */
  laterIds: string[];
}

async function findPairs(
  db: Queryable,
  kind: ComparedKind,
  comparisons: Comparison[],
): Promise<DuplicatePair[]> {
  const { table, factColumns, reason: reasonFor } = rulesOf(kind);
  const ids = unique(comparisons.flatMap(({ recordId, laterIds }) => [recordId, ...laterIds]));
  const rows = await db.rows<{ id: string }>(sql`
    SELECT t.id, ${raw(factColumns)} FROM ${raw(table)} t JOIN record r USING (id) WHERE ${comparedAmong(kind, ids)}`);
  const facts = new Map(rows.map((row) => [row.id, row]));
  return comparisons.flatMap(({ key, recordId, laterIds }) =>
    laterIds.flatMap((otherId) => {
      // A record without facts has changed since it got its keys, and the change log will bring it up again.
      const [own, other] = [facts.get(recordId), facts.get(otherId)];
      const reason = own && other && reasonFor(own, other);
      const [firstId, secondId] = recordId < otherId ? [recordId, otherId] : [otherId, recordId];
      return reason ? [{ firstId, secondId, key, recordId, kind, reason }] : [];
    }),
  );
}

/** Makes up to `limit` of the queued comparisons, and replaces the pairs that they gave before. Resolves to their number. */
export async function compareNext(db: Queryable, limit: number): Promise<number> {
  // A record may be queued under a sort key that it no longer has, so the present one is looked up.
  const comparisons = await db.rows<Comparison & { taken: number }>(sql`
    WITH taken AS (
      DELETE FROM pending_comparison WHERE ctid = ANY (ARRAY(
        SELECT ctid FROM pending_comparison ORDER BY key, sort_key, record_id LIMIT ${raw(String(limit))}))
      RETURNING key, record_id
    ), due AS (SELECT key, record_id, count(*) AS taken FROM taken GROUP BY key, record_id),
    forgotten AS (DELETE FROM duplicate_pair p USING due WHERE p.record_id = due.record_id AND p.key = due.key)
    SELECT split_part(key, ' ', 1) AS kind, key, record_id AS "recordId", taken, ARRAY(
      SELECT later.record_id FROM (SELECT * FROM blocking_key WHERE record_id = due.record_id OFFSET 0) entry,
        LATERAL (${neighbours('>')}) later WHERE entry.key = due.key) AS "laterIds"
    FROM due`);
  for (const [kind, ofKind] of groupBy(comparisons, (comparison) => comparison.kind))
    await insertRows(db, DuplicatePair, await findPairs(db, kind, ofKind));
  return comparisons.reduce((sum, { taken }) => sum + taken, 0);
}

/** Queues the comparisons that gave the stored pairs, so that a rebuild removes a pair that no key leads to any more. */
export async function queueStoredPairs(db: Queryable): Promise<void> {
  await db.rows(sql`INSERT INTO pending_comparison (key, sort_key, record_id)
    SELECT DISTINCT key, '', record_id FROM duplicate_pair ON CONFLICT DO NOTHING`);
}
