// One search, as SQL: the documents that match, and the results that they make.
import type { Parameters, Sql } from '../../database/database';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { seesDocument } from '../access/policy';
import type { Viewer } from '../access/viewer';
import type { Listing } from '../reading/reader';
import { facetValueIn } from './facet-values';
import { codeCondition, filterCondition } from './filtering';
import { interpret } from './interpreting';
import { HIT_ORDERS } from './orders';
import { FACETS, facetValue, SearchOrder, type SearchRequest } from './request';
import type { WordQuery } from './word-query';

export const EDITIONS_SHOWN = 10;

/** Among results that match about as well, a work that was printed more often comes first. */
const FOR_EDITIONS = 'ln(coalesce(cardinality(edition_ids), 1))';

export class Search {
  private readonly chosen: string[];

  private constructor(
    private readonly viewer: Viewer,
    private readonly request: SearchRequest,
    readonly words: WordQuery,
  ) {
    this.chosen = FACETS.flatMap((facet) =>
      (request.narrow?.[facet] ?? []).map((typed) => facetValue(facet, facetValueIn(facet, typed) ?? '')),
    );
  }

  static async of(sql: Sql, viewer: Viewer, request: SearchRequest): Promise<Search> {
    return new Search(viewer, request, await interpret(sql, viewer, request.query));
  }

  /** Asking for manifestations is asking for every edition. */
  get listsEditions(): boolean {
    return this.chosen.includes(facetValue('kind', 'Manifestation'));
  }

  /** The documents `d` that match, as `FROM … WHERE …`. */
  matching(parameters: Parameters): string {
    const conditions = [
      seesDocument(this.viewer, 'd'),
      this.words.condition(parameters),
      ...(this.chosen.length > 0
        ? [`d.facets @@ ${parameters.add(this.chosen.join(' & '), 'tsquery')}`]
        : []),
      filterCondition(this.request.filter, parameters, this.viewer),
      codeCondition(this.request.code, parameters),
    ];
    return `FROM search_document d WHERE (${conditions.join(') AND (')})`;
  }

  /** A result for each document. */
  everyMatch(only = 'true'): Listing {
    return this.listing(
      (parameters) =>
        `SELECT record_id AS id, score, year, record_id AS edition_id, '{}'::uuid[] AS edition_ids FROM ${this.scored(parameters)}`,
      only,
    );
  }

  /** A result for each group. A work gives way to an edition that matches better, or to the only one that matches. */
  get results(): Listing {
    if (this.listsEditions) return this.everyMatch();
    const showsWork = this.chosen.includes(facetValue('kind', 'Work'))
      ? 'true'
      : 'edition_ids IS NULL OR own > best OR (own = best AND cardinality(edition_ids) > 1)';
    return this.listing(
      (parameters) => `SELECT CASE WHEN ${showsWork} THEN group_id ELSE edition_ids[1] END AS id, 
          greatest(own, best) + ${FOR_EDITIONS} AS score,
          year, edition_ids[1] AS edition_id, coalesce(edition_ids, '{}') AS edition_ids
        FROM (
          SELECT group_id, min(year) AS year, max(score) FILTER (WHERE record_id = group_id) AS own,
            max(score) FILTER (WHERE record_id <> group_id) AS best,
            array_agg(record_id ORDER BY score DESC, year, record_id) FILTER (WHERE record_id <> group_id) AS edition_ids
          FROM ${this.scored(parameters)} GROUP BY group_id
        ) grouped`,
    );
  }

  // OFFSET keeps the planner from working out the score again for each use of it.
  private scored(parameters: Parameters): string {
    return `(SELECT d.record_id, d.group_id, d.year, ${this.words.score(parameters)} AS score ${this.matching(parameters)} OFFSET 0) scored`;
  }

  private listing(hits: (parameters: Parameters) => string, only = 'true'): Listing {
    return {
      to: CatalogueRecord,
      order: HIT_ORDERS[this.request.orderBy ?? SearchOrder.RELEVANCE],
      descending: this.request.descending ?? false,
      conditions: () => [only],
      joined: {
        // Hits that come in the usual order are joined only until the page is full.
        join: (parameters) => `JOIN (
          SELECT *, -score AS rank, count(*) OVER () AS total FROM (${hits(parameters)}) hits ORDER BY rank, id
        ) hit ON hit.id = t.id`,
        columns: [
          `hit.edition_ids[:${EDITIONS_SHOWN}] AS "editionIds"`,
          'cardinality(hit.edition_ids) AS "editionCount"',
          'hit.total AS "hitCount"',
        ],
      },
    };
  }
}
