// Damages a sample as disks, editors and careless programs do. Bytes are held as a string, a character for each.
import fc from 'fast-check';

const SIGNS = [
  ...'{}()[]<>"\'\\/,;:.=#@&%$|-_*?! \t\r\n\0\x1b\x1d\x1e\x1f\x7f\x80\xc3\xe2\xff0a',
  '\r\n',
  '--',
  ', ',
  ': ',
];
const WORDS = [
  ...['', ' ', '.', '0', '-1', '0000', '2147483648', '9'.repeat(400), '1e999', 'NaN', '2023-02-30', '0000-00-00', '9999/0001'],
  ...['constructor', '__proto__', 'toString', ' and ', '\\u', '\\(', '<!--', '<![CDATA[', '&#0;', '&#xD800;', '&#x110000;'],
  ...['&amp;#0;', '%00', '\u0301', '\u200b', '\u2028', '\uffff', 'İ', 'ﷺ'.repeat(200), '著', `x${'𝄞'.repeat(200)}`],
  // Too long for an index, and PostgreSQL cannot compress it.
  Array.from({ length: 1500 }, (_, n) => String.fromCharCode(0x4e00 + ((n * n * 31 + n) % 20011))).join(''),
]
  .map((word) => Buffer.from(word).toString('latin1'))
  .concat('\xed\xa0\x80', '\xff\xff\xff\xff', '\0\0\0\0'); // prettier-ignore

/** Long enough for a pattern that backtracks to show. */
const RUN = 3000;

const splice = (text: string, at: number, length: number, put: string): string =>
  text.slice(0, at) + put + text.slice(at + length);

function replacing(pattern: RegExp, text: string, choice: number, put: string): string {
  const found = [...text.matchAll(pattern)];
  const one = found[choice % found.length];
  return one ? splice(text, one.index, one[0].length, put) : text;
}

/** Most leave the structure whole, so that the damage reaches what lies behind the parser. */
const EDITS: ((text: string, draw: { at: number; length: number; sign: string; word: string }) => string)[] =
  [
    (text, { at, sign }) => splice(text, at, 1, sign),
    (text, { at, sign }) => splice(text, at, 0, sign),
    (text, { at, word }) => splice(text, at, 0, word),
    (text, { at, word }) => splice(text, at, word.length, word),
    (text, { at, length }) => splice(text, at, length, ''),
    (text, { at, length }) => splice(text, at, 0, text.slice(at, at + length)),
    (text, { at, length }) => (length % 4 === 0 ? text.slice(0, at) : text),
    (text, { at, sign }) => splice(text, at, 0, sign.repeat(RUN)),
    (text, { at, length }) => splice(text, at, 0, text.slice(at, at + (length % 6)).repeat(RUN / 5)),
    (text, { at, word }) => replacing(/\d+/g, text, at, word),
    (text, { at, word }) => replacing(/[A-Za-z\x80-\xff]+/g, text, at, word),
    // eslint-disable-next-line no-control-regex -- MARC's delimiters
    (text, { at, word }) => replacing(/(?<=[>{,]|="|\x1f.)[^<>{},"\n\x1e\x1f]+/g, text, at, word),
    (text, { at }) => replacing(/^.*\n/gm, text, at, '').concat(text.split('\n')[at % 7] ?? ''),
  ];

const edit = fc.noBias(
  fc.record({
    apply: fc.constantFrom(...EDITS),
    place: fc.nat(),
    length: fc.integer({ min: 1, max: 200 }),
    sign: fc.constantFrom(...SIGNS),
    word: fc.constantFrom(...WORDS),
  }),
);

/** The same mutants for the same seed. `sample` gets the number of each. */
export function mutants(sample: (n: number) => string | Buffer, count: number, seed: number): Buffer[] {
  return fc
    .sample(fc.array(edit, { minLength: 1, maxLength: 3 }), { seed, numRuns: count })
    .map((edits, n) =>
      edits.reduce(
        (text, { apply, place, ...draw }) => apply(text, { at: place % (text.length + 1), ...draw }),
        Buffer.from(sample(n)).toString('latin1'),
      ),
    )
    .map((text) => Buffer.from(text, 'latin1'));
}
