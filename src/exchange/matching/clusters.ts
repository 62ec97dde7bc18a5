// Clusters editions into works by their match keys. The result does not depend on the order of the input. "Edition" means
// a manifestation here, as matching sees it.
//
// After reconciling.ts has corrected slips, editions are compared only if they have the same creators and the same scope (see match-keys.ts). For example:
//
//        printed title    original title   subtitle        cluster
//     1  Voina i mir                                       Voina i mir
//     2  War and Peace    Voina i mir                      Voina i mir   by its original title
//     3  War and Peace                                     Voina i mir   edition 2 says what this title stands for
//     4  Fables                            First series    Fables (1)    the subtitles contradict each other,
//     5  Fables                            Second series   Fables (2)    so each is a work,
//     6  Fables                                            Fables (3)    and an edition without one joins neither
import type { WorkMatchKeys } from '../../entities/imports/source-record';
import { compareText, groupBy, present, unique } from '../../values/collections';
import { similarity } from '../../values/names';
import { splitCollections } from './collections';
import { type Edition, reconcile, type Reconciled, workTitleKey } from './reconciling';

export interface Cluster<Member> {
  /** The key of the work's title. */
  key: string;
  members: Member[];
}

/** A claim stands if it has this many times the editions that contradict it, and this share of those that are silent. */
const OVERRULING_MAJORITY = 3;

/** For each printed title, the original title that its editions agree on. */
function originalsByTitle(editions: WorkMatchKeys[]): Map<string, string> {
  const namesAWork = new Set(editions.map(({ original }) => original));
  const originals = new Map<string, string>();
  for (const [printed, alike] of groupBy(editions, (edition) => edition.printed)) {
    if (namesAWork.has(printed)) continue;
    const claims = alike.map(({ original }) => original).filter(present);
    const [votes = []] = [...groupBy(claims, (claim) => claim).values()].sort((a, b) => b.length - a.length);
    const [against, silent] = [claims.length - votes.length, alike.length - claims.length];
    // One volume of a set may give its own title as the original of all.
    if (
      votes[0] &&
      votes.length >= against * OVERRULING_MAJORITY &&
      votes.length * OVERRULING_MAJORITY >= silent
    )
      originals.set(printed, votes[0]);
  }
  return originals;
}

/** Catalogues disagree on which of two titles is the uniform one. If each is given for the other, the commoner claim wins. */
function synonymsAmong(editions: WorkMatchKeys[]): Map<string, string> {
  const claims = groupBy(editions, ({ printed, original }) => `${printed}|${original ?? ''}`);
  const votes = (printed: string, original: string): number =>
    claims.get(`${printed}|${original}`)?.length ?? 0;
  const pairs = editions.flatMap(({ printed, original = '' }) => {
    const against = votes(original, printed);
    const wins = (votes(printed, original) - against || compareText(printed, original)) > 0;
    return original && against > 0 && wins ? [[printed, original] as const] : [];
  });
  return new Map(pairs.sort(([, a], [, b]) => compareText(a, b)));
}

const withoutWords = (text: string): string => text.replace(/\D+/g, ' ').trim();

/** Two hints agree if one starts with the other, as `1970` and `1970 10` do, or if they differ by a typo in a long word. */
function agree(a: string, b: string): boolean {
  if (`${a} `.startsWith(`${b} `) || `${b} `.startsWith(`${a} `)) return true;
  const differing = a.split(' ').filter((word) => !` ${b} `.includes(` ${word} `));
  // Short words must be equal, since `part I` and `part II` differ no more than a typo does.
  return (
    withoutWords(a) === withoutWords(b) &&
    differing.every(({ length }) => length > 6) &&
    similarity(a, b) >= 0.85
  );
}

/** Maps each wording of a hint to the longest wording that it agrees with. Empty if they all agree. */
function groupWordings(wordings: string[]): Map<string, string> {
  const distinct = unique(wordings).sort((a, b) => b.length - a.length || compareText(a, b));
  const leading: string[] = [];
  const sides = distinct.map((wording) => {
    const [side, another] = leading.filter((other) => agree(other, wording));
    if (side === undefined) leading.push(wording);
    return [wording, another === undefined ? (side ?? wording) : wording] as const;
  });
  return new Map(leading.length > 1 ? sides : []);
}

/** The side that far more editions take than all others together. */
function overrulingSide(taken: (string | undefined)[]): string | undefined {
  const sides = [...groupBy(taken, (side) => side)];
  return sides.find(([, { length }]) => length >= OVERRULING_MAJORITY * (taken.length - length))?.[0];
}

/**
 * If the hints of editions contradict each other, each side is a work. The editions without that hint are another, unless
 * one side overrules the rest.
 */
function splitByHints<Member extends Edition>(members: Member[]): Member[][] {
  if (members.length < 2) return [members];
  const disputes = (['hints', 'numbers'] as const).flatMap((kind) => {
    const said = members.flatMap(({ matchKeys }) => Object.entries(matchKeys[kind] ?? {}));
    return [...groupBy(said, ([about]) => about)]
      .filter(([, { length }]) => kind === 'hints' || length * 2 > members.length)
      .map(([about, hints]) => {
        const sides = groupWordings(hints.map(([, hint]) => hint));
        return { kind, about, sides, usual: overrulingSide(hints.map(([, hint]) => sides.get(hint))) };
      })
      .filter(({ sides }) => sides.size > 0);
  });
  const sideOf = ({ matchKeys }: Member): string =>
    JSON.stringify(
      disputes.map(({ kind, about, sides, usual }) => sides.get(matchKeys[kind]?.[about] ?? '') ?? usual),
    );
  return [...groupBy(members, sideOf).values()];
}

/** Clusters that share an identifier for their work are one, under the title of the largest. */
function joinByWorkIdentifiers<Member extends Edition>(clusters: Cluster<Member>[]): Cluster<Member>[] {
  const identifiersOf = ({ members }: Cluster<Member>): string[] =>
    unique(members.flatMap(({ matchKeys }) => matchKeys.workIdentifiers ?? []));
  const joined = new Map<string, Cluster<Member>>();
  const identified = clusters
    .filter((cluster) => identifiersOf(cluster).length > 0)
    .sort((a, b) => b.members.length - a.members.length || compareText(a.key, b.key));
  const absorbed = new Set<Cluster<Member>>();
  for (const cluster of identified) {
    const identifiers = identifiersOf(cluster);
    const into = identifiers.map((identifier) => joined.get(identifier)).find(present);
    if (into) {
      into.members = [...into.members, ...cluster.members];
      absorbed.add(cluster);
    }
    for (const identifier of identifiers)
      if (!joined.has(identifier)) joined.set(identifier, into ?? cluster);
  }
  return clusters.filter((cluster) => !absorbed.has(cluster));
}

export const clusterEditions = <Member extends Edition>(editions: Member[]): Cluster<Reconciled<Member>>[] =>
  joinByWorkIdentifiers(clusterByTitle(reconcile(editions)));

function clusterByTitle<Member extends Edition>(editions: Member[]): Cluster<Member>[] {
  const comparable = groupBy(editions, (edition) => {
    const { creators, matchKeys } = edition;
    return matchKeys.scope === null ? edition : `${creators}|${matchKeys.scope}`;
  });
  return [...comparable.values()].flatMap((block) => {
    if (block[0] && block.length === 1) return { key: workTitleKey(block[0].matchKeys), members: block };
    // Without creators, an equal printed title is too weak a reason to apply one edition's original title to another.
    const voters = block[0]?.creators ? block.map(({ matchKeys }) => matchKeys) : [];
    const [originals, synonyms] = [originalsByTitle(voters), synonymsAmong(voters)];
    const byKey = groupBy(block, ({ matchKeys }) => {
      const key = originals.get(matchKeys.printed) ?? workTitleKey(matchKeys);
      return synonyms.get(key) ?? key;
    });
    return [...byKey].flatMap(([key, alike]) =>
      splitCollections(alike)
        .flatMap(splitByHints)
        .map((members) => ({ key, members })),
    );
  });
}

/** The title for a cluster's work: the commonest wording among the editions that print it, or else give it as their original. */
export function titleOf({ key, members }: Cluster<Edition>): string | undefined {
  const naming = members
    .map(({ matchKeys }) => matchKeys)
    .filter((matchKeys) => workTitleKey(matchKeys) === key);
  const printing = naming.filter(({ original }) => !original);
  const wordings = [...groupBy(printing.length > 0 ? printing : naming, ({ name }) => name)];
  wordings.sort(([a, ofA], [b, ofB]) => ofB.length - ofA.length || a.length - b.length || compareText(a, b));
  return wordings[0]?.[0];
}
