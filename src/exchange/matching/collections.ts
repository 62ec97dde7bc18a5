// Tells a collection from the story that it is named after, and from another choice of works under the same title. Only
// some editions of a collection say that it is one, so the others are judged by their length.
import { groupBy, present } from '../../values/collections';
import type { Edition } from './reconciling';

/** The editions of a story alone are typically far shorter than those of the collection. */
const LEAST_TYPICAL_SHARE = 0.7;
/** Large print and translation may double the pages of one edition, but not more. */
const GREATEST_RATIO = 2.5;
/** With this many other editions for each collection, those are probably one work with something added. */
const MANY_EDITIONS = 3;

function medianPages(editions: Edition[]): number | undefined {
  const counts = editions.map(({ matchKeys }) => matchKeys.pageCount).filter(present);
  return counts.sort((a, b) => a - b)[counts.length >> 1];
}

function splitByLength<Member extends Edition>(members: Member[]): Member[][] {
  const typical = medianPages(members) ?? 1;
  const byLength = groupBy(members, ({ matchKeys: { pageCount = typical } }) =>
    pageCount > typical * GREATEST_RATIO
      ? 'longer'
      : pageCount * GREATEST_RATIO < typical
        ? 'shorter'
        : 'typical',
  );
  return [...byLength.values()];
}

/** Divides editions that have the same title and creators. */
export function splitCollections<Member extends Edition>(members: Member[]): Member[][] {
  const collections = members.filter(({ matchKeys }) => matchKeys.isCollection);
  if (collections.length === 0) return [members];
  const others = members.filter(({ matchKeys }) => !matchKeys.isCollection);
  const [ofCollections, ofOthers] = [medianPages(collections), medianPages(others)];
  const othersAreOneWork =
    ofCollections && ofOthers
      ? ofOthers < LEAST_TYPICAL_SHARE * ofCollections
      : others.length > MANY_EDITIONS * collections.length ||
        others.some(({ matchKeys }) => matchKeys.isCollection === false);
  return othersAreOneWork ? [...splitByLength(collections), others] : splitByLength(members);
}
