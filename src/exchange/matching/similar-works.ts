// Finds the works that incoming editions may belong to although their titles or creators are not equal: see reconciling.ts.
import type { Queryable } from '../../database/database';
import { sql } from '../../database/sql';
import { groupBy, unique } from '../../values/collections';
import { idsOf } from '../../values/ids';
import { differsByOneTypo } from '../../values/search-words';
import { type Edition, endsOf, SHORTEST_KEY_WITH_A_SLIP, workTitleKey } from './reconciling';

/** The ids of the works with an edition that shares an identifier with one of these. Those in `asked` are skipped, and the others added to it. */
export async function findByIdentifiers(
  db: Queryable,
  editions: Edition[],
  asked: Set<string>,
): Promise<string[]> {
  const unasked = (list: 'workIdentifiers' | 'bookIdentifiers'): string[] =>
    editions
      .flatMap(({ matchKeys }) => matchKeys[list] ?? [])
      .filter((id) => asked.size < asked.add(id).size);
  const [ofWorks, ofBooks] = [
    unasked('workIdentifiers'),
    unasked('bookIdentifiers').map((id) => id.slice(id.indexOf(' ') + 1)),
  ];
  if (ofWorks.length + ofBooks.length === 0) return [];
  return idsOf(
    await db.rows<{ id: string }>(sql`
      SELECT DISTINCT e.work_id AS id FROM manifestation m JOIN expression e ON e.id = m.expression_id WHERE m.id = ANY (ARRAY(
        SELECT record_id FROM identifier WHERE key = ANY (${ofBooks}::text[])
        UNION ALL SELECT record_id FROM source_record
        WHERE fingerprint -> 'evidence' ? 'workIdentifiers' AND fingerprint #> '{evidence,workIdentifiers}' ?| ${ofWorks}::text[]))`),
  );
}

/** The ids of the works by the same first creator that have a title one letter from that of one of these books. */
export async function findBySimilarTitles(db: Queryable, editions: Edition[]): Promise<string[]> {
  const books = editions
    .map(({ firstCreator, matchKeys }) => ({
      agentId: firstCreator,
      key: workTitleKey(matchKeys),
      isBook: matchKeys.isBook,
    }))
    .filter(
      ({ agentId, key, isBook }) =>
        agentId && isBook && key.length >= SHORTEST_KEY_WITH_A_SLIP && !/\d/.test(key),
    );
  if (books.length === 0) return [];
  const works = await db.rows<{ id: string; agentId: string; key: string }>(sql`
    SELECT w.id, c.agent_id AS "agentId", w.title_key AS key FROM contribution c JOIN work w ON w.id = c.record_id
    WHERE c.agent_id = ANY (${unique(books.map(({ agentId }) => agentId))}::uuid[]) AND w.title_key !~ '[0-9]'`);
  const byEnd = groupBy(
    books.flatMap(({ agentId = '', key }) => endsOf(key).map((end) => ({ key, slot: agentId + end }))),
    ({ slot }) => slot,
  );
  return idsOf(
    works.filter(({ agentId, key }) =>
      endsOf(key).some((end) => byEnd.get(agentId + end)?.some((book) => differsByOneTypo(book.key, key))),
    ),
  );
}
