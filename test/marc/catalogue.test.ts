import fc from 'fast-check';
import { harvester, identifierOf } from '../harvesting/harvester';
import { sharedCatalogue } from '../support/catalogue';
import { exported } from '../support/exports';
import { collection, fixed, iso2709, mrc, read, recordXml } from './records';

const NOVEL = [
  '001 novel', fixed('1984', 'eng', 'f'), '020   $a0306406152 (pbk.) :$c£5', '041 1 $aeng$hrus',
  '100 1 $6880-01$aVolkova, Anna,$d1901-1980,$eauthor.', '240 10$aPriliv.$lEnglish',
  '245 14$6880-02$aThe high tide :$ba novel /$cAnna Volkova ; translated by Tom Roe.', '250   $a2nd ed.',
  '260   $aLondon ;$aBath :$bHarbour Press,$cc1984.', '300   $axi, 257 p. ;$c21 cm.', '490 1 $aSea books ;$v4',
  '500   $aIncludes index.', '505 0 $aSlackwater -- Flood.', '520   $aLove & <loss>.', '541 0 $aSECRET donor',
  '561 0 $aSECRET owner', '583 0 $aSECRET action', '590   $aSECRET local', '650  0$aTides$zRussia$vFiction.',
  '655  7$aSea stories.$2lcgft', '700 1 $aRoe, Tom.', '830  0$aHarbour sea books ;$v4.',
  '852   $aTown Library$hPG3476$i.V6$p31$xSECRET note$zSigned', '852   $aTown Library$hPG3476$i.V6$p32',
  '856 40$uhttps://books.example/tide$xSECRET login', '880 1 $6100-01/(N$aВолкова, Анна,$d1901-1980.',
  '880 10$6245-02/(N$aВысокий прилив /$cАнна Волкова.', '880 0 $6541-00$aSECRET даритель',
]; // prettier-ignore

let editor;
const catalogue = sharedCatalogue(async (made) => {
  expect(await made.import({ 'novel.mrc': mrc(NOVEL) })).toMatchObject({ created: 1, problems: [] });
  editor = await made.editor();
});

const books = async (title, fields, viewer = catalogue) =>
  (
    await viewer.query(
      `query ($title: String) { manifestations(filter: { title: $title }, orderBy: TITLE) { nodes { ${fields} } } }`,
      { title },
    )
  ).manifestations.nodes;
const found = async (words) =>
  (await exported(catalogue, `format=jsonl&q=${words}`))
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line).label);
const nodes = (...values) => ({ nodes: values });

test('a record becomes a work, a text, a publication and its copies', async () => {
  const credits = 'contributions { role agent { label dates } }';
  const [book] = await books(
    'high tide',
    `title subtitle edition places date { edtf } pageCount isbn13 information description urls addedOn ${credits}
     series { number series { name } } contents { heading }
     items { nodes { holdingInstitution shelfMark information identifiers { value } } }
     expression { language ${credits} work { title originalLanguage form ${credits} subjects { path } genres { path } } }`,
  );
  const credit = (role, label, dates = null) => [{ role, agent: { label, dates } }];
  const copy = (value, information) => ({
    holdingInstitution: 'Town Library',
    shelfMark: 'PG3476 .V6',
    information,
    identifiers: [{ value }],
  });
  expect(book).toEqual({
    title: 'The high tide', subtitle: 'a novel', edition: '2nd ed.', places: ['London', 'Bath'], date: { edtf: '1984' },
    pageCount: 257, isbn13: '9780306406157', information: 'Includes index.', description: '<p>Love &amp; &lt;loss&gt;.</p>',
    urls: ['https://books.example/tide'], addedOn: '1985-03-20', contributions: credit('PUBLISHER', 'Harbour Press'),
    series: [{ number: '4', series: { name: 'Harbour sea books' } }],
    contents: [{ heading: 'Slackwater' }, { heading: 'Flood' }], items: nodes(copy('31', 'Signed'), copy('32', null)),
    expression: {
      language: 'en', contributions: credit('TRANSLATOR', 'Tom Roe'),
      work: {
        title: 'Priliv', originalLanguage: 'ru', form: 'NOVEL', contributions: credit('AUTHOR', 'Anna Volkova', '1901-1980'),
        subjects: [{ path: 'Tides: Russia: Fiction' }], genres: [{ path: 'Sea stories' }],
      },
    },
  }); // prettier-ignore
});

test.each(['high tide', 'высокий прилив', 'Волкова', 'slackwater'])('"%s" finds it', async (words) => {
  expect(await found(words)).toEqual(['The high tide']);
});

test('MARC-8 is stored in NFC', async () => {
  await catalogue.import({ 'old.dat': iso2709(['LDR nam  ', '245 00$aCaf\xe2e'], 'latin1') });
  expect(await books('cafe', 'title')).toEqual([{ title: 'Caf\u00e9' }]);
});

test('a title is filed under its first filing character', async () => {
  const titles = [
    '00$aBirch road',
    '14$aThe amber road /$cAnon.',
    '03$aal-Aqaba road',
    '00$aAmaranth road',
    '03$aha-Derekh road',
  ];
  await catalogue.import({ 'roads.xml': collection(...titles.map((title) => recordXml([`245 ${title}`]))) });
  expect((await books('road', 'title sortKey')).map(({ title, sortKey }) => `${title} ${sortKey}`)).toEqual([
    'Amaranth road amaranth-road', 'The amber road amber-road', 'al-Aqaba road aqaba-road', 'Birch road birch-road',
    'ha-Derekh road derekh-road',
  ]); // prettier-ignore
});

test('private fields reach editors only, who also have the whole record', async () => {
  const fields =
    'id information privateNote notes { text } items { nodes { privateNote } } sources { content }';
  const [seen] = await books('high tide', fields, editor);
  expect(seen.privateNote).toBe(
    'SECRET donor\n\nSECRET owner\n\nSECRET action\n\nSECRET даритель\n\nSECRET login',
  );
  expect(seen.items.nodes[0].privateNote).toBe('SECRET note');
  expect(seen.sources[0].content.slice(1)).toEqual(NOVEL);
  const given = [
    await books('high tide', fields),
    await exported(catalogue, 'format=marcxml', editor),
    await exported(catalogue, 'format=jsonl'),
  ];
  expect(JSON.stringify(given)).not.toContain('SECRET');
  expect(await found('secret')).toEqual([]);
});

describe('namesakes', () => {
  const by = (key, name) => [`001 ${key}`, `100 1 $a${name}`, `245 10$aNamesake ${key}`];
  const authors = async (family) => {
    const { agents } = await catalogue.query(
      `{ agents(filter: { name: "${family}" }) { nodes { dates qualifier works { totalCount } } } }`,
    );
    return agents.nodes
      .map(({ dates, qualifier, works }) => `${dates ?? qualifier} ${works.totalCount}`)
      .sort();
  };
  const records = (family) =>
    ['$d1850-1910', '$d1933-', '$d1933-2020', '$c(Singer)'].map((life, place) =>
      by(family + place, `${family}, John,${life}`),
    );

  test('are told apart by their dates, in one run or in several', async () => {
    await catalogue.import({ 'together.mrc': mrc(...records('Ash')) });
    for (const record of records('Elm')) await catalogue.import({ 'apart.mrc': mrc(record) });
    for (const family of ['Ash', 'Elm'])
      expect(await authors(family)).toEqual(['1850-1910 1', '1933-2020 2', 'Singer 1']);
  });

  test('a name without dates joins its only bearer, and neither of two', async () => {
    await catalogue.import({ 'oak.mrc': mrc(by('a', 'Oak, Jo.')) });
    await catalogue.import({ 'oak.mrc': mrc(by('b', 'Oak, Jo,$d1700-1750.'), by('c', 'Oak, Jo')) });
    expect(await authors('Oak')).toEqual(['1700-1750 3']);
    await catalogue.import({ 'oak.mrc': mrc(by('d', 'Oak, Jo,$d1900-'), by('e', 'Oak, Jo')) });
    expect(await authors('Oak')).toEqual(['1700-1750 3', '1900- 1', 'null 1']);
  });

  test('corrected dates move a book to the right person', async () => {
    await catalogue.import({
      'yew.mrc': mrc(by('f', 'Yew, Al,$d1800-1850'), by('g', 'Yew, Al,$d1800-1850')),
    });
    await catalogue.import({ 'yew.mrc': mrc(by('g', 'Yew, Al,$d1950-')) });
    expect(await authors('Yew')).toEqual(['1800-1850 1', '1950- 1']);
  });
});

test('editions, translations and readings share a work, and nothing else of that title and author does', async () => {
  const author = '100 1 $aMarsh, Edith,$d1901-1980.';
  const title = '245 14$aThe shoal';
  const records = {
    first: [author, title],
    reprint: [author, '240 10$aShoal', title],
    translation: [author, '240 14$aThe shoal.$lFrench', '245 13$aLe banc (shoal)'],
    reading: ['LDR nim a', author, title],
    film: ['LDR ngm a', author, title],
    remake: ['LDR ngm a', author, title],
    opera: ['LDR ncm a', `${author}$4aut`, title],
    play: [author, `${title} :$ba play in three acts.`],
    retelling: [author, `${title} /$cEdith Marsh ; retold by Ann Lee.`],
    another: [author, `${title} /$cEdith Marsh ; retold by Tom Roe.`],
    critical: [author, title, '600 10$aMarsh, Edith.$tShoal.'],
    selection: [author, '240 10$aShort stories.$kSelections', title],
    volume: [author, '240 14$aThe shoal.$lGerman', '245 14$aDie Bank (shoal).$n2'],
    story: [author, `${title} :$ba short story.`],
    pair: [author, '240 14$aThe shoal.$lDutch', '245 13$aDe bank (shoal) ; Eb'],
    double: [
      author,
      '240 14$aThe shoal',
      `${title} and The reef`,
      '700 1 $aMarsh, Edith.$tTale of the reef.',
    ],
    namesake: ['100 1 $aMarsh, Edith,$d1801-1880.', title],
  };
  await catalogue.import({
    'shoal.mrc': mrc(...Object.entries(records).map(([key, lines]) => [`001 ${key}`, ...lines])),
  });
  const works = {};
  for (const { sources, expression } of await books(
    'shoal',
    'sources { key } expression { work { id } }',
    editor,
  ))
    (works[expression.work.id] ??= []).push(sources[0].key);
  expect(
    Object.values<string[]>(works)
      .filter(({ length }) => length > 1)
      .map((keys) => keys.sort()),
  ).toEqual([['critical', 'first', 'reading', 'reprint', 'translation']]);
  expect(Object.keys(works)).toHaveLength(13);
});

test('importing again changes nothing, and a correction keeps each copy and the subjects of other editions', async () => {
  const edition = (key, ...lines) => [`001 ${key}`, '100 1 $aLee, Ann.', '245 10$aReefs', ...lines];
  const other = edition('r2', '650  0$aCorals.');
  const file = {
    'reefs.mrc': mrc(
      edition('r1', '650  0$aCorals.', '650  0$aCarols.', '852   $hA$p1', '852   $hB$p2'),
      other,
    ),
  };
  const state = async () =>
    (await books('reefs', 'items { nodes { id shelfMark } } expression { work { subjects { path } } }')).find(
      ({ items }) => items.nodes.length > 0,
    );
  await catalogue.import(file);
  const [before, snapshot] = [await state(), await catalogue.snapshot()];
  expect(await catalogue.import(file)).toMatchObject({ unchanged: 2 });
  expect(await catalogue.snapshot()).toEqual(snapshot);

  const corrected = mrc(edition('r1', '852   $hC$p3', '852   $hD$p2'), other);
  expect(await catalogue.import({ 'reefs.mrc': corrected })).toMatchObject({ updated: 1, unchanged: 1 });
  expect(await state()).toEqual({
    items: nodes(
      { id: before.items.nodes[1].id, shelfMark: 'D' },
      { id: expect.not.stringMatching(before.items.nodes[0].id), shelfMark: 'C' },
    ),
    expression: { work: { subjects: [{ path: 'Corals' }] } },
  });
});

test('a part finds its host in the same file', async () => {
  const part = ['LDR naa a', '001 p', '003 XX', '245 00$aReels', '773 0 $tDances$gp. 5-9$w(XX)h'];
  await catalogue.import({ 'parts.mrc': mrc(part, ['001 h', '245 00$aDances']) });
  expect(await books('reels', 'entryType pages host { title }')).toEqual([
    { entryType: 'INCOLLECTION', pages: '5-9', host: { title: 'Dances' } },
  ]);
});

test('an article of a UNIMARC or Koha file finds its host', async () => {
  await catalogue.import({
    'linked.mrc': mrc(
      ['LDR naa  ', '001 a', '200 1 $aGavottes', '463  0$1001FRBNF123456780000001$12001 $aDanses'],
      ['001 FRBNF123456780000001', '200 1 $aDanses bretonnes'],
      ['LDR nab a', '245 00$aGavottes again', '773 0 $031$tFolk', '999   $c32$d32'],
      ['LDR nas a', '245 00$aFolk review', '999   $c31$d31'],
    ),
  });
  expect(await books('gavottes', 'host { title }')).toEqual([
    { host: { title: 'Danses bretonnes' } },
    { host: { title: 'Folk review' } },
  ]);
});

test('Koha records are told apart by their own numbers, whatever 001 they came with', async () => {
  const record = (number, title, ...lines) => [
    ...lines,
    '100 1 $aKerr, Ida',
    `245 10$a${title} (kelp)`,
    `999   $c${number}$d${number}`,
  ];
  const counts = (...records) => catalogue.import({ 'koha.mrc': mrc(...records) });
  await counts(record(7, 'Drfit'), record(8, 'Wrack', '001 500'));
  expect(await counts(record(7, 'Drift'), record(9, 'Dulse', '001 500'))).toMatchObject({
    created: 1,
    updated: 1,
  });
  const otherLibrary = ['100 1 $aPike, Hal', '245 10$aBridges (kelp)', '999   $c7$d7'];
  expect(await counts(otherLibrary)).toMatchObject({ created: 1, updated: 0 });
  expect((await books('kelp', 'title')).map(({ title }) => title.split(' ')[0])).toEqual([
    'Bridges',
    'Drift',
    'Dulse',
    'Wrack',
  ]);
});

test('whatever is in another script is found', async () => {
  const pairs = [
    ['250', '$aIzd. vtoroe', '$aИздание исправленное'],
    ['260', '$aTver :$bVolna', '$aТверь :$bПрибой'],
    ['490', '$aMorskaia seriia', '$aМорская полка'],
    ['500', '$aS kartami.', '$aС вклейками.'],
    ['505', '$aOtliv -- Mel', '$aОтлив -- Мель'],
    ['650', '$aMaiaki', '$aМаяки'],
  ];
  const lines = pairs.flatMap(([tag, latin, other], n) => [
    `${tag} 0 $6880-1${n}${latin}`,
    `880 0 $6${tag}-1${n}${other}`,
  ]);
  await catalogue.import({ 'bereg.mrc': mrc(['245 00$aBereg', ...lines, '880 1 $6700-00$aЛоцманов, Пётр']) });
  for (const word of ['исправленное', 'Тверь', 'Прибой', 'полка', 'вклейками', 'Мель', 'Маяки', 'Лоцманов'])
    expect([word, await found(word)]).toEqual([word, ['Bereg']]);
});

test('whatever its fields hold, a record goes in, and once', async () => {
  const tags =
    '020 024 041 100 110 111 130 240 245 246 260 264 300 490 502 505 600 650 653 700 720 773 830 852 880';
  const text = fc.string({
    unit: fc.constantFrom(...'aB 19.,:;=/-[]()?𝄞\u0301\u0098', 'x'.repeat(700)),
    maxLength: 8,
  });
  const subfields = fc.array(fc.tuple(fc.constantFrom(...'aaabcdenptv246'), text), {
    minLength: 1,
    maxLength: 4,
  });
  const field = fc
    .tuple(fc.constantFrom(...tags.split(' ')), fc.constantFrom('10', '12', '01', ' 4'), subfields)
    .map(
      ([tag, indicators, pairs]) =>
        `${tag} ${indicators}${pairs.map((pair) => `$${pair.join('')}`).join('')}`,
    );
  const records = fc.sample(fc.array(field, { minLength: 6, maxLength: 12 }), { seed: 21, numRuns: 80 });
  const file = {
    'odd.xml': collection(...records.map((lines, key) => recordXml([`001 k${key}`, ...lines]))),
  };
  expect(await catalogue.import(file)).toMatchObject({ created: 80, failed: 0 });
  expect(await catalogue.import(file)).toMatchObject({ unchanged: 80 });
});

describe('MARCXML', () => {
  const novel = () => exported(catalogue, 'format=marcxml&title=high tide');

  test('has each fact in its field', async () => {
    const [{ id }] = await books('high tide', 'id');
    const { records } = await read(await novel());
    expect(records[0].content).toEqual([
      'LDR 00000nam a2200000uc 4500', `001 ${id}`, '003 Pressmark', expect.stringMatching(/^005 \d{14}\.0$/),
      '008 850320s1984    xx |||||||||||||||f|eng d', '020   $a0306406152', '041 1 $aeng$hrus',
      '100 1 $aVolkova, Anna$d1901-1980$4aut', '240 10$aPriliv',
      '245 14$aThe high tide$ba novel$cAnna Volkova ; translated by Tom Roe', '246 3 $aВысокий прилив', '250   $a2nd ed.',
      '264  1$aLondon$aBath$bHarbour Press$c1984', '300   $axi, 257 p. ; 21 cm.', '490 0 $aHarbour sea books$v4',
      '500   $aIncludes index.', '500   $aАнна Волкова', '505 0 $aSlackwater -- Flood', '520   $aLove & <loss>.', '650  4$aTides$xRussia$xFiction',
      '655  4$aSea stories', '700 1 $aRoe, Tom$4trl', '852   $aTown Library$hPG3476 .V6$p31', '852   $aTown Library$hPG3476 .V6$p32',
      '856 4 $uhttps://books.example/tide', `856 42$3Catalogue record$u${catalogue.address}/records/${id}`,
    ]); // prettier-ignore
  });

  test('makes no second record in the catalogue that it came from', async () => {
    expect(await catalogue.import({ 'export.xml': await novel() })).toMatchObject({ read: 1, unchanged: 1 });
  });

  test('is marc21 in OAI-PMH', async () => {
    const [{ id }] = await books('high tide', 'id');
    const { xml } = await harvester(catalogue.address).ask({
      verb: 'GetRecord',
      metadataPrefix: 'marc21',
      identifier: identifierOf(id),
    });
    expect(xml).toContain('<metadata><record xmlns="http://www.loc.gov/MARC21/slim"');
    expect((await read(xml)).records[0].content).toEqual((await read(await novel())).records[0].content);
  });
});
