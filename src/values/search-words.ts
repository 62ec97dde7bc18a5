// Splits text into the words of the search index. PostgreSQL's parser is not used, because it depends on the
// server's locale, and handles neither our folding nor scripts without spaces.
import { unique } from './collections';
import { fold, singleLine } from './text';
import { cyrillicKey, reformedSpelling } from './transliteration';
import { withoutVariantLetters } from './variant-letters';

/**
 * Prefixes for index entries that are not plain words of the text. Folding removes these characters, so no real word
 * starts with one.
 */
export const Mark = {
  transliterated: '~',
  initial: '.',
  /** A whole code, identifier or title. */
  key: '=',
  /** A word of a subject, a genre or a tag. */
  subject: '%',
  /** A word from the title of an archival unit above the record. */
  ancestor: '^',
  /** Something that is true of the record, such as `@fr` for a text in French. */
  property: '@',
} as const;

const SCRIPTS_WITHOUT_SPACES =
  '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}ー';
const WORD = new RegExp(`[${SCRIPTS_WITHOUT_SPACES}]\\p{M}*|[^ ${SCRIPTS_WITHOUT_SPACES}]+`, 'gu');

export const isWrittenWithoutSpaces = RegExp.prototype.test.bind(
  new RegExp(`[${SCRIPTS_WITHOUT_SPACES}]`, 'u'),
);

/** What folded text has for any apostrophe. It is a letter to Unicode, and needs no escape in a `tsvector`. */
const APOSTROPHE = 'ʼ';
/** Transliterations write ayn, hamza, the okina and the soft and hard signs with these, and readers type `'` or nothing. */
const APOSTROPHES = "'`´‘’‛′ʹʺʻʼʽʾʿ׳＇";
/** At the end of a word, these tell C# and C++ from C. */
const SIGNS = '+#♯♭★☆♥♡❤♪∞†√';
/** Soft hyphens, joiners and the halves of the tie over `i︠a︡`. */
const INVISIBLE = String.raw`\u{fe00}-\u{fe0f}\u{fe20}-\u{fe2f}\u{ad}\u{200c}-\u{200d}\u{2060}`;

const SPACED_LETTER = `[^\\P{L}${SCRIPTS_WITHOUT_SPACES}]`;
const ANY_APOSTROPHE = new RegExp(`[${APOSTROPHES}]+`, 'gu');
const ANY_INVISIBLE = new RegExp(`[${INVISIBLE}]`, 'gu');
const FINAL_SIGNS = new RegExp(`(?<![${SIGNS}])[${SIGNS}]+$`, 'u');
const KEPT = new RegExp(`((?<=${SPACED_LETTER}\\p{M}*)(?:'(?=${SPACED_LETTER})|[${SIGNS}]+)|&)`, 'u');

/**
 * Folds text as `fold` does, and makes a script's variant letters alike. It keeps three things that `fold` drops: an
 * apostrophe inside a word, a sign at the end of one, and an ampersand. `L'Été & C++` gives `lʼete & c++`.
 */
export function foldForSearch(text: string): string {
  if (!/[^ -~]|['`&+#]/.test(text)) return fold(text);
  const pieces = text.replace(ANY_INVISIBLE, '').replace(ANY_APOSTROPHE, "'").normalize('NFKC').split(KEPT);
  const folded = pieces
    .map((piece, index) => {
      if (index % 2 === 0) return fold(piece);
      if (piece === "'") return APOSTROPHE;
      return piece === '&' ? ' & ' : `${piece.replaceAll('♯', '#')} `;
    })
    .join('');
  return singleLine(/[\u014b-\u0167\u0400-\uffff]/.test(folded) ? withoutVariantLetters(folded) : folded);
}

/** Matches each word of a text that is not folded, so that a match can be shown where it stands. */
export const WRITTEN_WORD = new RegExp(
  `[${SCRIPTS_WITHOUT_SPACES}ｰ][\\p{M}ﾞﾟ]*|&|(?:[${INVISIBLE}${APOSTROPHES}]*(?![${SCRIPTS_WITHOUT_SPACES}])[\\p{L}\\p{N}\\p{M}])+[${SIGNS}]*`,
  'gu',
);

/** The words that `&` may stand for. */
export const CONJUNCTIONS = ['and', 'et', 'und', 'y', 'e', 'och', 'og', 'и', 'και'];

export const withoutSigns = (word: string): string => word.replace(FINAL_SIGNS, '');
export const withoutApostrophes = (word: string): string => word.replaceAll(APOSTROPHE, '');
/** `l` and `ete` for `lʼete`. A word without an apostrophe is its only part. */
export const partsOf = (word: string): string[] => word.split(APOSTROPHE).filter(Boolean);

const MAX_WORD_LENGTH = 100;

const truncate = (word: string): string =>
  word.length > MAX_WORD_LENGTH ? word.slice(0, MAX_WORD_LENGTH).toWellFormed() : word;

/** In a script without spaces each character is a word, and a query for several is a phrase. */
export function wordsIn(folded: string): string[] {
  // Those scripts all lie from U+0E00 on, and the plain pattern is several times as fast.
  return (folded.match(/[\u0e00-\uffff]/.test(folded) ? WORD : /[^ ]+/g) ?? []).map(truncate);
}

/** The index entry for a whole code or identifier. */
export const keyWord = (text: string): string => Mark.key + truncate(fold(text));

/** The index entry for a whole title. It leaves out `and` and `&`, since either may be typed for the other. */
export function titleKeyWord(title: string): string {
  const words = foldForSearch(title)
    .split(' ')
    .filter((word) => word !== '&' && !CONJUNCTIONS.includes(word));
  return Mark.key + truncate(withoutApostrophes(words.join(' ')));
}

/** Arabic joins its article to the word, and a conjunction or a preposition to that. */
const ARABIC_ARTICLE = /^[وفبك]?(ال(.{3,}))$/u;

function spellingsOf(word: string): string[] {
  const arabic = ARABIC_ARTICLE.exec(word);
  if (arabic) return arabic;
  const key = cyrillicKey(word);
  return key ? [word, reformedSpelling(word), Mark.transliterated + key] : [word];
}

/**
 * The index entries for a word: itself, itself without its sign or its apostrophes, and the parts between those. Each
 * that is Cyrillic adds its modern spelling and its transliteration key.
 */
export function formsOf(word: string): string[] {
  if (!/[^a-z0-9]/.test(word)) return [word];
  const bare = withoutSigns(word);
  return unique(
    [word, bare, withoutApostrophes(bare), ...partsOf(bare)].filter(Boolean).flatMap(spellingsOf),
  );
}

const DOTTED = /(?<![\p{L}.])\p{Lu}(?:\.\p{Lu})+(?!\p{L})/gu;

/** The text, followed by its dotted abbreviations as words: `Made in U.S.A.` is also found by `usa`. */
export const withAbbreviations = (text: string): string =>
  [text, ...(text.match(DOTTED) ?? []).map((letters) => letters.replaceAll('.', ''))].join(' ');

const OTHER_FORMS = ' | ';

/**
 * Folded text followed by the other forms of its words, for the filters, which match stored text and not the index.
 * `Чехов` gives `чехов | ~cehov`.
 */
export function filterableText(text: string): string {
  const folded = foldForSearch(withAbbreviations(text));
  if (!/[^a-z0-9 &]/.test(folded)) return folded;
  const others = unique(wordsIn(folded).flatMap((word) => formsOf(word).slice(1)));
  return others.length > 0 ? folded + OTHER_FORMS + others.join(' ') : folded;
}

/** The folded text that `filterableText` starts with. */
export const withoutOtherForms = (filterable: string): string => filterable.split(OTHER_FORMS, 1)[0] ?? '';

const MIN_TYPO_LENGTH = 4;

/**
 * Whether to correct typos in a query word. In a short word or a number, a one-letter difference is usually
 * meant.
 */
export const mayBeMistyped = (word: string): boolean =>
  /^~?[\p{L}\p{M}]+$/u.test(word) && word.replace(Mark.transliterated, '').length >= MIN_TYPO_LENGTH;

/** Whether an indexed word may be offered as the correction of a typo. */
export const mayBeMeant = (word: string): boolean =>
  /^~?[\p{L}\p{M}]{3,}$/u.test(word) && !word.includes(APOSTROPHE);

/** Whether one letter is added, dropped or changed, or two neighbours are swapped. */
export function differsByOneTypo(a: string, b: string): boolean {
  if (a === b) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const sameAfter = (ofA: number, ofB: number): boolean => a.slice(at + ofA) === b.slice(at + ofB);
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at] && sameAfter(2, 2);
  return sameAfter(1, 1) || sameAfter(1, 0) || sameAfter(0, 1) || swapped;
}
