// Corrects the match keys of single editions by what the others say, before they are clustered. An edition only takes
// over another's keys, so a wrong guess moves that edition alone, and cannot join two works.
//
//     title                        creators            ISBN    is matched as
//     The Salt Road                Marsh                A
//     The Salt Road, illustrated                        A      the first, whose ISBN it has
//     The Salt Road                Marsh and Roy               the first: Roy is probably its illustrator
//     The Long Salt Roads          Marsh                       an edition of "The Long Salt Road", if there is one
import type { WorkMatchKeys } from '../../entities/imports/source-record';
import { append, compareText, groupBy } from '../../values/collections';
import { isGenericTitle } from '../../values/generic-titles';
import { differsByOneTypo } from '../../values/search-words';
import { foldedWords } from '../../values/text';

export interface Edition {
  matchKeys: WorkMatchKeys;
  /** The ids of its creators as one string: see `creatorsKey`. */
  creators: string;
  firstCreator?: string;
}

/** An edition with the keys that it is clustered by. */
export interface Reconciled<Member> extends Edition {
  member: Member;
  /** Why those are not its own keys, in words for the cataloguer. */
  reason?: string;
}

/** The key of the title that an edition gives its work. */
export const workTitleKey = ({ original, printed }: WorkMatchKeys): string => original ?? printed;

/** The volume, number, part and chapter at the start of a scope. The volumes of a set may share an ISBN. */
const numberingOf = ({ scope }: WorkMatchKeys): string =>
  (scope ?? '').split('|', 4).join('|').replace(/\|+$/, '');

/** Publishers reuse ISBNs, so the titles must be alike too. */
function mayBeOneBook({ matchKeys: a }: Edition, { matchKeys: b }: Edition): boolean {
  const digits = ({ printed }: WorkMatchKeys): string => printed.replace(/\D/g, '');
  const isAlike = a.printed === b.printed || differsByOneTypo(a.printed, b.printed);
  return (
    isAlike &&
    digits(a) === digits(b) &&
    numberingOf(a) === numberingOf(b) &&
    JSON.stringify(a.numbers?.part) === JSON.stringify(b.numbers?.part)
  );
}

/** A record that names creators, an original or a nature knows more than one that does not. */
const detailOf = ({ creators, matchKeys: { original, scope } }: Edition): string =>
  [creators, original, scope].map((value) => Number(Boolean(value))).join('');

const byDetail = (a: Edition, b: Edition): number =>
  compareText(detailOf(b), detailOf(a)) ||
  compareText(JSON.stringify(a.matchKeys), JSON.stringify(b.matchKeys));

const identityOf = ({ creators, matchKeys }: Edition): string =>
  JSON.stringify([creators, workTitleKey(matchKeys), matchKeys.scope, matchKeys.hints]);

function followSameBook<Member>(editions: Reconciled<Member>[]): void {
  const holders = editions
    .filter(({ matchKeys }) => matchKeys.scope !== null)
    .flatMap((edition) =>
      (edition.matchKeys.bookIdentifiers ?? []).map((id) => ({ id, edition, own: { ...edition } })),
    );
  for (const [id, sharing] of [...groupBy(holders, (holder) => holder.id)].sort(([a], [b]) =>
    compareText(a, b),
  )) {
    const [best, ...others] = sharing.sort((a, b) => byDetail(a.own, b.own));
    for (const { edition, own } of others) {
      if (!best || !mayBeOneBook(best.own, own) || identityOf(best.own) === identityOf(own)) continue;
      const { creators, firstCreator, matchKeys } = best.own;
      Object.assign(edition, { creators, firstCreator, matchKeys });
      edition.reason = `It has the same ${id.startsWith('isbn') ? 'ISBN' : 'OCLC number'} as another edition of the work, and the same title.`;
    }
  }
}

function dropSecondCreators<Member>(editions: Reconciled<Member>[]): void {
  const books = editions.filter(({ matchKeys }) => matchKeys.isBook && matchKeys.scope !== null);
  const keyOf = ({ firstCreator = '', matchKeys }: Edition): string =>
    `${firstCreator}|${matchKeys.scope ?? ''}|${workTitleKey(matchKeys)}`;
  const bySoleCreator = new Set(
    books.filter(({ creators, firstCreator }) => creators === firstCreator).map(keyOf),
  );
  for (const book of books) {
    const { creators, firstCreator = '', matchKeys } = book;
    if (creators.split(',').length !== 2 || !bySoleCreator.has(keyOf(book)) || isGenericTitle(matchKeys.name))
      continue;
    book.creators = firstCreator;
    book.reason =
      "It has the work's title and first author. Its second author is taken to have illustrated or edited it.";
  }
}

export const SHORTEST_KEY_WITH_A_SLIP = 14;

/**
 * Whether two long titles differ by a plural, or by a slip in one word. One letter also tells micro from macro, and
 * nitrate from nitrite, so a change at the start of a word or from vowel to vowel is no slip.
 */
function differBySlip(a: WorkMatchKeys, b: WorkMatchKeys): boolean {
  if (!differsByOneTypo(workTitleKey(a), workTitleKey(b))) return false;
  const [ofA, ofB] = [foldedWords(a.name), foldedWords(b.name)];
  const onlyIn = (words: string[], others: string[]): string[] =>
    words.filter((word) => !others.includes(word));
  return onlyIn(ofA, ofB).some((one) =>
    onlyIn(ofB, ofA).some((other) => {
      if (/\d/.test(one + other) || Math.min(one.length, other.length) < 4) return false;
      const withoutVowels = (word: string): string => word.replace(/[aeiouy]/g, '_');
      const isOtherVowel = withoutVowels(one) === withoutVowels(other);
      return (
        `${one}s` === other ||
        `${other}s` === one ||
        (one.slice(0, 3) === other.slice(0, 3) &&
          one.length + other.length > 10 &&
          !isOtherVowel &&
          differsByOneTypo(one, other))
      );
    }),
  );
}

/** Titles that are one slip apart start or end alike. */
export const endsOf = (key: string): string[] => [`<${key.slice(0, 6)}`, `${key.slice(-6)}>`];

function correctSlips<Member>(editions: Reconciled<Member>[]): void {
  const long = editions.filter(({ creators, matchKeys }) => {
    const key = workTitleKey(matchKeys);
    return (
      creators &&
      matchKeys.isBook &&
      matchKeys.scope !== null &&
      key.length >= SHORTEST_KEY_WITH_A_SLIP &&
      !/\d/.test(key)
    );
  });
  for (const block of groupBy(
    long,
    ({ creators, matchKeys }) => `${creators}|${matchKeys.scope ?? ''}`,
  ).values()) {
    const spellings = [...groupBy(block, ({ matchKeys }) => workTitleKey(matchKeys))].sort(
      ([a, ofA], [b, ofB]) => ofB.length - ofA.length || compareText(a, b),
    );
    const usual = new Map<string, WorkMatchKeys[]>();
    for (const [key, spelt] of spellings) {
      const own = spelt
        .map(({ matchKeys }) => matchKeys)
        .sort((a, b) => compareText(a.name, b.name))[0] as WorkMatchKeys;
      const meant = endsOf(key)
        .flatMap((end) => usual.get(end) ?? [])
        .find((other) => differBySlip(own, other));
      if (!meant) for (const end of endsOf(key)) append(usual, end, own);
      for (const edition of meant ? spelt : []) {
        edition.matchKeys = {
          ...edition.matchKeys,
          name: meant?.name ?? '',
          [edition.matchKeys.original ? 'original' : 'printed']: meant && workTitleKey(meant),
        };
        edition.reason = "It has the work's creators, and its title differs by one letter.";
      }
    }
  }
}

export function reconcile<Member extends Edition>(members: Member[]): Reconciled<Member>[] {
  const editions = members.map((member) => ({
    member,
    matchKeys: member.matchKeys,
    creators: member.creators,
    firstCreator: member.firstCreator,
  }));
  followSameBook(editions);
  dropSecondCreators(editions);
  correctSlips(editions);
  return editions;
}
