// Sorts editions into works. The result depends on what they say, and never on the order in which they come.
import type { WorkEvidence } from '../../entities/imports/source-record';
import { compareText, groupBy, present, unique } from '../../values/collections';
import { similarity } from '../../values/names';

export interface Edition {
  evidence: WorkEvidence;
  /** Equal for the same agents. */
  creators: string;
}

export interface Cluster<Member> {
  /** The key of the work's title. */
  key: string;
  members: Member[];
}

/** How many times as many editions it takes to overrule others. */
const OUTWEIGHS = 3;

/** For each printed title, the original title that its editions agree on. */
function originalsByTitle(editions: WorkEvidence[]): Map<string, string> {
  const namesAWork = new Set(editions.map(({ original }) => original));
  const originals = new Map<string, string>();
  for (const [printed, alike] of groupBy(editions, (edition) => edition.printed)) {
    if (namesAWork.has(printed)) continue;
    const claims = alike.map(({ original }) => original).filter(present);
    const [votes = []] = [...groupBy(claims, (claim) => claim).values()].sort((a, b) => b.length - a.length);
    const [against, silent] = [claims.length - votes.length, alike.length - claims.length];
    // One volume of a set may give its own title as the original of all.
    if (votes[0] && votes.length >= against * OUTWEIGHS && votes.length * OUTWEIGHS >= silent)
      originals.set(printed, votes[0]);
  }
  return originals;
}

/** Catalogues differ on which of two titles is the uniform one. Where each is given for the other, the rarer yields. */
function synonymsAmong(editions: WorkEvidence[]): Map<string, string> {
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

/** One may go on where the other stops, as 1970 and 1970-10 do, and a long one may have a slip. */
function agree(a: string, b: string): boolean {
  if (`${a} `.startsWith(`${b} `) || `${b} `.startsWith(`${a} `)) return true;
  const differing = a.split(' ').filter((word) => !` ${b} `.includes(` ${word} `));
  // `Part I` and `part II` are as near as a slip.
  return (
    withoutWords(a) === withoutWords(b) &&
    differing.every(({ length }) => length > 6) &&
    similarity(a, b) >= 0.85
  );
}

/** The wordings of a hint, each with the one that stands for it. Empty if they all agree. */
function sidesOf(wordings: string[]): Map<string, string> {
  const distinct = unique(wordings).sort((a, b) => b.length - a.length || compareText(a, b));
  const leading: string[] = [];
  const sides = distinct.map((wording) => {
    const [side, another] = leading.filter((other) => agree(other, wording));
    if (side === undefined) leading.push(wording);
    return [wording, another === undefined ? (side ?? wording) : wording] as const;
  });
  return new Map(leading.length > 1 ? sides : []);
}

/** Where editions contradict each other, each side is a work, and those that take no side are another. */
function partedByHints<Member extends Edition>(members: Member[]): Member[][] {
  if (members.length < 2) return [members];
  const disputes = (['hints', 'numbers'] as const).flatMap((kind) => {
    const said = members.flatMap(({ evidence }) => Object.entries(evidence[kind] ?? {}));
    return [...groupBy(said, ([about]) => about)]
      .filter(([, { length }]) => kind === 'hints' || length * 2 > members.length)
      .map(([about, hints]) => ({ kind, about, sides: sidesOf(hints.map(([, hint]) => hint)) }))
      .filter(({ sides }) => sides.size > 0);
  });
  const sideOf = ({ evidence }: Member): string =>
    JSON.stringify(disputes.map(({ kind, about, sides }) => sides.get(evidence[kind]?.[about] ?? '')));
  return [...groupBy(members, sideOf).values()];
}

export const ownKey = ({ original, printed }: WorkEvidence): string => original ?? printed;

export function clustersOf<Member extends Edition>(editions: Member[]): Cluster<Member>[] {
  const comparable = groupBy(editions, (edition) => {
    const { creators, evidence } = edition;
    return evidence.scope === null ? edition : `${creators}|${evidence.scope}`;
  });
  return [...comparable.values()].flatMap((block) => {
    if (block[0] && block.length === 1) return { key: ownKey(block[0].evidence), members: block };
    // Without an author, a printed title is too little to lend one edition's original to another.
    const witnesses = block[0]?.creators ? block.map(({ evidence }) => evidence) : [];
    const [originals, synonyms] = [originalsByTitle(witnesses), synonymsAmong(witnesses)];
    const byKey = groupBy(block, ({ evidence }) => {
      const key = originals.get(evidence.printed) ?? ownKey(evidence);
      return synonyms.get(key) ?? key;
    });
    return [...byKey].flatMap(([key, alike]) => partedByHints(alike).map((members) => ({ key, members })));
  });
}

/** The commonest wording among the editions that print the title, or else among those that refer to it. */
export function titleOf({ key, members }: Cluster<Edition>): string | undefined {
  const naming = members.map(({ evidence }) => evidence).filter((evidence) => ownKey(evidence) === key);
  const printing = naming.filter(({ original }) => !original);
  const wordings = [...groupBy(printing.length > 0 ? printing : naming, ({ name }) => name)];
  wordings.sort(([a, ofA], [b, ofB]) => ofB.length - ofA.length || a.length - b.length || compareText(a, b));
  return wordings[0]?.[0];
}
