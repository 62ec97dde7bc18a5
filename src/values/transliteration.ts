// Reduces a Cyrillic word and its Latin spellings to a common key, so that a search for one finds the other.
// Transliteration systems disagree (Chekhov, Čehov, Tschechow, Tchekhov), so a Cyrillic word has one key,
// while a Latin word has a key for each way to read it.
import { unique } from './collections';

const LATIN_LETTERS: Record<string, string> = {
  а: 'a', б: 'b', в: 'v', г: 'g', ґ: 'g', д: 'd', е: 'e', ж: 'z', з: 'z', и: 'i', й: 'i', к: 'k', л: 'l', м: 'm',
  н: 'n', о: 'o', п: 'p', р: 'r', с: 's', т: 't', у: 'u', ф: 'f', х: 'h', ц: 'c', ч: 'c', ш: 's', щ: 'sc', ы: 'i',
  э: 'e', ю: 'iu', я: 'ia', ѣ: 'e', і: 'i', ѳ: 'f', ѵ: 'i', є: 'e', ј: 'i', љ: 'li', њ: 'ni', ћ: 'c', ђ: 'd', џ: 'dz',
}; // prettier-ignore

/** What each Latin spelling may stand for in a key, likeliest first. `$` is the end of the word. */
const READINGS: Record<string, string[]> = {
  schtsch: ['sc'], shtch: ['sc'], chtch: ['sc'], shch: ['sc'], tsch: ['c'], tch: ['c'], shh: ['sc'],
  sch: ['s', 'sc', 'z', 'sh'], ine$: ['ine', 'in'], ff$: ['v', 'f'],
  ch: ['c', 'h', 's'], sh: ['s', 'z', 'sh'], zh: ['z'], kh: ['h'], tz: ['c', 'tz'], cz: ['c'], sz: ['s'], ph: ['f'],
  th: ['t', 'f'], ck: ['k', 'ck'], ou: ['u', 'ou'], gu: ['gu', 'g'], yo: ['io', 'e'], io: ['io', 'e'], jo: ['io', 'e', 'zo'],
  j: ['i', 'z'], y: ['i'], w: ['v'], x: ['ks', 'h'], q: ['k'], c: ['c', 'k'], z: ['z', 'c'], h: ['h', 'g'],
}; // prettier-ignore
const SPELLINGS = new RegExp([...Object.keys(READINGS), '.'].join('|'), 'g');
const MAX_READINGS = 32;

const simplify = (letters: string): string =>
  letters
    .replace(/t[sc]/g, 'c')
    .replace(/(?<!i)i+e/g, 'e')
    .replace(/(.)\1+/g, '$1');

/** The key of a folded word. Undefined unless the word is all Cyrillic. */
export function cyrillicKey(word: string): string | undefined {
  if (word < '\u0400' || !/^\p{sc=Cyrillic}+$/u.test(word)) return undefined;
  return simplify(word.replace(/./gu, (letter) => LATIN_LETTERS[letter] ?? '')) || undefined;
}

/** The keys of the Cyrillic words that a folded Latin word may stand for. */
export function cyrillicReadings(word: string): string[] {
  // Soft and hard signs are written as primes, which count as letters.
  const letters = word.replace(/\p{Lm}/gu, '');
  // No transliteration has a letter three times, and its key would be a mere initial.
  if (!/^[a-z]+$/.test(letters) || /([^i])\1\1/.test(letters)) return [];
  let keys = [''];
  for (const { 0: spelling, index } of letters.matchAll(SPELLINGS)) {
    const atEnd = index + spelling.length === letters.length;
    const readings = (atEnd ? READINGS[`${spelling}$`] : undefined) ?? READINGS[spelling] ?? [spelling];
    keys = readings.flatMap((reading) => keys.map((key) => key + reading)).slice(0, MAX_READINGS);
  }
  return unique(keys.map(simplify));
}

const MODERN_LETTERS: Record<string, string> = { ѣ: 'е', і: 'и', ѳ: 'ф', ѵ: 'и', ъ: '' };

/** A folded Russian word as it is spelt since 1918. */
export function reformedSpelling(word: string): string {
  return word.replace(/[ѣіѳѵ]|(?<=.)ъ$/gu, (letter) => MODERN_LETTERS[letter] ?? letter);
}
