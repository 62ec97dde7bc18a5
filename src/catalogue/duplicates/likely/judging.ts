// Decides whether a record that the look-up found is probably the book that is described, or its work, and says why.
import { present } from '../../../values/collections';
import { EntryType, isPart, numberingOf } from '../../../values/entry-types';
import { isGenericTitle } from '../../../values/generic-titles';
import { sameLife } from '../../../values/lives';
import { similarity } from '../../../values/names';
import { fold, foldedWords, joined } from '../../../values/text';
import { mayAbbreviate } from '../agents';
import { haveSameNumbers, IDENTIFYING_SCHEMES } from '../rules';
import {
  type BookDescription,
  type Edition,
  identifierKeysOf,
  type Titled,
  titleKeysOf,
} from './description';
import type { Creator, FoundManifestation, FoundWork } from './facts';

const listed = (facts: string[]): string => new Intl.ListFormat('en-GB').format(facts);

/** `different` means that both have a subtitle, and not the same one. */
function compareTitles(one: Titled, other: Titled): 'same' | 'but for a subtitle' | 'different' | undefined {
  const [a, b] = [titleKeysOf(one), titleKeysOf(other)];
  if (!a || !b) return undefined;
  if (a.whole === b.whole) return 'same';
  if (a.short !== b.short && a.main !== b.main) return undefined;
  if (!a.subtitle && !b.subtitle) return 'same';
  // One cataloguer copies a long subtitle in full, and another stops early.
  const isCutShort = a.subtitle.startsWith(b.subtitle) || b.subtitle.startsWith(a.subtitle);
  const isMistyped = similarity(a.subtitle, b.subtitle) >= 0.9 && haveSameNumbers(a.subtitle, b.subtitle);
  return isCutShort || isMistyped ? 'but for a subtitle' : 'different';
}

const FORM_OF_ADDRESS = /^(?:sir|dame|lord|lady|dr|prof|rev|mr|mrs|ms|miss)$/;

/** Whether one name is the other with words left out, as `Conan Doyle` is of `Sir Arthur Conan Doyle`. The last word must stay. */
function isPartOfName(a: Creator, b: Creator): boolean {
  const wordsOf = ({ givenName, familyName }: Creator): string[] =>
    foldedWords(joined(' ', givenName, familyName)).filter(
      (word, index) => index > 0 || !FORM_OF_ADDRESS.test(word),
    );
  const [shorter = [], longer = []] = [a, b].map(wordsOf).sort((one, other) => one.length - other.length);
  if (shorter.length === 0 || shorter.pop() !== longer.pop()) return false;
  for (const word of longer) if (mayAbbreviate(shorter.slice(0, 1), [word])) shorter.shift();
  return shorter.length === 0;
}

function mayBeSameAgent(a: Creator, b: Creator, { isUnfinished }: BookDescription): boolean {
  if (a.id && a.id === b.id) return true;
  if (a.dates && b.dates && !sameLife(a, b)) return false;
  // A filing key has the family name first, as `Marsh Edith` has when it is typed without a comma.
  const keysOf = ({ filingKey, nameKeys }: Creator): string[] => [filingKey, ...nameKeys];
  if (keysOf(a).some((key) => keysOf(b).includes(key))) return true;
  if (isUnfinished && !a.id && isPartOfName(a, b)) return true;
  if (!a.familyName || fold(a.familyName) !== fold(b.familyName ?? '')) return false;
  return !a.givenName || !b.givenName || mayAbbreviate(foldedWords(a.givenName), foldedWords(b.givenName));
}

const shareAnAuthor = (book: BookDescription, authors: Creator[], creators: Creator[]): boolean =>
  authors.some((author) => creators.some((creator) => mayBeSameAgent(author, creator, book)));

/** `2` and `2nd ed.` agree, and so does anything with nothing. */
function agree(a: string | null | undefined, b: string | null | undefined): boolean {
  if (!a || !b) return true;
  return /\d/.test(a) && /\d/.test(b) ? haveSameNumbers(a, b) : fold(a) === fold(b);
}

const isOtherVolume = (a: Edition, b: Edition): boolean =>
  !agree(a.volume, b.volume) || !agree(a.number, b.number) || !agree(a.part, b.part);

function sharedYear({ date: a }: Edition, { date: b }: Edition): 'year' | 'period' | undefined {
  if (!a?.edtf || !b?.edtf) return undefined;
  if (a.earliestYear === b.earliestYear && a.latestYear === b.latestYear) return 'year';
  const startsBeforeEnd = (start: number | null, end: number | null): boolean =>
    (start ?? -Infinity) <= (end ?? Infinity);
  return startsBeforeEnd(a.earliestYear, b.latestYear) && startsBeforeEnd(b.earliestYear, a.latestYear)
    ? 'period'
    : undefined;
}

export interface Verdict {
  reason: string;
  /** The two have an ISBN or a DOI in common. */
  isByIdentifier?: boolean;
  /** How much speaks against the match. The likeliest has 0. */
  doubts: number;
}

const schemeOf = (identifier: string): string => identifier.split(' ', 1).join();

export function judgeManifestation(
  book: BookDescription,
  authors: Creator[],
  found: FoundManifestation,
): Verdict | undefined {
  if (isOtherVolume(book, found)) return undefined;
  const titles = compareTitles(book, found);
  const [isOwnPart, isFoundPart] = [book, found].map(({ entryType }) => isPart(entryType ?? EntryType.BOOK));
  const identifiers = identifierKeysOf(book);
  const [scheme] = identifiers.filter((own) => found.identifiers.includes(own)).map(schemeOf);
  // The chapters of a book share its ISBN, and may share its DOI.
  const isSibling = !titles && (isOwnPart || isFoundPart) && (scheme === 'isbn' || book.title);
  if (scheme && !isSibling) {
    const remark = !book.title ? '' : titles ? ' and title' : ', but another title';
    return {
      reason: `It has the same ${scheme.toUpperCase()}${remark}.`,
      isByIdentifier: true,
      doubts: titles ? 0 : 1,
    };
  }
  if (!titles || titles === 'different' || !agree(book.edition, found.edition)) return undefined;
  if (book.entryType && isOwnPart !== isFoundPart) return undefined;
  if (
    book.hostTitle &&
    found.hostTitle &&
    !compareTitles({ title: book.hostTitle }, { title: found.hostTitle })
  )
    return undefined;
  const year = sharedYear(book, found);
  if (!year && (book.date?.edtf ?? found.date?.edtf)) return undefined;
  const otherScheme = IDENTIFYING_SCHEMES.find((name) =>
    [identifiers, found.identifiers].every((list) => list.map(schemeOf).includes(name)),
  );
  const isSameAuthor = shareAnAuthor(book, authors, found.creators);
  if (!isSameAuthor) {
    // Without an author to go by, it takes a distinctive title, and a year unless both are anonymous.
    const anonymous = [authors, found.creators].filter((list) => list.length === 0).length;
    if (anonymous < (year ? 1 : 2) || otherScheme || isGenericTitle(book.title ?? '')) return undefined;
  }
  const same = ['title', isSameAuthor ? 'author' : undefined, year].filter(present);
  const differences = [
    titles === 'same' ? undefined : subtitleRemark(book, found),
    otherScheme && `another ${otherScheme.toUpperCase()}`,
  ].filter(present);
  return {
    reason: `It has the same ${joined(', but ', listed(same), listed(differences))}.`,
    doubts: 2 + differences.length + Number(!isSameAuthor) + Number(year !== 'year'),
  };
}

function subtitleRemark(book: Titled, found: Titled): string {
  if (!titleKeysOf(found)?.subtitle) return 'no subtitle';
  return titleKeysOf(book)?.subtitle ? 'a subtitle in other words' : 'also a subtitle';
}

const fits = (own: Titled, other: Titled): boolean =>
  (compareTitles(own, other) ?? 'different') !== 'different';

export function judgeWork(book: BookDescription, authors: Creator[], found: FoundWork): Verdict | undefined {
  const numbering =
    book.numbering ?? numberingOf({ ...book, entryType: book.entryType ?? EntryType.BOOK, series: [] });
  if (!agree(numbering, found.numbering)) return undefined;
  const isSameAuthor = shareAnAuthor(book, authors, found.creators);
  const isAnonymous = found.creators.length === 0;
  const goesByTitle =
    authors.length === 0 && (isAnonymous || book.isUnfinished) && !isGenericTitle(book.title ?? '');
  if (!isSameAuthor && !goesByTitle) return undefined;
  // `Tide tables: the north coast` is no edition of a work whose editions are all `Tide tables: the south coast`.
  const hasOtherSubtitle = found.editions.some((edition) => compareTitles(book, edition) === 'different');
  if (hasOtherSubtitle && !found.editions.some((edition) => fits(book, edition))) return undefined;

  const others = [...found.editions, ...found.otherTitles.map((title) => ({ title }))];
  const ways: [holds: boolean, what: string][] = [
    [compareTitles({ title: book.title }, found) === 'same', 'has the same title'],
    [compareTitles({ title: book.originalTitle }, found) === 'same', 'has the original title'],
    [fits(book, found), 'has the same title but for a subtitle'],
    [others.some((other) => fits(book, other)), 'is also known by this title'],
    [
      [found, ...others].some((other) => fits({ title: book.originalTitle }, other)),
      'is also known by the original title',
    ],
  ];
  const doubts = ways.findIndex(([holds]) => holds);
  const [, what] = ways[doubts] ?? [];
  if (!what) return undefined;
  const authorship = isSameAuthor ? 'is by the same author' : isAnonymous && 'names no author either';
  return {
    reason: `It ${joined(', and ', authorship, what)}.`,
    doubts,
  };
}
