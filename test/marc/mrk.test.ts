import { mrk } from '../../src/formats/marc';
import { fixed, mrc, read, recordMrk } from './records';

const RECORDS = [
  [
    '001 1',
    fixed(),
    '010   $a   85000001 ',
    '020   $a0306406152$c¤5.00',
    '100 1 $aLee, Ann.',
    '245 14$aThe café :$ba tale',
    '650  0$aTides.',
  ],
  ['001 2', '245 00$aShoals'],
];
const FILE = RECORDS.map(recordMrk).join('');
const fieldsIn = ({ records }) => records.map(({ content }) => content.slice(1));
const titled = (text) => read(`=LDR  00000nam a2200000 a 4500\n=245  00$a${text}\n`);

test.each([
  ['as MarcEdit writes it', FILE],
  ['with a byte-order mark and CRLF', `\ufeff${FILE.replaceAll('\n', '\r\n')}`],
  ['with no-break spaces', FILE.replaceAll(' ', '\u00a0')],
  ['with CR alone', FILE.replaceAll('\n', '\r')],
  ['in UTF-16', Buffer.from(`\ufeff${FILE}`, 'utf16le')],
  ['with decomposed accents', FILE.normalize('NFD')],
  ['without empty lines or a last line end', FILE.replaceAll('\n\n', '\n').trimEnd()],
  ['with an empty line after every line', FILE.replaceAll('\n', '\n \n')],
  ['indented', FILE.replace(/^=/gm, '  =')],
  [
    'with one space or a tab after the tags',
    FILE.replace(/^(=\d..) {2}/gm, '$1 ').replaceAll('LDR  ', 'LDR\t'),
  ],
  ['with spaces or # for blanks', FILE.replace('\\0$a', ' 0$a').replace('1\\$a', '1#$a')],
  [
    'with backslashes in the leader and the LCCN',
    FILE.replace('nam a', 'nam\\a').replace('$a   85', '$a\\\\\\85'),
  ],
  ['with 000 for the leader', FILE.replaceAll('=LDR', '=000')],
])('a file %s gives the fields of the same records in ISO 2709', async (_, file) => {
  const [found, expected] = [await read(file), await read(mrc(...RECORDS))];
  expect([fieldsIn(found), found.publications, found.warnings, found.errors]).toEqual([
    fieldsIn(expected),
    expected.publications,
    [],
    [],
  ]);
  expect(found.records[0].format).toBe('mrk');
});

test('a file in a code page is read with a warning, or as --encoding says', async () => {
  expect(await read(Buffer.from(FILE, 'latin1'))).toMatchObject({
    titles: ['The café', 'Shoals'],
    warnings: [expect.stringContaining('windows-1252')],
  });
  expect(await read(Buffer.from(FILE, 'latin1'), 'windows-1251')).toMatchObject({
    titles: ['The cafй', 'Shoals'],
    warnings: [],
  });
});

test.each([
  ['Caf{acute}e Vi{circ}{dotb}et', 'Café Việt'],
  ['{Lstrok}{acute}od{acute}z {aelig}{oelig}{thorn} {pound}{copy}{euro}', 'Łódź æœþ £©€'],
  ['{Eacute}t{eacute} {ccedil}{ntilde}{uuml}{aring}{scaron}{oslash}{szlig}', 'Été çñüåšøß'],
  ['{llig}t{rlig}sar{softsign}', 't\u0361sarʹ'],
  ['{dollar}5 {lcub}acute{rcub} {bsol}', '$5 {acute} \\'],
  ['{esc}(NmIR{esc}(B {esc}{dollar}1!0d{esc}(B H{esc}b2{esc}sO', 'Мир 人 H₂O'],
  ['Caf{E2}e {U+2603} &#x2603;', 'Café ☃ ☃'],
  ['Мир {acute}ø é{grave}a', 'Мир ǿ éà'],
  ['AC\\DC', 'AC\\DC'],
])('%s is %s', async (text, title) => {
  expect(await titled(text)).toMatchObject({ titles: [title], warnings: [] });
});

test.each([
  ['The set {x} and {12}', 'The set {x} and {12}', '"{x} {12}" is no mnemonic'],
  ['Dinner for $5 a head', 'Dinner for $5 a head', 'Write it as {dollar}'],
  ['Only US$12.95', 'Only US$12.95', 'Write it as {dollar}'],
  ['The $ and the pound', 'The $ and the pound', 'Write it as {dollar}'],
  ['A long\ntitle', 'A long title', 'Line 3 does not start with a tag'],
  ['Tides\n\nChecked by Ann', 'Tides', 'Line 4 is no field, and was left out: "Checked by Ann"'],
  ['Tides\n=65  \\0$aSea', 'Tides', 'Line 3 is no field'],
  ['Tides\n=650  $aSea', 'Tides', 'Field 650 lacks an indicator'],
  ['Tides {AF}', 'Tides \ufffd', 'mean nothing in MARC-8'],
])('%j is read as %s, with a warning', async (text, title, warning) => {
  expect(await titled(text)).toMatchObject({ titles: [title], warnings: [expect.stringContaining(warning)] });
});

test('a record without a leader does not run into the one before it', async () => {
  expect(await read(FILE.replace(/\n\n=LDR.*/, '\n'))).toMatchObject({
    titles: ['The café', 'Shoals'],
    warnings: ['record 2, line 10: It has no leader, and was read as a book.'],
  });
});

test('a faulty record is reported with its line, and costs only itself', async () => {
  expect(await read(`${recordMrk(['LDR nz  a', '400 1 $aLee, Ann'])}${FILE}`)).toMatchObject({
    titles: ['The café', 'Shoals'],
    errors: [expect.stringMatching(/^record 1, line 1: .*an authority record/)],
  });
});

test('UNIMARC keeps the positions of its codes', async () => {
  const file = '=LDR  00000nas\\\\2200000\\\\\\450\\\n=100  \\\\$a19990827b195\\1960\n=200  1\\$aLa Vigie\n';
  expect((await read(file)).publications[0].description).toMatchObject({
    entryType: 'PERIODICAL',
    date: { edtf: '195X' },
  });
});

test('a heading above the records is allowed only in a file that is named .mrk', () => {
  const head = Buffer.from(`New books\n\n${FILE}`);
  expect(['a.mrk', 'a.MRK8', 'a.bib'].map((name) => mrk.recognises(head, name, false))).toEqual([
    true,
    true,
    false,
  ]);
});
