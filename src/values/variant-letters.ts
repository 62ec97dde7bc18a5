// Many scripts write one letter in several ways, and a reader cannot know which of them a record has. Search therefore
// replaces each with one of its forms: 臺灣 with 台湾, カモメ with かもめ, and ٢٠ with 20.
import { remembered } from './collections';
import { onDemand } from './on-demand';

const USUAL_FORMS: Record<string, string> = {
  // Arabic and Persian. The first is the stroke that lengthens a word.
  ـ: '', ٱ: 'ا', ى: 'ي', ی: 'ي', ک: 'ك', ة: 'ه', ۀ: 'ه', '\u0670': '',
  // The final letters of Hebrew.
  ך: 'כ', ם: 'מ', ן: 'נ', ף: 'פ', ץ: 'צ',
  // Devanagari: the dot for borrowed sounds is often left out, and the two nasal signs are interchanged.
  '\u093c': '', '\u0901': '\u0902',
  ґ: 'г', ŋ: 'n', ŧ: 't',
  // Japanese forms that OpenCC does not know.
  戸: '户', 呉: '吴', 娯: '娱', 淸: '清', 靑: '青', 姫: '姬', 舎: '舍', 舗: '铺', 値: '值', 嶋: '岛', 﨑: '崎', 髙: '高', 𠮷: '吉', 飮: '饮',
}; // prettier-ignore

const VARIANT = new RegExp(
  `${Object.keys(USUAL_FORMS).join('|')}|[ァ-ヶ]|\\p{sc=Han}|(?![0-9])\\p{Nd}`,
  'gu',
);
const KATAKANA_TO_HIRAGANA = -0x60;

/** The package declares its types only for ES modules. */
interface OpenCC {
  Converter(locales: { from: string; to: string }): (text: string) => string;
}

const simplify = onDemand(() =>
  (module.require('opencc-js/t2cn') as OpenCC).Converter({ from: 'jp', to: 'cn' }),
);

/** Unicode has the digits of each script in a row, from 0 to 9. Some rows follow each other without a gap. */
function valueOfDigit(code: number): number {
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return (code - zero) % 10;
}

function usualForm(letter: string): string {
  const code = letter.codePointAt(0) ?? 0;
  if (/\p{Nd}/u.test(letter)) return String(valueOfDigit(code));
  if (/\p{sc=Katakana}/u.test(letter)) return String.fromCodePoint(code + KATAKANA_TO_HIRAGANA);
  // Twice, because the simplified form of one character may be the Japanese form of another.
  return USUAL_FORMS[letter] ?? simplify()(simplify()(letter));
}

const usualForms = new Map<string, string>();

/** A Japanese iteration mark stands for the character before it, and `ゞ` for its voiced form. */
const withoutIterationMarks = (text: string): string =>
  text.replace(/(\S)([々ゝヽゞヾ])/gu, (_, letter: string, mark: string) =>
    (letter + letter + ('ゞヾ'.includes(mark) ? '\u3099' : '')).normalize('NFC'),
  );

/** Takes folded text. */
export const withoutVariantLetters = (folded: string): string =>
  withoutIterationMarks(folded).replace(VARIANT, (letter) =>
    remembered(usualForms, letter, () => usualForm(letter)),
  );
