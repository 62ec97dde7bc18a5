// Matches agents by their numbers in authority files, which say more than names do.
import type { Draft } from '../../../catalogue/writing/draft';
import type { Queryable } from '../../../database/database';
import { sql } from '../../../database/sql';
import type { Credit } from '../../../formats/interchange';
import {
  authorityKey,
  contradict,
  isUniversal,
  LOCAL_AUTHORITY,
  spellingsOf,
} from '../../../values/authority-ids';
import { unique, uniqueBy } from '../../../values/collections';
import type { IdentifierValue } from '../../../values/identifiers';
import { idsOf } from '../../../values/ids';
import { type Life, sameLife } from '../../../values/lives';
import { type AgentType, type Name, resemblance } from '../../../values/names';
import { foldedWords } from '../../../values/text';

interface Identified extends Life {
  identifiers?: IdentifierValue[];
}

/** The ids of the agents that have an identifier of one of these. */
export async function findIdentified(db: Queryable, some: Identified[]): Promise<string[]> {
  const identifiers = uniqueBy(
    some.flatMap((one) => one.identifiers ?? []),
    ({ value }) => value,
  );
  if (identifiers.length === 0) return [];
  const rows = await db.rows<{ id: string }>(sql`
    SELECT DISTINCT r.id FROM identifier i JOIN record r ON r.id = i.record_id
    WHERE i.key = ANY (${unique(identifiers.flatMap(spellingsOf))}::text[]) AND i.record_kind = 'Agent' AND r.deleted_at IS NULL ORDER BY r.id`);
  return idsOf(rows);
}

const LEAST_RESEMBLANCE = 0.75;

export const resemblesAny = (names: Name[], others: Name[]): boolean =>
  names.some((name) => others.some((other) => resemblance(name, other) >= LEAST_RESEMBLANCE));

/** A credit with an identifier whose names have nothing in common with these. It is a pen name, or the identifier is wrong. */
export function findStranger(credits: Credit[], names: Name[]): Credit | undefined {
  const identified = credits.filter(({ identifiers }) => identifiers?.length);
  if (identified.length === 0) return undefined;
  const words = new Set(names.flatMap(({ name }) => foldedWords(name)));
  const sharesWord = ({ name }: Name): boolean => foldedWords(name).some((word) => words.has(word));
  return identified.find((credit) => !credit.names.some(sharesWord) && !resemblesAny(credit.names, names));
}

export const livesDiffer = (a: Life, b: Life): boolean => Boolean(a.dates && b.dates) && !sameLife(a, b);

/** Numbers tell namesakes apart, unless their dates agree: VIAF and ISNI do have some people twice. */
export const isOtherPerson = (a: Identified, b: Identified): boolean =>
  contradict(a.identifiers, b.identifiers) && !(a.dates && b.dates && sameLife(a, b));

type Named = Identified & { agentType: AgentType; names: Name[] };

/** A number may be mistyped, so one that is shared by people of different dates or types counts only if their names are alike. */
export function isIdentifiedAs(one: Named, other: Named): boolean {
  const keys = (other.identifiers ?? []).filter(({ misprinted }) => !misprinted).map(authorityKey);
  const shared = (one.identifiers ?? []).filter((identifier) => keys.includes(authorityKey(identifier)));
  const isBeyondDoubt = one.agentType === other.agentType && !livesDiffer(one, other);
  if (shared.some(isUniversal)) return isBeyondDoubt || resemblesAny(one.names, other.names);
  const sharesLocalNumber = shared.some(({ scheme }) => scheme === LOCAL_AUTHORITY);
  return sharesLocalNumber && !livesDiffer(one, other) && resemblesAny(one.names, other.names);
}

export const withIdentifiers = (own: IdentifierValue[], added: IdentifierValue[]): IdentifierValue[] => {
  const keys = new Set(own.map(authorityKey));
  return [
    ...own,
    ...uniqueBy(added, authorityKey).filter((identifier) => !keys.has(authorityKey(identifier))),
  ];
};

export const identifiersOf = (credits: Identified[]): IdentifierValue[] =>
  uniqueBy(
    uniqueBy(
      credits.flatMap(({ identifiers = [] }) => identifiers),
      ({ scheme, value }) => `${scheme} ${value}`,
    ),
    authorityKey,
  );

export function addIdentifiers(agent: Draft<'Agent'>, added: IdentifierValue[]): void {
  if (added.length > 0) agent.set({ identifiers: withIdentifiers(agent.state.identifiers, added) });
}

/** Divides credits of one name that nothing else tells apart. If their numbers show several people, those without one are a further person. */
export function splitByIdentifiers(credits: Credit[]): Credit[][] {
  const groups: { identifiers: IdentifierValue[]; credits: Credit[] }[] = [];
  for (const credit of credits) {
    if (!credit.identifiers?.length) continue;
    const group = groups.find(({ identifiers }) => !contradict(identifiers, credit.identifiers));
    if (group) {
      group.credits.push(credit);
      group.identifiers = withIdentifiers(group.identifiers, credit.identifiers);
    } else groups.push({ identifiers: credit.identifiers, credits: [credit] });
  }
  if (groups.length < 2) return [credits];
  const without = credits.filter(({ identifiers }) => !identifiers?.length);
  return [...groups.map((group) => group.credits), ...(without.length > 0 ? [without] : [])];
}
