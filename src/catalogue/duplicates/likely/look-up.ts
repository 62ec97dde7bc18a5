// Finds the records that may match a description, in the indexes that every write keeps. The first statement gives only
// ids, and usually none, so saving a new book costs one look-up. `judging.ts` decides among those that it does give.
import type { Queryable } from '../../../database/database';
import { compile, raw, sql, type SqlFragment } from '../../../database/sql';
import { withCachedPlan } from '../../../database/prepared';
import { AgentType, filingKeyOf, typedName } from '../../../values/names';
import { comparisonKey, foldedWords } from '../../../values/text';
import type { Viewer } from '../../access/viewer';
import { areMarkedDifferent } from '../../merging/not-duplicates';
import { type BookDescription, filingTitlePrefixes, identifierKeysOf, titleKeyPrefixes } from './description';
import { type Creator, type Found, type FoundIds, isSeen, selectFacts, workOf } from './facts';

/** The most entries that are read from an index for one title or name, and the most records that are judged. */
const [SCANNED, JUDGED] = [200, 50];

function typedCreator(typed: string): Creator {
  const name = typedName(typed, AgentType.PERSON);
  return {
    ...name,
    filingKey: filingKeyOf(name),
    nameKeys: [comparisonKey(name.name), comparisonKey(typed)],
  };
}

/** The rows of a table whose `key` starts with the column `prefix`, in the order of an index. */
const startingWith = (column: string, table: string, key: string, limit = SCANNED): SqlFragment =>
  raw(`LATERAL (SELECT ${column} FROM ${table} WHERE ${key} >= prefix AND ${key} < prefix || chr(1114111)
    ORDER BY ${key} LIMIT ${limit})`);

/**
 * Gives one row of `FoundIds`. Its steps:
 *
 *     author      the agents that the authors may be
 *     titled      the works whose title, or that of an expression or manifestation, starts as the book's does
 *     alike       those of them that one of the agents created, or all if either side names nobody
 *
 * The manifestations are those with one of the identifiers, and those of the same years under these works or the book's own.
 */
function selectIds(viewer: Viewer, book: BookDescription, typed: Creator[]): SqlFragment {
  const { date, originalTitle, title } = book;
  const prefixes = titleKeyPrefixes([book, { title: originalTitle }]);
  const titles = [title, originalTitle].flatMap((text) => (text ? [comparisonKey(text)] : []));
  const identifiers = identifierKeysOf(book);
  const years = sql`int4range(${date?.earliestYear ?? null}::integer, ${date?.latestYear ?? null}::integer, '[]')`;
  // `Conan Doyle` is not near `Doyle, Arthur Conan` in any index, but the few works of a title can be gone through.
  const lastNames = book.isUnfinished
    ? typed.flatMap(({ familyName }) => foldedWords(familyName ?? '').slice(-1))
    : [];
  const hasLastName =
    lastNames.length === 0
      ? sql`false`
      : sql`EXISTS (SELECT FROM agent WHERE id = ANY (creator_ids) AND string_to_array(filing_key, ' ') && ${lastNames}::text[])`;
  const hasTitle = (key: string): SqlFragment => sql`${raw(key)} ^@ ANY (${prefixes}::text[])`;
  return sql`
    WITH own AS MATERIALIZED (
      SELECT id, coalesce((SELECT ${workOf('m.expression_id')} FROM manifestation m WHERE m.id = given.id), id) AS work_id
      FROM (SELECT ${book.ownId ?? null}::uuid AS id) given
    ), given_author AS MATERIALIZED (
      SELECT unnest(${book.authorIds ?? []}::uuid[] || ARRAY(
        SELECT agent_id FROM contribution WHERE record_id = (SELECT work_id FROM own))) AS id
    ), author AS MATERIALIZED (
      SELECT id FROM given_author
      UNION SELECT record_id FROM agent_name WHERE key = ANY (${typed.flatMap(({ nameKeys }) => nameKeys)}::text[]
        || ARRAY(SELECT key FROM agent_name WHERE record_id = ANY (ARRAY(TABLE given_author))))
      -- The prefix is the family name and one initial, as in "marsh e".
      UNION SELECT namesake.id FROM unnest(${typed.flatMap(({ filingKey, nameKeys }) => [filingKey, ...nameKeys.slice(1)])}::text[]
          || ARRAY(SELECT filing_key FROM agent WHERE id = ANY (ARRAY(TABLE given_author)))) filing_key,
        substring(filing_key FROM '^[^ ]+(?: .)?') prefix, ${startingWith('id', 'agent', 'agent.filing_key')} namesake
    ), titled (id) AS MATERIALIZED (
      SELECT w.id FROM unnest(${prefixes}::text[]) prefix, ${startingWith('id', 'work', 'title_key')} w
      UNION ALL SELECT work_id FROM unnest(${prefixes}::text[]) prefix, ${startingWith('work_id', 'expression', 'title_key')} e
      UNION ALL SELECT ${workOf('m.expression_id')} FROM unnest(${filingTitlePrefixes(book)}::text[]) prefix,
        ${startingWith('expression_id', 'manifestation', 'coalesce(filing_title, chr(1114111))')} m
      UNION ALL (SELECT record_id FROM alternative_title WHERE key = ANY (${titles}::text[]) AND record_kind = 'Work' LIMIT ${raw(String(SCANNED))})
    ), other_work AS MATERIALIZED (
      SELECT id, ARRAY(SELECT agent_id FROM contribution WHERE record_id = found.id) AS creator_ids FROM (
        SELECT id FROM titled
        -- So many have a title such as "Poems" that some were not read. Then the authors' works are gone through too.
        UNION SELECT c.record_id FROM author, LATERAL (
          SELECT record_id FROM contribution WHERE agent_id = author.id AND record_kind = 'Work' OFFSET 0) c
        WHERE (SELECT count(*) FROM titled) >= ${raw(String(SCANNED))}
          AND ((SELECT ${hasTitle('title_key')} FROM work WHERE id = c.record_id)
            OR (SELECT bool_or(${hasTitle('title_key')}) FROM expression WHERE work_id = c.record_id))
      ) found WHERE id IS DISTINCT FROM (SELECT work_id FROM own)
    ), alike AS MATERIALIZED (
      SELECT id, is_credited FROM (
        SELECT id, creator_ids, creator_ids && ARRAY(TABLE author) AS is_credited FROM other_work) w
      WHERE (is_credited OR creator_ids = '{}' OR NOT EXISTS (TABLE given_author) AND ${typed.length === 0} OR ${hasLastName})
        AND ${isSeen(viewer, 'w.id')}
      ORDER BY is_credited DESC, (SELECT length(title_key) FROM work WHERE id = w.id), id LIMIT ${raw(String(JUDGED))}
    ) SELECT ARRAY(TABLE given_author) AS "authorIds", ARRAY(SELECT id FROM alike) AS "workIds", ARRAY(
      SELECT id FROM (
        -- The chapters of a book share its ISBN, and must not crowd it out.
        (SELECT record_id AS id FROM identifier i WHERE record_kind = 'Manifestation'
          AND key = ANY (${identifiers.map((text) => text.replace(/^\w+ /, ''))}::text[]) AND ${isSeen(viewer, 'i.record_id')}
          ORDER BY (SELECT host_id IS NOT NULL OR host_title IS NOT NULL FROM manifestation WHERE id = i.record_id), record_id
          LIMIT ${raw(String(JUDGED))})
        UNION (SELECT m.id FROM (SELECT id, is_credited FROM alike UNION ALL SELECT work_id, true FROM own) w,
          LATERAL (SELECT id FROM expression WHERE work_id = w.id OFFSET 0) e,
          LATERAL (SELECT id, years, volume FROM manifestation WHERE expression_id = e.id OFFSET 0) m
          WHERE ${date?.edtf ? sql`m.years && ${years}` : sql`m.years IS NULL`} AND ${isSeen(viewer, 'm.id')}
          ORDER BY is_credited DESC, upper(m.years) - lower(m.years), m.volume IS DISTINCT FROM ${book.volume ?? null}, m.id LIMIT ${raw(String(JUDGED))})
      ) found WHERE id IS DISTINCT FROM (SELECT id FROM own)
        AND NOT (${raw(areMarkedDifferent('found.id', '(SELECT id FROM own)'))})) AS "manifestationIds"`;
}

/** Both statements take far longer to plan than to run. */
async function firstRow<Row>(db: Queryable, statement: SqlFragment): Promise<Row> {
  const [text, values] = compile(statement);
  const [row] = (await db.rows(withCachedPlan(text, values), values)) as [Row];
  return row;
}

export async function lookUp(db: Queryable, viewer: Viewer, book: BookDescription): Promise<Found> {
  const typed = (book.authorNames ?? []).map(typedCreator);
  const ids = await firstRow<FoundIds>(db, selectIds(viewer, book, typed));
  if (ids.workIds.length + ids.manifestationIds.length === 0)
    return { authors: typed, works: [], manifestations: [] };
  const found = await firstRow<Found>(db, selectFacts(viewer, ids));
  return { ...found, authors: [...typed, ...found.authors] };
}
