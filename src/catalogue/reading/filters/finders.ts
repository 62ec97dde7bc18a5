// Finders: subqueries of the ids of the records that have a given title, name, identifier and so on. They may give
// hidden records, which the access policy of the outer query then drops.
import { TermReferenceType } from '../../../values/authority-relations';
import { identifierKey } from '../../../values/identifiers';
import { PUBLISHING_ROLES, Role } from '../../../values/roles';
import { tagKey } from '../../../values/tags';
import { indexable, storable } from '../../../values/text';
import { sees } from '../../access/policy';
import type { Viewer } from '../../access/viewer';
import { TAGS, type Vocabulary } from '../../records/vocabularies';
import { bearersOf } from '../../relations/subqueries';
import {
  among,
  amongFew,
  type Condition,
  filters,
  type Finder,
  type IdExpansion,
  idParameter,
} from './conditions';
import { lastWordUnfinished, wholeWords, wordBeginnings, type WordMatch } from './text';
import type { Parameters } from '../../../database/database';

/** Uses the `loose` finder only if the `exact` one finds nothing that the viewer may see. */
const orElse =
  (exact: Finder<string>, loose: Finder<string>): Finder<string> =>
  (value, parameters, viewer) => `(WITH exact (record_id) AS (${exact(value, parameters, viewer)})
    SELECT record_id FROM exact UNION ALL SELECT * FROM (${loose(value, parameters, viewer)}) loose
    WHERE NOT EXISTS (SELECT FROM exact WHERE ${sees(viewer, 'exact.record_id')}))`;

/** A filter has no ranking, so `Marsh` is completed to Marshall only if nobody is called Marsh. */
const byName = (finder: (match: WordMatch) => Finder<string>): Finder<string> =>
  orElse(finder(wholeWords), finder(lastWordUnfinished));

export const withTitle: Finder<string> = (query, parameters) =>
  `SELECT record_id FROM search_text WHERE ${wordBeginnings('titles', query, parameters)}`;

/** Searches an array column of `search_text`. All the words must occur in the same element. */
const withElement =
  (column: string, match: WordMatch): Finder<string> =>
  (query, parameters) =>
    `SELECT record_id FROM search_text, unnest(${column}) element WHERE ${match('element', query, parameters)}`;

const named = (match: WordMatch): Finder<string> => withElement('names', match);

export const withName = byName(named);
export const withPlace = withElement('places', wordBeginnings);

/** The records that credit an agent, found by any of the agent's names or by the name as the record prints it. */
const crediting =
  (match: WordMatch, roles?: readonly Role[]): Finder<string> =>
  (query, parameters, viewer) =>
    `SELECT c.record_id FROM contribution c WHERE (
       c.agent_id IN (SELECT a.id FROM agent a JOIN search_text s ON s.record_id = a.id, unnest(s.names) name WHERE ${match('name', query, parameters)})
       OR ${match('c.credited_key', query, parameters)}
     ) AND ${sees(viewer, 'c.agent_id')} ${roles ? `AND c.role IN ('${roles.join("', '")}')` : ''}`;

export const withContributor = byName(crediting);
export const withPublisher = crediting(wordBeginnings, PUBLISHING_ROLES);

export const withAuthor = byName(
  (match) =>
    (...given) =>
      `(${crediting(match, [Role.AUTHOR])(...given)} UNION ALL ${named(match)(...given)})`,
);

const hasScheme = (scheme: string, parameters: Parameters): string =>
  `scheme = ${parameters.add(storable(scheme).trim().toLowerCase(), 'text')}`;

const withIdentifier: Finder<string> = (value, parameters, _, filter) => {
  const keys = ['isbn', 'issn', 'other'].map((scheme) =>
    indexable(identifierKey(scheme, storable(value).trim())),
  );
  const scheme = filter?.identifierScheme?.trim();
  return `SELECT record_id FROM identifier WHERE key = ANY (${parameters.add(keys, 'text[]')})
    AND ${scheme ? hasScheme(scheme, parameters) : 'true'}`;
};

const withScheme: Finder<string> = (scheme, parameters) =>
  `SELECT record_id FROM identifier WHERE ${hasScheme(scheme, parameters)}`;

/** Beside an `identifier`, the scheme is a part of that condition, and needs none of its own. */
export const identifierFilters = (expand?: IdExpansion) =>
  filters({
    identifier: amongFew(withIdentifier, expand),
    identifierScheme: (scheme, parameters, viewer, filter) =>
      filter?.identifier?.trim() && scheme === filter.identifierScheme
        ? 'true'
        : among(withScheme, expand)(scheme, parameters, viewer),
  });

/** The expressions that are signed with a name, and the records whose author is credited under it. */
export const signedWith = byName(
  (match) => (query, parameters, viewer) =>
    `(${named(match)(query, parameters, viewer)} UNION ALL SELECT c.record_id FROM contribution c
    WHERE c.role = '${Role.AUTHOR}' AND ${match('c.credited_key', query, parameters)} AND ${sees(viewer, 'c.agent_id')})`,
);

const withoutAccents = (text: string): string =>
  `regexp_replace(normalize(${text}, NFKD), '[\\u0300-\\u036f]', '', 'g')`;

/** A variant name finds the records of the term that it stands for. Accents are ignored if no term is spelt as the path is. */
export function withTerm(vocabulary: Vocabulary): Finder<string> {
  const keyOf: Finder<string> = (path, parameters) => parameters.add(tagKey(storable(path)), 'text');
  const withPreferred: Finder<string> = (...given) =>
    `SELECT record_id FROM term_reference variant, LATERAL (${bearersOf(vocabulary, 'variant.term_key')} OFFSET 0) bearer
      WHERE variant.key = ${keyOf(...given)} AND variant.vocabulary = '${vocabulary.noun}' AND variant.reference_type = '${TermReferenceType.VARIANT}'`;
  return orElse(
    (...given) =>
      bearersOf(vocabulary, keyOf(...given)) +
      (vocabulary === TAGS ? '' : ` UNION ALL ${withPreferred(...given)}`),
    (
      ...given
    ) => `SELECT record_id FROM ${vocabulary.noun} alike, LATERAL (${bearersOf(vocabulary, 'alike.key')} OFFSET 0) bearer
      WHERE ${withoutAccents('alike.key')} = ${withoutAccents(keyOf(...given))}`,
  );
}

const membersOf = (series: string, viewer: Viewer): string =>
  `SELECT s.record_id FROM series_membership s WHERE s.series_id IN (${series}) AND ${sees(viewer, 's.series_id')}`;

/** The members of a series inherit its tags. */
const withTag: Finder<string> = (path, parameters, viewer) => {
  const tagged = withTerm(TAGS)(path, parameters, viewer);
  return `(${tagged} UNION ALL ${membersOf(tagged, viewer)})`;
};

/** The members of the series that `find` gives, and of their subseries. The descent stops at a hidden series. */
const inSeries =
  (find: Finder<string>): Finder<string> =>
  (value, parameters, viewer) =>
    membersOf(
      `WITH RECURSIVE below (id) AS (
         SELECT top.id FROM series top WHERE top.id IN (${find(value, parameters, viewer)})
         UNION SELECT sub.id FROM below JOIN series sub ON sub.parent_id = below.id WHERE ${sees(viewer, 'below.id')}
       ) SELECT id FROM below`,
      viewer,
    );

export const inSeriesNamed = inSeries(withTitle);
export const inSeriesWithId = inSeries(
  (id, parameters) =>
    `SELECT coalesce(merged_into_id, id) FROM record WHERE id = ${idParameter(id, parameters)}`,
);

/** The tag that a keyword of the filter names, without the `!` that excludes it. */
export const keywordPath = (keyword: string): string => keyword.replace(/^\s*!/, '');

/**
 * Keeps the rows that have every tag, or lack it if it starts with `!`. `expand` maps the tagged records to the rows
 * that count as having the tag.
 */
export const hasKeywords =
  (expand?: IdExpansion): Condition<string[]> =>
  (keywords, parameters, viewer) => {
    const conditions = keywords
      .filter((keyword) => keyword.trim())
      .map((keyword) => {
        const path = keywordPath(keyword);
        return `${path === keyword ? '' : 'NOT '}(${among(withTag, expand)(path, parameters, viewer)})`;
      });
    return conditions.join(' AND ') || 'true';
  };
