// Offers a query with its mistyped words corrected. A correction is offered only if it finds something that the viewer
// may see, so it never tells of a hidden record's words.
import type { Parameters, Queryable } from '../../database/database';
import { unique } from '../../values/collections';
import { foldForSearch, WRITTEN_WORD } from '../../values/search-words';
import type { Viewer } from '../access/viewer';
import { countMatches } from './counting';
import { type Expansion, lookedUp } from '../../values/word-expansions';
import { correctionsFor } from './word-list';
import { unrelaxed, type WordQuery } from './word-query';

/** Each correction of each word is counted, so a long query gets no suggestion. */
const MOST_WORDS = 8;
/** A query that finds more than this is taken to be meant. */
const FEW = 2;
/** If the query finds something, a correction must find this many times as much. */
const MUCH_COMMONER = 10;

export async function didYouMean(
  db: Queryable,
  viewer: Viewer,
  query: WordQuery,
): Promise<string | undefined> {
  const count = (queries: WordQuery[]): Promise<number[]> =>
    countMatches(
      db,
      viewer,
      queries.map((one) => (parameters: Parameters) => one.condition(parameters)),
      100,
    );
  const words = unique(query.terms.flatMap((term) => term.words));
  if (words.length === 0 || words.length > MOST_WORDS) return undefined;
  const [found = 0] = await count([query.matching.isApproximate ? unrelaxed(query.text) : query]);
  if (found > FEW) return undefined;

  const corrections = await correctionsFor(db, words);
  const anyCorrection = lookedUp(corrections, (word) => [word]);
  const { exact, loose } = unrelaxed(query.text).matching;
  /** The query in which `typed` must be `meant`, while each other word may be mistyped too. */
  const assuming = (typed: string, meant: string): WordQuery => {
    const expansion: Expansion = (word, unfinished) =>
      word === typed
        ? [{ word: meant }]
        : [...exact, ...loose, anyCorrection].flatMap((other) => other(word, unfinished));
    return query.with({ exact: [expansion], loose: [] });
  };
  const chosen = new Map<string, string>();
  for (const [typed, forms] of corrections) {
    const candidates = [typed, ...forms.map(({ word }) => word).sort()];
    const [own = 0, ...others] = await count(candidates.map((meant) => assuming(typed, meant)));
    const best = Math.max(...others);
    if (best > 0 && best >= own * MUCH_COMMONER)
      chosen.set(typed, candidates[others.indexOf(best) + 1] ?? typed);
  }
  if (chosen.size === 0) return undefined;
  const corrected = query.text.replace(WRITTEN_WORD, (word) => chosen.get(foldForSearch(word)) ?? word);
  const [foundNow = 0] = await count([unrelaxed(corrected)]);
  return foundNow > found ? corrected : undefined;
}
