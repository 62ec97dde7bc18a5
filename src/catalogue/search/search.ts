// Builds the SQL of one search. Matching documents are grouped into results: a work and its editions make one result.
import type { Parameters, Queryable } from '../../database/database';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { seesDocument } from '../access/policy';
import type { Viewer } from '../access/viewer';
import type { Listing } from '../reading/reader';
import { chosenValues } from './facet-values';
import { codeCondition, filterCondition, workCondition } from './filtering';
import { chooseWordQuery, usualWordQuery } from './query-relaxation';
import { HIT_ORDERS } from './orders';
import { facetValue, SearchOrder, type SearchRequest } from './request';
import type { WordQuery } from './word-query';
import { preferredFacetValues } from './variant-terms';
import { present } from '../../values/collections';
import { weighTerms, editionBonus, scoreOf, hasPhraseInTitle } from './scoring';

export const EDITIONS_SHOWN = 10;

/** A work that is only named in contents or relations must not come before a book that a reader can get. */
const WITHOUT_EDITIONS = '(lacks_editions)::integer * 110';

export class Search {
  private constructor(
    readonly viewer: Viewer,
    readonly request: SearchRequest,
    readonly words: WordQuery,
    private readonly termWeights: number[],
    private readonly preferredValues: Map<string, string[]>,
  ) {}

  static async of(db: Queryable, viewer: Viewer, request: SearchRequest): Promise<Search> {
    const words = await chooseWordQuery(db, viewer, request.query);
    const preferredValues = await preferredFacetValues(db, chosenValues(request));
    return new Search(viewer, request, words, await weighTerms(db, viewer, words), preferredValues);
  }

  /** For a saved search, whose matches must not come and go with other records. Its terms are not weighed. */
  static async withoutTypos(db: Queryable, viewer: Viewer, request: SearchRequest): Promise<Search> {
    const preferredValues = await preferredFacetValues(db, chosenValues(request));
    return new Search(viewer, request, await usualWordQuery(db, request.query), [], preferredValues);
  }

  /** If the search is narrowed to manifestations, each is a result of its own. */
  get listsEditions(): boolean {
    return this.facetValues(false).includes(facetValue('kind', 'Manifestation'));
  }

  /** The documents `d` that match, as `FROM … WHERE …`. */
  matching(parameters: Parameters): string {
    const { filter, code, workId } = this.request;
    const hasFacets = (values: string[], operator: string): string | undefined =>
      values.length > 0 ? `d.facets @@ ${parameters.add(values.join(operator), 'tsquery')}` : undefined;
    const exclusions = [this.words.exclusion(parameters), hasFacets(this.facetValues(true), ' | ')].filter(
      present,
    );
    const conditions = [
      seesDocument(this.viewer, 'd'),
      this.words.condition(parameters),
      hasFacets(this.facetValues(false), ' & '),
      ...exclusions.map((exclusion) => this.without(exclusion)),
      filterCondition(filter, parameters, this.viewer),
      codeCondition(code, parameters),
      workCondition(workId, parameters),
    ];
    return `FROM search_document d WHERE (${conditions.filter(present).join(') AND (')})`;
  }

  /** One result for each matching document, without grouping. `only` is a further condition on the record `t`. */
  everyMatch(only = 'true'): Listing {
    return this.listing(
      (parameters) =>
        `SELECT record_id AS id, score, year, record_id AS edition_id, '{}'::uuid[] AS edition_ids FROM ${this.scored(parameters)}`,
      only,
    );
  }

  /**
   * One result for each group. It is the work if that matches best, or if several editions match and so does the work's
   * own title. Otherwise it is the best edition. The work's document is looked up, since a limit may have left it out.
   */
  get results(): Listing {
    if (this.listsEditions) return this.everyMatch();
    const showsWork = (parameters: Parameters): string =>
      this.facetValues(false).includes(facetValue('kind', 'Work'))
        ? 'true'
        : `edition_ids IS NULL OR own > best OR (cardinality(edition_ids) > 1 AND (own = best OR (
            SELECT ${this.words.matchesByTitle(parameters)} OR (${this.words.condition(parameters)} AND ${this.score(parameters)} >= best)
            FROM search_document d
            WHERE d.record_id = grouped.group_id AND ${seesDocument(this.viewer, 'd')})))`;
    const isNewestFirst = this.request.orderBy === SearchOrder.DATE && this.request.descending;
    return this.listing(
      (parameters) => `SELECT CASE WHEN ${showsWork(parameters)} THEN group_id ELSE edition_ids[1] END AS id,
          greatest(own, best) + ${editionBonus('cardinality(edition_ids)', 'titled')} - ${WITHOUT_EDITIONS} AS score, year,
          edition_ids[1] AS edition_id, coalesce(edition_ids, '{}') AS edition_ids
        FROM (
          SELECT group_id, bool_and(kind = 'Work') AS lacks_editions, ${isNewestFirst ? 'max' : 'min'}(year) AS year,
            max(score) FILTER (WHERE record_id = group_id) AS own, max(score) FILTER (WHERE record_id <> group_id) AS best,
            count(*) FILTER (WHERE record_id <> group_id AND is_titled) AS titled,
            array_agg(record_id ORDER BY ${isNewestFirst ? 'year DESC NULLS LAST, ' : ''}score DESC, year, record_id)
              FILTER (WHERE record_id <> group_id) AS edition_ids
          FROM ${this.scored(parameters)} GROUP BY group_id
        ) grouped`,
    );
  }

  private facetValues(areExcluded: boolean): string[] {
    return chosenValues(this.request)
      .filter(({ isExcluded }) => isExcluded === areExcluded)
      .map(({ facet, value }) => {
        const chosen = facetValue(facet, value);
        const preferred = this.preferredValues.get(chosen);
        return preferred ? `(${[chosen, ...preferred].join(' | ')})` : chosen;
      });
  }

  /**
   * A work's own document lacks the tags and dates of its editions, and would bring back a book whose only edition is
   * excluded. So once an edition is excluded, its work is found only through the others.
   */
  private without(exclusion: string): string {
    return `NOT ${exclusion} AND (d.kind <> 'Work' OR (
      d.record_id IN (SELECT d.group_id FROM search_document d WHERE ${exclusion} AND ${seesDocument(this.viewer, 'd')})) IS NOT TRUE)`;
  }

  private score(parameters: Parameters): string {
    return scoreOf(this.words, parameters, this.termWeights);
  }

  // OFFSET keeps the planner from working out the score again for each use of it.
  private scored(parameters: Parameters): string {
    return `(SELECT d.record_id, d.group_id, d.kind, d.year, ${this.score(parameters)} AS score,
      ${hasPhraseInTitle(this.words, parameters)} AS is_titled ${this.matching(parameters)} OFFSET 0) scored`;
  }

  private listing(hits: (parameters: Parameters) => string, only = 'true'): Listing {
    return {
      to: CatalogueRecord,
      order: HIT_ORDERS[this.request.orderBy ?? SearchOrder.RELEVANCE],
      descending: this.request.descending ?? false,
      conditions: () => [only],
      joined: {
        // The hits are sorted by relevance first, so that in the default order only one page of them is joined.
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
