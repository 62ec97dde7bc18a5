import { collection, fixed, mrc, read, recordXml } from './records';

const publication = async (...lines) => (await read(mrc(lines))).publications[0];
const titled = (...lines) => publication('245 10$aTides', ...lines);
const credits = ({ credits }) => credits.map(({ relatorCode, creditedAs }) => `${relatorCode} ${creditedAs}`);

test.each([
  ['10$aTides :$ba novel /$cE. Marsh.', 'Tides', 'a novel', null, []],
  ['10$aTides$h[sound recording] =$bMarées /$cE. Marsh.', 'Tides', null, null, ['Marées']],
  ['10$aTides ;$bShoals.', 'Tides ; Shoals', null, null, []],
  ['10$aTides;$ba play,$cby E. Marsh.', 'Tides', 'a play', null, []],
  ['12$aA sea tale.$nBook 3,$pEbb.', 'A sea tale. Book 3, Ebb', null, 'A', []],
  ['10$aMade in the U.S.A.', 'Made in the U.S.A.', null, null, []],
  ['10$aAnd then ... /$cE. Marsh.', 'And then ...', null, null, []],
  ['14$aHē thalassa.', 'Hē thalassa', null, 'Hē', []],
  ['13$aTheory of tides.', 'Theory of tides', null, null, []],
  ['10$a\u0098Die\u009c Flut', 'Die Flut', null, 'Die', []],
])('245 %s', async (field, title, subtitle, nonFilingArticle, parallelTitles) => {
  expect(await publication(`245 ${field}`)).toMatchObject({
    description: { title, subtitle, nonFilingArticle },
    parallelTitles,
  });
});

test.each([
  ['240 10$aMarées.$lEnglish', 'Marées'],
  ['240 10$aSonatas,$mpiano,$nno. 2', 'Sonatas, piano, no. 2'],
  ['240 10$aNovels.$kSelections', null],
  ['240 10$aSelected works. German. [from old catalog]', null],
  ['240 10$aSingle Works', null],
  ['246 1 $iOriginal title:$aMarées', 'Marées'],
  ['500   $aTranslation of: Marées.', 'Marées'],
  ['765 0 $tMarées', 'Marées'],
])('%s gives the work the title %s', async (field, title) => {
  expect((await titled(field)).original.title).toBe(title);
});

test.each([
  ['c1984.', '1984', '1984'],
  ['[1968, c1967]', '1968', '1968'],
  ['[1890?]', '1890', '1890?'],
  ['[199-?]', '199u', '199X'],
  ['1880-1898.', '1880', '1880/1898'],
  ['[between 1900 and 1910]', '1900', '[1900..1910]'],
  ['1892 [i.e. 1893]', '1892', '1893'],
  ['MDCCXII.', '    ', '1712'],
  ['5745.', '1985', '1985'],
  ['[n.d.]', '19uu', '19XX'],
])('the date %s, coded as %s, is %s', async (printed, coded, edtf) => {
  expect((await titled(fixed(coded), `260   $c${printed}`)).description.date.edtf).toBe(edtf);
});

test('an imprint leaves out what is not known, and a printer stands in for the publisher', async () => {
  const found = await titled('260   $a[S.l. :$bs.n.],$c1932$e(Bath :$fWindmill Press)');
  expect([found.description.places, credits(found)]).toEqual([[], ['prt Windmill Press']]);
});

test('roles come from codes, terms and the statement of responsibility', async () => {
  const found = await publication(
    '100 1 $aMarsh, Edith,$d1901-1980.',
    '245 10$aTides /$cby Edith Marsh and Ann Lee ; translated by Tom Roe, illustrated by J. Fox.',
    '700 1 $aLee, Ann.', '700 1 $aRoe, Tom.', '700 1 $aFox, J.$q(Jane)', '700 1 $aKing, Al,$cJr.,$eed. and tr.',
    '700 0 $aHenry$bVIII,$cKing of England,$4http://id.loc.gov/vocabulary/relators/dte',
    '700 1 $aWren, Bo,$eformer owner.', '700 1 $aHale, Di.$tShoals.', '710 2 $aHarbour Trust.$bLibrary.',
  ); // prettier-ignore
  expect(credits(found)).toEqual([
    'aut Edith Marsh', 'aut Ann Lee', 'trl Tom Roe', 'ill J. Fox', 'edt Al King, Jr.', 'trl Al King, Jr.',
    'dte Henry VIII, King of England', 'ctb Harbour Trust. Library',
  ]); // prettier-ignore
});

test('languages that are run together, or spelt out', async () => {
  expect(await titled(fixed('1990', 'mul'), '041 1 $agerfre$hRussian')).toMatchObject({
    language: 'de',
    original: { language: 'ru' },
  });
});

test('an invalid ISBN is kept with a warning, and a cancelled one without', async () => {
  const { publications, warnings } = await read(
    mrc(['020   $a0306406153 (pbk.) :$c£5', '020   $z9780306406157', '028 22$aB. 12', '245 10$aTides']),
  );
  expect(publications[0].description.identifiers).toEqual([
    { scheme: 'isbn', value: '0306406153', misprinted: true },
    { scheme: 'plate-number', value: 'B. 12', misprinted: false },
    { scheme: 'isbn', value: '9780306406157', misprinted: true },
  ]);
  expect(warnings).toEqual([expect.stringContaining('"0306406153" is not valid')]);
});

test.each([
  ['505 00$gI.$tEbb /$rA. Lee --$gII.$tFlow.', ['I. Ebb / A. Lee', 'II. Flow']],
  ['505 00$tEbb$tFlow', ['Ebb', 'Flow']],
  ['700 12$aLee, Ann.$tEbb.', ['Ebb']],
])('contents from %s', async (field, contents) => {
  expect((await titled(field)).contents).toEqual(contents);
});

test.each([
  [
    '952   $aMAIN$oF MAR$p31$yBK',
    [{ holdingInstitution: 'MAIN', shelfMark: 'F MAR', identifiers: [{ value: '31' }] }],
  ],
  [
    '999   $aF MAR$wLC$i31$mMAIN',
    [{ holdingInstitution: 'MAIN', shelfMark: 'F MAR', identifiers: [{ value: '31' }] }],
  ],
  ['952   $aChecked in 2013', []],
])('copies from %s', async (field, copies) => {
  expect((await titled(field)).copies).toMatchObject(copies);
});

test('an 880 that has lost its escape characters is restored', async () => {
  expect((await titled('880 10$6245-01$a¤1!0d(B')).parallelTitles).toEqual(['人']);
});

test('a UNIMARC record gives its main fields, with a warning', async () => {
  const { publications, warnings } = await read(
    mrc([
      '100   $a19990827d1993',
      '101 0 $afre',
      '200 1 $aMarées$eroman',
      '210   $aParis$cSeuil$d1993',
      '700  1$aMarsh$bEdith',
    ]),
  );
  expect(publications[0]).toMatchObject({
    language: 'fr',
    description: { title: 'Marées', subtitle: 'roman', places: ['Paris'] },
  });
  expect([credits(publications[0]), warnings]).toEqual([
    ['aut Edith Marsh', 'pbl Seuil'],
    [expect.stringContaining('UNIMARC')],
  ]);
});

test('a role after a name is no part of it', async () => {
  const found = await titled('700 1 $aMarsh, Edith :著.', '700 0 $a王林:编译');
  expect(credits(found)).toEqual(['aut Edith Marsh', 'trl 王林']);
});

test.each([
  ['a', '$aBoston, Mass. :$bLyre.', 'Boston, Mass.', 'pbl Lyre'],
  ['a', '$aBoston.$bLyre & Co.,', 'Boston', 'pbl Lyre & Co.'],
  ['c', '$aFrankfurt a. Main u. Lpz.$bLyre Verl.', 'Frankfurt a. Main u. Lpz.', 'pbl Lyre Verl.'],
])(
  'with leader/18 %s, the imprint %s keeps the stops of abbreviations',
  async (form, imprint, place, credit) => {
    const xml = recordXml(['245 10$aTides', `264  1${imprint}`]).replace(' a 4500', ` ${form} 4500`);
    const [found] = (await read(collection(xml))).publications;
    expect([found.description.places, credits(found)]).toEqual([[place], [credit]]);
  },
);
