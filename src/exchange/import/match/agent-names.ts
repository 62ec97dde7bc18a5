// Decides which credits name one agent, and what that agent is called. Names are joined only if they are equal but for case,
// accents and punctuation, or if a source says that they are one agent's: `D. Knuth` and `Donald Knuth` stay apart.
import type { Rows } from '../../../catalogue/records/states';
import type { Credit, KnownName } from '../../../formats/interchange';
import { compareText, groupBy, remembered } from '../../../values/collections';
import { NameKind } from '../../../values/names';
import { differInTone, looksVietnamese } from '../../../values/tone-marks';
import { isIdentifiedAs } from './agent-identifiers';

export type KeyOf = (name: { name: string }) => string;

/** `Lê Thu` and `Lê Thư` are two people, although their keys are equal. */
function splitByTone(credits: Credit[], keyOf: KeyOf): Credit[][] {
  const first = credits.find(({ names }) => looksVietnamese(names[0].name))?.names[0];
  if (!first) return [credits];
  const isOther = ({ names: [own] }: Credit): boolean =>
    keyOf(own) === keyOf(first) && differInTone(own.name, first.name);
  const others = credits.filter(isOther);
  return others.length === 0
    ? [credits]
    : [credits.filter((credit) => !isOther(credit)), ...splitByTone(others, keyOf)];
}

/** Groups the credits whose identifying names overlap, or that have the same number in an authority file. */
export function clusterCredits(credits: Credit[], keyOf: KeyOf): Credit[][] {
  const joinedTo = new Map<string, string>();
  const rootOf = (key: string): string => {
    let root = key;
    for (let next = joinedTo.get(root); next !== undefined; next = joinedTo.get(root)) root = next;
    return root;
  };
  const claims = new Set(
    credits.flatMap(({ names }) => names.slice(1).map((other) => `${keyOf(names[0])}|${keyOf(other)}`)),
  );
  for (const { names } of credits) {
    // Two names that are each given as a variant of the other are one agent's too.
    const mutual = (other: KnownName): boolean => claims.has(`${keyOf(other)}|${keyOf(names[0])}`);
    for (const other of names.slice(1).filter((name) => name.identifies || mutual(name))) {
      const [a, b] = [rootOf(keyOf(names[0])), rootOf(keyOf(other))];
      if (a !== b) joinedTo.set(a, b);
    }
  }
  const firstWith = new Map<string, Credit>();
  for (const credit of credits)
    for (const identifier of credit.identifiers ?? []) {
      const first = remembered(firstWith, `${identifier.scheme} ${identifier.value}`, () => credit);
      const [a, b] = [rootOf(keyOf(credit.names[0])), rootOf(keyOf(first.names[0]))];
      if (a !== b && isIdentifiedAs(credit, first)) joinedTo.set(a, b);
    }
  return [...groupBy(credits, ({ names }) => rootOf(keyOf(names[0]))).values()].flatMap((cluster) =>
    splitByTone(cluster, keyOf),
  );
}

const KIND_ORDER = [NameKind.PREFERRED, NameKind.ORIGINAL, NameKind.PSEUDONYM, NameKind.VARIANT];

/** The distinct names in the credits. The first is the preferred one: an original name that is also printed, or else the name printed most. */
export function namesOf(credits: Credit[], keyOf: KeyOf): Rows['names'][] {
  const forms = groupBy(
    credits.flatMap(({ names }) => names).filter(({ isDoubtful }) => !isDoubtful),
    keyOf,
  );
  const ranked = [...forms.values()].map((same) => {
    const count = (kind: NameKind): number => same.filter(({ nameKind }) => nameKind === kind).length;
    const printed = count(NameKind.PREFERRED);
    const spellings = [...groupBy(same, ({ name, familyName }) => `${name}\0${familyName ?? ''}`)].sort(
      ([a, ofA], [b, ofB]) =>
        Number(ofB[0]?.familyName !== null) - Number(ofA[0]?.familyName !== null) ||
        ofB.length - ofA.length ||
        compareText(b, a),
    );
    const nameKind = [NameKind.ORIGINAL, NameKind.PSEUDONYM].find(count) ?? NameKind.VARIANT;
    const name = {
      ...(spellings[0]?.[1][0] as KnownName),
      nameKind,
      identifies: same.some(({ identifies }) => identifies),
    };
    return { name, printed, rank: printed === 0 ? 0 : nameKind === NameKind.ORIGINAL ? 2 : 1 };
  });
  ranked.sort(
    (a, b) =>
      b.rank - a.rank ||
      b.printed - a.printed ||
      KIND_ORDER.indexOf(a.name.nameKind) - KIND_ORDER.indexOf(b.name.nameKind) ||
      compareText(a.name.name, b.name.name),
  );
  return ranked.map(({ name, printed }, index) =>
    index === 0 && printed > 0 ? { ...name, nameKind: NameKind.PREFERRED } : name,
  );
}

/** An original name becomes the main one once a record prints it, as it would have if all had come at once. */
export function withPrintedOriginalFirst(
  own: Rows['names'][],
  incoming: Rows['names'][],
  keyOf: KeyOf,
): Rows['names'][] {
  const printed = incoming.find(({ nameKind }) => nameKind === NameKind.PREFERRED);
  const original =
    printed && own.find((name) => name.nameKind === NameKind.ORIGINAL && keyOf(name) === keyOf(printed));
  if (!original || original === own[0]) return own;
  const others = own
    .filter((name) => name !== original)
    .map((name) => (name.nameKind === NameKind.PREFERRED ? { ...name, nameKind: NameKind.VARIANT } : name));
  return [{ ...original, nameKind: NameKind.PREFERRED }, ...others];
}
