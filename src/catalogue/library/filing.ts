// Keeps slugs and sort keys in step with the records that they are derived from. Only public records count.
import { updateRows } from '../../database/bulk';
import type { Sql } from '../../database/database';
import { Manifestation } from '../../entities/library/manifestation';
import type { Slug } from '../../entities/library/slug';
import type { RecordKind } from '../../entities/records/record-values';
import { groupBy, present, unique } from '../../values/collections';
import {
  bookSlug,
  type Filed,
  filingTitle,
  mayHaveArticle,
  shelvedName,
  slugOf,
  sortKeys,
} from '../../values/filing';
import { idsOf } from '../../values/ids';
import { Role } from '../../values/roles';
import type { Fields } from '../records/states';
import { dayOf, manifestationsUnder } from '../relations/subqueries';
import type { Draft } from '../writing/draft';
import { claimSlugs, reserveSlugs, type WantedSlug } from './slugs';

const DECIDING_FIELDS: Partial<Record<RecordKind, string[]>> = {
  Manifestation: [
    'title',
    'nonFilingArticle',
    'shortLabel',
    'incipit',
    'expressionId',
    'contributions',
    'date',
    'volume',
    'number',
    'part',
    'addedOn',
  ],
  Expression: ['language', 'workId', 'contributions'],
  Work: ['contributions', 'series'],
  Agent: ['names'],
  Series: ['name'],
};

type Keys = Pick<
  Manifestation,
  'slug' | 'authorSlug' | 'sortKey' | 'orderKey' | 'filingTitle' | 'filingAuthor' | 'addedDay'
>;

export interface Book extends Filed {
  isPublic: boolean;
  author: { id: string; name: string; filingKey: string } | null;
  /** Its year, volume, number and part. */
  numbering: (string | null)[];
  addedDay: string;
  stored: Keys | null;
}

/** The keys that new records are inserted with, by id. They hold if the slugs turn out to be free. */
export interface Foresight {
  keys: ReadonlyMap<string, Fields>;
  slugs: Slug[];
}

const BOOKS = 'manifestation m JOIN expression e ON e.id = m.expression_id';
const CREDITS = `contribution c WHERE c.record_id IN (e.work_id, e.id, m.id) AND c.role = '${Role.AUTHOR}'`;
const isPublic = (id: string): string => `(SELECT is_public FROM record WHERE id = ${id})`;

async function booksAffectedBy(sql: Sql, changed: string[]): Promise<string[]> {
  const rows = await sql.rows<{ id: string }>(
    `WITH touched (id) AS (
       SELECT unnest($1::uuid[])
       UNION SELECT record_id FROM contribution WHERE agent_id = ANY ($1::uuid[]) AND role = '${Role.AUTHOR}'
       UNION SELECT record_id FROM series_membership WHERE series_id = ANY ($1::uuid[]) AND record_kind = 'Work'
     ) SELECT id FROM manifestation WHERE id IN (${manifestationsUnder('SELECT id FROM touched')})`,
    [changed],
  );
  return idsOf(rows);
}

async function readBooks(sql: Sql, ids: string[]): Promise<Book[]> {
  // An author who is being hidden at this moment is waited for, or waits and then finds these books.
  await sql.rows(
    `SELECT count(*) FROM (SELECT FROM record WHERE id IN (
       SELECT unnest(ARRAY[e.id, e.work_id] || ARRAY(SELECT c.agent_id FROM ${CREDITS})
         || ARRAY(SELECT series_id FROM series_membership WHERE record_id = e.work_id))
       FROM ${BOOKS} WHERE m.id = ANY ($1::uuid[])
     ) ORDER BY id FOR SHARE) locked`,
    [ids],
  );
  return sql.rows<Book>(
    `SELECT m.id, coalesce(m.title, m.short_label, m.incipit) AS title, e.language, ${isPublic('m.id')} AS "isPublic",
       m.non_filing_article AS "nonFilingArticle",
       ARRAY[m.date->>'earliestYear', m.volume, m.number, m.part] AS numbering,
       coalesce(to_char(m.added_on, 'YYYY-MM-DD'), (SELECT ${dayOf('created_at')} FROM record WHERE id = m.id)) AS "addedDay",
       (SELECT json_build_object('id', a.id, 'filingKey', a.filing_key, 'name', CASE WHEN a.family_name IS NULL THEN (SELECT label FROM record WHERE id = a.id)
           ELSE concat_ws(' ', a.family_name, a.given_name) END)
        FROM agent a WHERE a.id = (
          SELECT c.agent_id FROM ${CREDITS} AND ${isPublic('c.agent_id')}
          ORDER BY array_position(ARRAY[e.work_id, e.id, m.id], c.record_id), c.ordinal LIMIT 1
       )) AS author,
       (SELECT json_build_object('id', s.series_id, 'name', (SELECT name FROM series WHERE id = s.series_id), 'position', s.position)
        FROM series_membership s WHERE s.record_id = e.work_id AND ${isPublic('s.series_id')} ORDER BY s.ordinal LIMIT 1) AS series,
       CASE WHEN m.slug IS NOT NULL THEN
         json_build_object('slug', m.slug, 'authorSlug', m.author_slug, 'sortKey', m.sort_key, 'orderKey', m.order_key,
           'filingTitle', m.filing_title, 'filingAuthor', m.filing_author, 'addedDay', m.added_day) END AS stored
     FROM ${BOOKS} WHERE m.id = ANY ($1::uuid[]) ORDER BY m.id`,
    [ids],
  );
}

/** These books, and the others of any series whose place on the shelf they have a say in. */
async function withFellows(sql: Sql, books: Book[]): Promise<Book[]> {
  const seriesIds = books
    .map(({ series }) => (series && mayHaveArticle(series.name) ? series.id : undefined))
    .filter(present);
  if (seriesIds.length === 0) return books;
  const read = new Set(idsOf(books));
  const others = (await booksAffectedBy(sql, unique(seriesIds))).filter((id) => !read.has(id));
  const fellows = others.length > 0 ? await readBooks(sql, others) : [];
  return [...books, ...fellows.filter(({ series }) => series && seriesIds.includes(series.id))];
}

function shelvedNames(books: Book[]): Map<string | undefined, string> {
  return new Map(
    [...groupBy(books, ({ series }) => series?.id)].map(([id, volumes]) => {
      const voters = volumes.filter((book) => book.isPublic);
      const languages = (voters.length > 0 ? voters : volumes).map(({ language }) => language);
      return [id, shelvedName(volumes[0]?.series?.name ?? '', languages)];
    }),
  );
}

/** A book that the public has never seen takes no slug from a public one, whose number would give it away. */
export function wantedSlug(book: Book): WantedSlug[] {
  const { id, author, stored } = book;
  if (!book.isPublic && stored) return [];
  const authorSlug = author ? slugOf(author.name) || author.id : 'anonymous';
  return [{ manifestationId: id, authorSlug, stem: book.isPublic ? bookSlug(book) : id }];
}

export function keysOf(book: Book, slugs: Partial<Keys>, shelvedSeries: string | undefined): Partial<Keys> {
  return {
    slug: slugs.slug,
    authorSlug: slugs.authorSlug,
    ...sortKeys(book, shelvedSeries),
    filingTitle: filingTitle(book.title, book.language, book.numbering, book.nonFilingArticle),
    filingAuthor: book.author?.filingKey ?? null,
    addedDay: book.addedDay,
  };
}

async function refileBooks(sql: Sql, changed: string[]): Promise<void> {
  const ids = await booksAffectedBy(sql, changed);
  if (ids.length === 0) return;
  const books = await withFellows(sql, await readBooks(sql, ids));
  const shelved = shelvedNames(books);
  const slugs = await reserveSlugs(sql, books.flatMap(wantedSlug));
  const rows = books.flatMap((book) => {
    const keys = keysOf(book, slugs.get(book.id) ?? book.stored ?? {}, shelved.get(book.series?.id));
    const isSame = Object.entries(keys).every(([name, value]) => book.stored?.[name as keyof Keys] === value);
    return isSame ? [] : [{ id: book.id, ...keys }];
  });
  await updateRows(sql, Manifestation, rows);
}

async function refileWorks(sql: Sql, changed: string[]): Promise<void> {
  const authorship = `contribution c WHERE c.record_kind = 'Work' AND c.role = '${Role.AUTHOR}'`;
  // The works and their authors are locked for the same reason as in `readBooks`.
  const locked = await sql.rows<{ id: string; kind: RecordKind }>(
    `WITH works (id) AS (
       SELECT id FROM work WHERE id = ANY ($1::uuid[]) UNION SELECT c.record_id FROM ${authorship} AND c.agent_id = ANY ($1::uuid[])
     ) SELECT id, kind FROM record WHERE id = ANY (ARRAY(
       SELECT id FROM works UNION SELECT c.agent_id FROM ${authorship} AND c.record_id IN (SELECT id FROM works)
     )) ORDER BY id FOR SHARE`,
    [changed],
  );
  if (locked.length === 0) return;
  const firstAuthor = `(SELECT filing_key FROM agent WHERE id = (
    SELECT c.agent_id FROM ${authorship} AND c.record_id = w.id AND ${isPublic('c.agent_id')} ORDER BY c.ordinal LIMIT 1))`;
  await sql.rows(
    `UPDATE work w SET filing_author = ${firstAuthor} WHERE w.id = ANY ($1::uuid[]) AND w.filing_author IS DISTINCT FROM ${firstAuthor}`,
    [locked.filter(({ kind }) => kind === 'Work').map(({ id }) => id)],
  );
}

/** Call after the drafts are written. `turned` are the records that may have become public, or ceased to be. */
export async function refile(
  sql: Sql,
  drafts: Draft[],
  turned: Set<string>,
  foreseen: Foresight,
): Promise<void> {
  if (!drafts.some(({ kind }) => kind in DECIDING_FIELDS)) return;
  const edited = drafts.filter(
    (draft) => !draft.isNew && DECIDING_FIELDS[draft.kind]?.some((field) => draft.changes(field)),
  );
  const refused = new Set(await claimSlugs(sql, foreseen.slugs));
  const unfiled = drafts.filter(({ id, isNew }) => isNew && (!foreseen.keys.has(id) || refused.has(id)));
  for (const [kind, refileKind] of [
    ['Manifestation', refileBooks],
    ['Work', refileWorks],
  ] as const) {
    const deciding = [...edited, ...unfiled.filter((draft) => draft.kind === kind)];
    if (deciding.length + turned.size > 0) await refileKind(sql, [...idsOf(deciding), ...turned]);
  }
}
