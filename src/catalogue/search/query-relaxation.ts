import type { Queryable } from '../../database/database';
import { unique } from '../../values/collections';
import { withoutApostrophes } from '../../values/search-words';
import { storable } from '../../values/text';
import { reformedSpelling } from '../../values/transliteration';
import type { Viewer } from '../access/viewer';
import { findsAny } from './counting';
import {
  asTyped,
  completed,
  type Expansion,
  lookedUp,
  otherSigns,
  transliterations,
} from '../../values/word-expansions';
import { mayBeInflected } from './term-query';
import { correctionsFor, inflectionsOf } from './word-list';
import { unrelaxed, wholeWordsOf, type WordQuery } from './word-query';

const listedSpelling = (word: string): string[] => [reformedSpelling(withoutApostrophes(word))];

/** The query for the words as typed, inflected or transliterated. Whether a record matches it depends on no other record. */
export async function usualWordQuery(db: Queryable, typed: string): Promise<WordQuery> {
  const plain = unrelaxed(storable(typed));
  const inflectable = [...plain.terms, ...plain.parsed.excluded]
    .filter(mayBeInflected)
    .flatMap(({ words }) => words);
  const inflected = lookedUp(
    await inflectionsOf(db, unique(inflectable.flatMap(listedSpelling))),
    listedSpelling,
  );
  return plain.with({ loose: [...plain.matching.loose, inflected], excluding: [inflected] });
}

/**
 * Relaxes a query step by step until it has a match that this viewer may see: first the usual query, then with one typo
 * in each word, then with a typo in their transliterations. Filters and excluded words play no part in the choice.
 */
export async function chooseWordQuery(db: Queryable, viewer: Viewer, typed: string): Promise<WordQuery> {
  const usual = await usualWordQuery(db, typed);
  const finds = (...queries: WordQuery[]): Promise<boolean> =>
    findsAny(db, viewer, ...queries.map((query) => query.condition.bind(query)));
  const untransliterated = usual.with({
    exact: [asTyped],
    loose: [completed, otherSigns, ...(usual.matching.excluding ?? [])],
  });
  if (usual.terms.length === 0 || (await finds(wholeWordsOf(usual), untransliterated))) return usual;

  const words = usual.terms.flatMap((term) => term.words);
  const forgiving = async (query: WordQuery, spellingsOf: (word: string) => string[]): Promise<WordQuery> => {
    const typos: Expansion = lookedUp(
      await correctionsFor(db, unique(words.flatMap(spellingsOf))),
      spellingsOf,
    );
    return query.with({ loose: [...query.matching.loose, typos], isApproximate: true });
  };
  const withTypos = await forgiving(usual, (word) => [withoutApostrophes(word)]);
  return (await finds(withTypos)) ? withTypos : forgiving(withTypos, transliterations);
}
