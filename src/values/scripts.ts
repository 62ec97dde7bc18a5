import { remembered } from './collections';

// Which writing system a word is in.

/** Codes of ISO 15924, for the scripts that a library is likely to hold. */
const SCRIPTS = [
  'Latn', 'Cyrl', 'Grek', 'Hani', 'Hira', 'Hang', 'Arab', 'Hebr', 'Armn', 'Geor', 'Deva', 'Beng', 'Guru', 'Gujr', 'Taml',
  'Telu', 'Knda', 'Mlym', 'Sinh', 'Thai', 'Laoo', 'Khmr', 'Mymr', 'Tibt', 'Mong', 'Ethi', 'Syrc', 'Copt',
].map((code) => ({ code, start: new RegExp(`^\\p{sc=${code}}`, 'u') })); // prettier-ignore

/** The script of a word's first character. Undefined for a digit, a sign or a rare script. */
export const scriptOf = (word: string): string | undefined =>
  SCRIPTS.find(({ start }) => start.test(word))?.code;

const usualScripts = new Map<string, string | undefined>();

/** The script that a language is usually written in. */
export const scriptOfLanguage = (tag: string): string | undefined =>
  remembered(usualScripts, tag, () => new Intl.Locale(tag).maximize().script);
