import { hash } from 'node:crypto';
import { remembered } from './collections';

// eslint-disable-next-line no-control-regex -- these are what is removed
const CONTROL_CHARACTERS = /[\u0000-\u0008\u000b\u000c\u000e-\u001f\u007f\ufeff]/g;

/** Makes text safe to store in PostgreSQL: well formed, without control characters, and in NFC. */
export function storable(text: string): string {
  return text.toWellFormed().replace(CONTROL_CHARACTERS, '').normalize('NFC');
}

/** Collapses white space into single spaces. No-break and ideographic spaces stay. */
export function singleLine(text: string): string {
  return text.replace(/[^\S\u00a0\u202f\u3000]{2,}|[^\S \u00a0\u202f\u3000]/g, ' ').trim();
}

/** Untrusted text as one line without control characters, which is safe to store or to print in a terminal. */
export const cleanLine = (text: string): string => singleLine(storable(text));

/** Splits text at blank lines, and joins the wrapped lines of each paragraph. */
export function paragraphs(text: string): string[] {
  return text
    .split(/\n[^\S\n]*\n/)
    .map(singleLine)
    .filter(Boolean);
}

// Letters that Unicode does not decompose into a base and an accent.
const BASE_LETTERS: Record<string, string> = {
  ł: 'l', ø: 'o', đ: 'd', ð: 'd', þ: 'th', ß: 'ss', æ: 'ae', œ: 'oe', ı: 'i', ħ: 'h', ς: 'σ',
}; // prettier-ignore
const UNDECOMPOSED = new RegExp(`[${Object.keys(BASE_LETTERS).join('')}]`, 'g');

// The combining marks that folding removes. The breve of й stays, because it makes another letter, and so do
// Indic and Japanese marks, because they spell other sounds.
const ACCENTS = /(?<!и)\u0306|[\u0300-\u0305\u0307-\u036f\u0591-\u05c7\u064b-\u065f]/g;

export const isAscii = (text: string): boolean => !/[^ -~]/.test(text);

// A fast path, several times as quick as the Unicode pattern. Most text is ASCII, at least without its
// accents. The pattern does not match a single space, which needs no replacing.
const asciiWords = (lowerCase: string): string => lowerCase.replace(/[^a-z0-9]{2,}|[^a-z0-9 ]/g, ' ').trim();

const removeAccents = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(UNDECOMPOSED, (letter) => BASE_LETTERS[letter] ?? letter);

// A Latin letter folds the same in any context, and a cache is much faster than decomposing the whole text.
const LATIN = /[\u00a0-\u024f]/g;
const latinLetterCache = new Map<string, string>();
const removeLatinAccent = (letter: string): string =>
  remembered(latinLetterCache, letter, () => removeAccents(letter));

/**
 * Normalises text for comparing and searching: no case, accents or punctuation. `Café, Noël!` gives `cafe
 * noel`.
 */
export function fold(text: string): string {
  if (isAscii(text)) return text && asciiWords(text.toLowerCase());
  const latin = text.replace(LATIN, removeLatinAccent);
  if (isAscii(latin)) return asciiWords(latin.toLowerCase());
  const plain = removeAccents(text);
  return isAscii(plain)
    ? asciiWords(plain)
    : plain
        .replace(/[^\p{L}\p{N}\p{M}]+/gu, ' ')
        .trim()
        .normalize('NFC');
}

export function foldedWords(text: string): string[] {
  return fold(text).split(' ').filter(Boolean);
}

export function sha256(content: string | Uint8Array): string {
  return hash('sha256', content, 'hex');
}

/** A shorter hash, for telling whether two texts or JSON values are the same. */
export const textDigest = (text: string): string => sha256(text).slice(0, 32);
export const digest = (value: unknown): string => textDigest(JSON.stringify(value));

const MAX_KEY_LENGTH = 200;

/**
 * Shortens a long key to its start and a digest of the whole, since an index entry holds only about 2,700
 * bytes.
 */
export function indexable(key: string): string {
  if (key.length <= MAX_KEY_LENGTH) return key;
  return key.slice(0, MAX_KEY_LENGTH - 40).toWellFormed() + sha256(key).slice(0, 40);
}

const SIGN_WORDS: Record<string, string> = {
  '+': 'plus', '#': 'sharp', '♯': 'sharp', '♭': 'flat', '*': 'star', '★': 'star', '☆': 'star', '♥': 'heart',
  '♡': 'heart', '❤': 'heart', '♪': 'note', '∞': 'infinity', '†': 'dagger', '√': 'root', '!': 'bang',
}; // prettier-ignore

/**
 * The signs that are all that tells C++ and C# from C, and many a sequel from its original. One exclamation mark is mere
 * punctuation, and so are the asterisks of `Madame de ***` and `M*A*S*H`.
 */
const SIGNS = /[+♭★☆♥♡❤♪∞†√]|(?<=\p{L})[#♯]|\*(?= |$)(?<=(?:^| )[\p{L}\p{M}]+\*)|!(?=!)|(?<=!)!/gu;

/** Equal for texts that differ only in case, accents or punctuation. */
export function comparisonKey(text: string): string {
  const spelledOut = /[+#♯♭*★☆♥♡❤♪∞†√＋＃＊！‼]|!!/.test(text)
    ? text.normalize('NFKC').replace(SIGNS, (sign) => ` ${SIGN_WORDS[sign] ?? ''} `)
    : text;
  return indexable(fold(spelledOut) || text);
}

/** A key for natural sorting. Compared bytewise, the keys put `F_2` before `F_2a` before `F_10`. */
export function naturalKey(text: string): string {
  return text.toLowerCase().replace(/0*(\d+)/g, (_, digits: string) => {
    return String(digits.length).padStart(3, '0') + digits;
  });
}

export function escapeHtml(text: string): string {
  return text.replace(
    /[&<>"]/g,
    (character) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;' })[character] ?? '&quot;',
  );
}

/** A short quotation of a value, for a message. */
export function quoted(text: string): string {
  const line = cleanLine(text);
  return `"${line.length > 60 ? `${line.slice(0, 60).toWellFormed()}…` : line}"`;
}

/** `1 file`, or `1,200 files`. */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function snakeCase(name: string): string {
  return name.replace(/(?<=.)[A-Z]/g, '_$&').toLowerCase();
}

export type Piece = string | false | 0 | null | undefined;

/** Joins the pieces that are not empty: `joined(', ', 'a', null, 'b')` gives `a, b`. */
export const joined = (separator: string, ...pieces: Piece[]): string =>
  pieces.filter(Boolean).join(separator);
