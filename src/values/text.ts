import { hash } from 'node:crypto';
import { remembered } from './collections';

// eslint-disable-next-line no-control-regex -- these are what is removed
const CONTROL_CHARACTERS = /[\u0000-\u0008\u000b\u000c\u000e-\u001f\u007f\ufeff]/g;

/** Text that PostgreSQL can store, in NFC. */
export function storable(text: string): string {
  return text.toWellFormed().replace(CONTROL_CHARACTERS, '').normalize('NFC');
}

export function singleLine(text: string): string {
  return text.replace(/[^\S\u00a0\u202f\u3000]{2,}|[^\S \u00a0\u202f\u3000]/g, ' ').trim();
}

/** Rejoins wrapped lines and keeps the blank line between paragraphs. */
export function paragraphs(text: string): string[] {
  return text
    .split(/\n[^\S\n]*\n/)
    .map(singleLine)
    .filter(Boolean);
}

// Letters that Unicode does not decompose into a base and an accent.
const PLAIN_LETTERS: Record<string, string> = {
  ł: 'l', ø: 'o', đ: 'd', ð: 'd', þ: 'th', ß: 'ss', æ: 'ae', œ: 'oe', ı: 'i', ħ: 'h', ς: 'σ',
}; // prettier-ignore
const UNDECOMPOSED = new RegExp(`[${Object.keys(PLAIN_LETTERS).join('')}]`, 'g');

// The breve of й makes another letter, and Indic and Japanese marks spell other sounds, so they stay.
const ACCENTS = /(?<!и)\u0306|[\u0300-\u0305\u0307-\u036f\u0591-\u05c7\u064b-\u065f]/g;

export const isAscii = (text: string): boolean => !/[^ -~]/.test(text);

// Most text is ASCII, or is once its accents are gone, and this is several times as fast. A lone space is left alone.
const asciiWords = (lowerCase: string): string => lowerCase.replace(/[^a-z0-9]{2,}|[^a-z0-9 ]/g, ' ').trim();

const inPlainLetters = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(UNDECOMPOSED, (letter) => PLAIN_LETTERS[letter] ?? letter);

// A Latin letter folds alike wherever it stands, and looking it up is much faster than decomposing the text.
const LATIN = /[\u00a0-\u024f]/g;
const plainLatin = new Map<string, string>();
const inPlainLatin = (letter: string): string => remembered(plainLatin, letter, () => inPlainLetters(letter));

/** The words of a text without case, accents or punctuation, for comparing and finding. */
export function fold(text: string): string {
  if (isAscii(text)) return text && asciiWords(text.toLowerCase());
  const latin = text.replace(LATIN, inPlainLatin);
  if (isAscii(latin)) return asciiWords(latin.toLowerCase());
  const plain = inPlainLetters(text);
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

const LONGEST_KEY = 200;

/** An index entry holds about 2,700 bytes, so a longer key ends in a digest of itself. */
export function indexable(key: string): string {
  if (key.length <= LONGEST_KEY) return key;
  return key.slice(0, LONGEST_KEY - 40).toWellFormed() + sha256(key).slice(0, 40);
}

/** Equal for texts that differ only in case, accents or punctuation. */
export function comparisonKey(text: string): string {
  // These signs are all that tells C++ and C# from C.
  const spelt = /[+#♯♭]/.test(text)
    ? text
        .replace(/\+/g, ' plus ')
        .replace(/(?<=\p{L})[#♯]/gu, ' sharp ')
        .replace(/♭/g, ' flat ')
    : text;
  return indexable(fold(spelt) || text);
}

/** Compared bytewise, these keys put `F_2` before `F_2a` before `F_10`. */
export function naturalKey(text: string): string {
  return text.toLowerCase().replace(/0*(\d+)/g, (_, digits: string) => {
    return String(digits.length).padStart(3, '0') + digits;
  });
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (sign) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;' })[sign] ?? '&quot;');
}

/** A short quotation of a value, for a message. */
export function quoted(text: string): string {
  const line = singleLine(storable(text));
  return `"${line.length > 60 ? `${line.slice(0, 60).toWellFormed()}…` : line}"`;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function snakeCase(name: string): string {
  return name.replace(/(?<=.)[A-Z]/g, '_$&').toLowerCase();
}

export type Piece = string | false | 0 | null | undefined;

export const joined = (separator: string, ...pieces: Piece[]): string =>
  pieces.filter(Boolean).join(separator);
