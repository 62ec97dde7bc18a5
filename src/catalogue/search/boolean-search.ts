// A search whose words and filters are combined freely with and, or and not, as SRU needs. It forgives no typos and matches no
// inflections, since a program that copies a record must be sure what it has asked for.
import { Parameters, type Queryable } from '../../database/database';
import type { Combination } from '../../values/cql';
import type { Term } from '../../values/search-query';
import { titleKeyWord } from '../../values/search-words';
import { seesDocument } from '../access/policy';
import type { Viewer } from '../access/viewer';
import { idParameter } from '../reading/filters/conditions';
import { filterCondition } from './filtering';
import type { SearchRequest } from './request';
import { scoreOf } from './scoring';
import { lexeme, termQuery } from './term-query';
import { hasWords, unrelaxed, WordQuery } from './word-query';
import { WordWeight } from './word-vector';

type Leaf =
  | { terms: Term[]; needsAll: boolean }
  | { wholeTitle: string }
  | { id: string }
  | { filter: SearchRequest['filter'] };

export type Criterion = Leaf | Combination<Leaf>;

const { matching: MATCHING, expansions: EXPANSIONS } = unrelaxed('');

function conditionOf(criterion: Criterion, parameters: Parameters, viewer: Viewer): string {
  if ('filter' in criterion) return filterCondition(criterion.filter, parameters, viewer);
  if ('id' in criterion) return `d.record_id = ${idParameter(criterion.id, parameters)}`;
  if ('wholeTitle' in criterion)
    return hasWords(lexeme(titleKeyWord(criterion.wholeTitle), WordWeight.TITLE), parameters);
  if ('terms' in criterion) {
    const queries = criterion.terms.map((term) => termQuery(term, EXPANSIONS));
    return queries.length > 0
      ? hasWords(queries.join(criterion.needsAll ? ' & ' : ' | '), parameters)
      : 'false';
  }
  const sides = [criterion.left, criterion.right].map((side) => `(${conditionOf(side, parameters, viewer)})`);
  if (criterion.operator !== 'or') return sides.join(criterion.operator === 'and' ? ' AND ' : ' AND NOT ');
  // With OR between subqueries, PostgreSQL would read every document.
  return `d.record_id IN (${sides.map((side) => `SELECT d.record_id FROM search_document d WHERE ${seesDocument(viewer, 'd')} AND ${side}`).join(' UNION ALL ')})`;
}

function wantedTerms(criterion: Criterion): Term[] {
  if (!('operator' in criterion)) return 'terms' in criterion ? criterion.terms : [];
  return [
    ...wantedTerms(criterion.left),
    ...(criterion.operator === 'not' ? [] : wantedTerms(criterion.right)),
  ];
}

/** Counts the manifestations and archival units that match, and gives the ids of a stretch of them: books first, and the best first. */
export async function booleanSearch(
  db: Queryable,
  viewer: Viewer,
  criterion: Criterion,
  { offset, limit }: { offset: number; limit: number },
): Promise<{ total: number; ids: string[] }> {
  const parameters = new Parameters();
  const terms = limit > 0 ? wantedTerms(criterion) : [];
  const text = terms.flatMap(({ words }) => words).join(' ');
  const words = new WordQuery(text, MATCHING, { clauses: [terms], excluded: [], unknownFields: [] });
  const [found] = await db.rows<{ total: number; ids: string[] }>(
    `WITH hit AS MATERIALIZED (
       SELECT d.record_id AS id, d.kind <> 'Manifestation' AS is_unit, ${scoreOf(words, parameters)} AS score FROM search_document d
       WHERE ${seesDocument(viewer, 'd')} AND (${conditionOf(criterion, parameters, viewer)})
         AND (d.kind = 'Manifestation' OR (SELECT code IS NOT NULL FROM archival_unit WHERE id = d.record_id))
     ) SELECT (SELECT count(*) FROM hit) AS total, ARRAY(
       SELECT id FROM hit ORDER BY is_unit, score DESC, id OFFSET ${parameters.add(offset, 'bigint')} LIMIT ${parameters.add(limit, 'integer')}) AS ids`,
    parameters.values,
  );
  return found ?? { total: 0, ids: [] };
}
