// The one place where bytes become text.
import { isUtf8 } from 'node:buffer';
import type * as Chardet from 'chardet';
import iconv from 'iconv-lite';
import { onDemand } from '../values/on-demand';
import { quoted, storable } from '../values/text';

const chardet = onDemand(() => module.require('chardet') as typeof Chardet);

export interface Decoded {
  text: string;
  /** Set if the encoding is a guess. */
  warning?: string;
}

export function isKnownEncoding(name: string): boolean {
  return iconv.encodingExists(name);
}

const BYTE_ORDER_MARKS = {
  efbbbf: 'utf-8',
  fffe0000: 'utf-32le',
  '0000feff': 'utf-32be',
  fffe: 'utf-16le',
  feff: 'utf-16be',
};

export function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.subarray(0, 4).toString('hex');
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([mark]) => start.startsWith(mark))?.[1];
  if (marked) return marked;
  // Without a mark, UTF-16 shows as a zero beside every ASCII character.
  const head = bytes.subarray(0, 2000);
  const zerosAt = (parity: number): number =>
    head.filter((byte, place) => byte === 0 && place % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (odd > head.length / 8 && even < odd / 10) return 'utf-16le';
  return even > head.length / 8 && odd < even / 10 ? 'utf-16be' : undefined;
}

/** A stray control byte or two does not make a text binary. */
export function looksBinary(head: Buffer): boolean {
  const controls = head.reduce((count, byte) => count + Number(byte < 9), 0);
  return controls > Math.max(2, head.length / 100) && markedEncoding(head) === undefined;
}

// In these patterns each byte stands as the Latin-1 character of its value.
const UTF8_RUN = /(?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})+/g;
const WORD_BEYOND_ASCII = /(?<![A-Za-z])[A-Za-z]*[\x80-\xff][A-Za-z\x80-\xff]*/g;
const bytesOf = (latin1: string): Buffer => Buffer.from(latin1, 'latin1');
const highBytesIn = (latin1: string): number => latin1.replace(/[^\x80-\xff]+/g, '').length;

const LATIN_CODE_PAGES = ['windows-1252', 'windows-1250', 'macintosh', 'iso-8859-2', 'cp850'];
const CYRILLIC_CODE_PAGES = ['windows-1251', 'koi8-r', 'cp866'];
const OTHER_SCRIPTS = /^(Shift_JIS|EUC-|GB18030|Big5|ISO-8859-[678]|windows-125[356])/;
const SAMPLE_WORDS = 2000;

/** Signs inside a word, a capital after a small letter, and a letter on its own suggest the wrong code page. */
function oddities(text: string): number {
  const odd =
    /\p{L}[^\p{L}\s’‘–—…´·]\p{L}|\p{Ll}\p{Lu}|[\ufffd\p{Cc}¹³¼½¾¦¨¯¸¬¤±‡ƒˆ˜‰\u2500-\u25ff]|(?<= )[‚„](?= )|\p{L}‚/gu;
  return text.match(odd)?.length ?? 0;
}

const commonRussianLetters = (text: string): number => text.match(/[оеаинтсрвл]/g)?.length ?? 0;

/** chardet is misled by the ASCII of a bibliography, and by short samples, so it decides only other scripts. */
function guessCodePage(words: string[]): string {
  const sample = words.slice(0, SAMPLE_WORDS).join(' ');
  const bytes = bytesOf(sample);
  const best = (names: string[], score: (text: string) => number): string =>
    names.reduce((a, b) => (score(iconv.decode(bytes, b)) > score(iconv.decode(bytes, a)) ? b : a));
  const inRuns = sample.match(/[\x80-\xff]{3,}/g)?.join('').length ?? 0;
  if (inRuns * 2 < highBytesIn(sample)) {
    const [likeliest] = chardet().analyse(bytes);
    const japanese = likeliest?.name === 'Shift_JIS' && likeliest.confidence > 80;
    return japanese ? likeliest.name : best(LATIN_CODE_PAGES, (text) => -oddities(text));
  }
  const [likeliest] = chardet().analyse(bytes);
  const cyrillic = best(CYRILLIC_CODE_PAGES, commonRussianLetters);
  const asCyrillic = iconv.decode(bytes, cyrillic);
  const readsAsRussian =
    commonRussianLetters(asCyrillic) * 2 > inRuns && oddities(asCyrillic) * 20 < words.length;
  const other = likeliest && OTHER_SCRIPTS.test(likeliest.name) && isKnownEncoding(likeliest.name);
  return other && (!readsAsRussian || likeliest.confidence > 60) ? likeliest.name : cyrillic;
}

function decodeLegacy(bytes: Buffer, declared: string | undefined): Decoded {
  const latin1 = bytes.toString('latin1');
  const stray = latin1.replace(UTF8_RUN, ' ');
  const words = stray.match(WORD_BEYOND_ASCII) ?? [];
  const example = (encoding: string): string => quoted(iconv.decode(bytesOf(words[0] ?? ''), encoding));
  if (declared && isKnownEncoding(declared) && !/utf/i.test(declared))
    return { text: iconv.decode(bytes, declared) };
  // Files that were pasted together are UTF-8 with a few bytes from elsewhere.
  if (highBytesIn(stray) * 2 <= highBytesIn(latin1) && !/[\x80-\xff]{3}/.test(stray)) {
    const text = latin1.replace(
      new RegExp(`(${UTF8_RUN.source})|[\\x80-\\xff]`, 'g'),
      (found, valid?: string) =>
        iconv.decode(bytesOf(found), valid && isUtf8(bytesOf(found)) ? 'utf-8' : 'windows-1252'),
    );
    return {
      text,
      warning: `Some bytes are not UTF-8 and were read as windows-1252, as in ${example('windows-1252')}.`,
    };
  }
  const encoding = guessCodePage(latin1.match(WORD_BEYOND_ASCII) ?? []);
  const text = iconv.decode(bytes, encoding);
  const sample = quoted(/\p{L}{0,20}\P{ASCII}\p{L}{0,20}/u.exec(text)?.[0] ?? '');
  return {
    text,
    warning: `Not UTF-8, so read as ${encoding}, which gives ${sample}. If that is wrong, import it again with --encoding.`,
  };
}

/**
 * A byte-order mark decides first, then the encoding that the user `named`, then valid UTF-8, then the one
 * that the file itself `declared`. Line ends become `\n`.
 */
export function decodeText(
  bytes: Buffer,
  { named, declared, keepsSpaces }: { named?: string; declared?: string; keepsSpaces?: boolean } = {},
): Decoded {
  const encoding = markedEncoding(bytes) ?? named ?? 'utf-8';
  const sound = !/^utf-?8$/i.test(encoding) || isUtf8(bytes);
  const content = bytes.subarray(bytes.subarray(0, 3).toString('hex') === 'efbbbf' ? 3 : 0);
  const { text, warning } = sound ? { text: iconv.decode(bytes, encoding) } : decodeLegacy(content, declared);
  const lines = text.replace(/\r\n?|[\v\f]/g, '\n');
  // Pasting from the web brings no-break spaces and soft hyphens, which would make one name two.
  const plain = keepsSpaces ? lines : lines.replaceAll('\u00a0', ' ').replaceAll('\u00ad', '');
  return { text: storable(plain), warning };
}
