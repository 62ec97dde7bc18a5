// A name that an authority record gives as a variant of a subject or a genre finds the records that have the preferred one.
import type { Queryable } from '../../database/database';
import { sql } from '../../database/sql';
import type { TermReference } from '../../entities/authorities/term-authorities';
import { TermReferenceType } from '../../values/authority-relations';
import { groupBy, remembered, unique } from '../../values/collections';
import { pathsWithParents, tagKey } from '../../values/tags';
import type { ChosenValue } from './facet-values';
import { facetValue } from './request';

interface WithTerms {
  subjects: string[];
  genres: string[];
  variantSubjects?: string[];
  variantGenres?: string[];
}

/** Gives each source the variant names of its terms, and of those above them. */
export async function addVariantTerms(db: Queryable, sources: WithTerms[]): Promise<void> {
  const keysByPath = new Map<string, string[]>();
  const keysOf = (path: string): string[] =>
    remembered(keysByPath, path, () => pathsWithParents(path).map(tagKey));
  const keys = unique(sources.flatMap(({ subjects, genres }) => [...subjects, ...genres].flatMap(keysOf)));
  if (keys.length === 0) return;
  const rows = await db.rows<Pick<TermReference, 'vocabulary' | 'termKey' | 'path'>>(sql`
    SELECT vocabulary, term_key AS "termKey", path FROM term_reference
    WHERE term_key = ANY (${keys}::text[]) AND reference_type = ${TermReferenceType.VARIANT} ORDER BY key`);
  if (rows.length === 0) return;
  const byTerm = groupBy(rows, ({ vocabulary, termKey }) => `${vocabulary} ${termKey}`);
  const variantsOf = (vocabulary: string, paths: string[]): string[] =>
    unique(
      paths
        .flatMap(keysOf)
        .flatMap((key) => byTerm.get(`${vocabulary} ${key}`) ?? [])
        .map(({ path }) => path),
    );
  for (const source of sources) {
    source.variantSubjects = variantsOf('subject', source.subjects);
    source.variantGenres = variantsOf('genre', source.genres);
  }
}

/** For each chosen facet value that is a variant, the values of the terms that it stands for. */
export async function preferredFacetValues(
  db: Queryable,
  chosen: ChosenValue[],
): Promise<Map<string, string[]>> {
  const keys = chosen
    .filter(({ facet }) => facet === 'subject' || facet === 'genre')
    .map(({ value }) => value);
  if (keys.length === 0) return new Map();
  const rows = await db.rows<Pick<TermReference, 'vocabulary' | 'key'> & { termKeys: string[] }>(sql`
    SELECT vocabulary, key, array_agg(DISTINCT term_key) AS "termKeys" FROM term_reference
    WHERE key = ANY (${keys}::text[]) AND reference_type = ${TermReferenceType.VARIANT} GROUP BY vocabulary, key`);
  return new Map(
    rows.map(({ vocabulary, key, termKeys }) => [
      facetValue(vocabulary, key),
      termKeys.map((termKey) => facetValue(vocabulary, termKey)),
    ]),
  );
}
