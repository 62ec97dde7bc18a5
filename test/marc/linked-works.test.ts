import fc from 'fast-check';
import { readContentsLine } from '../../src/values/contents-lines';
import { newCatalogue, sharedCatalogue } from '../support/catalogue';
import { exported } from '../support/exports';
import { fixed, mrc } from './records';

let editor;
const catalogue = sharedCatalogue(async (made) => (editor = await made.editor()));

let count = 0;
const book = (author, title, ...lines) => [
  `001 r${++count}`,
  ...(lines.some((line) => line.startsWith('008')) ? [] : [fixed(String(1900 + count), 'eng', '1')]),
  `100 1 $a${author}`,
  `245 10$a${title}`,
  ...lines,
];
const stories = (author, title, contents, ...lines) =>
  book(author, title, fixed(String(1950 + count), 'eng', 'j'), `505 0 $a${contents}`, ...lines);
const add = async (...records) =>
  expect(await catalogue.import({ [`${++count}.mrc`]: mrc(...records) })).toMatchObject({ failed: 0 });

const WORK = `id label manifestations { totalCount } relations { relationType reason relatedWork { label } }
  appearances(filter: { isWhole: false }) { nodes { reason manifestation { id label } } }`;
const worksBy = async (author, viewer = catalogue) =>
  (
    await viewer.query(
      `query ($author: String) { works(filter: { author: $author }, orderBy: TITLE) { nodes { ${WORK} } } }`,
      { author },
    )
  ).works.nodes;
const printedIn = async (author, viewer?) =>
  Object.fromEntries(
    (await worksBy(author, viewer)).map(({ label, appearances }) => [
      label,
      appearances.nodes.map(({ manifestation }) => manifestation.label).sort(),
    ]),
  );
const editionCounts = async (author) =>
  (await worksBy(author)).map(({ manifestations }) => manifestations.totalCount).sort();

describe('contained works', () => {
  test('a story is one work in all the books that print it, and a preface is none', async () => {
    await add(
      stories('Marsh, Edith', 'Harbour lights', 'Preface -- The ferryman -- Slack water.'),
      stories('Roe, Tom', 'Coastal voices', 'The ferryman / Edith Marsh -- Low tide / Tom Roe.'),
      book(
        'Marsh, Edith',
        'Evening omnibus',
        '700 12$aMarsh, Edith.$tSlack water.',
        '700 12$aMarsh, Edith.$tThe ferryman.',
      ),
    );
    expect(await printedIn('Marsh')).toEqual({
      'Evening omnibus': [],
      'Harbour lights': [],
      'Slack water': ['Evening omnibus', 'Harbour lights'],
      'The ferryman': ['Coastal voices', 'Evening omnibus', 'Harbour lights'],
    });
  });

  test('an export, imported again, makes no further works', async () => {
    await add(
      book(
        'Marsh, Edith',
        'Writing stories',
        fixed('1980', 'eng', '0'),
        '505 0 $aFinding ideas -- Building character.',
      ),
    );
    const before = await worksBy('Marsh');
    await catalogue.import({ 'own.xml': await exported(catalogue, 'format=marcxml') });
    expect(await worksBy('Marsh')).toEqual(before);
    const other = await newCatalogue();
    await other.import({ 'own.xml': await exported(catalogue, 'format=marcxml') });
    const labels = before.map(({ label }) => label);
    expect((await worksBy('Marsh', other)).map(({ label }) => label)).toEqual(labels);
    await other.close();
  });

  test('undoing a run takes its links and its works away, and gives an earlier collection its story back', async () => {
    await add(stories('Wren, Ida', 'Dusk', 'The long portage -- Reeds.'));
    const before = await printedIn('Wren');
    await add(
      book('Wren, Ida', 'The long portage'),
      stories('Wren, Ida', 'Dawn', 'Reeds -- The heron.'),
      book('Yew, Jo', 'Portage again', '787 08$iSequel to:$aWren, Ida.$tThe long portage'),
    );
    const { importRuns } = await editor.query('{ importRuns(first: 1) { nodes { id } } }');
    expect(await editor.mutate('importRunUndo', importRuns.nodes[0], 'spared { reason }')).toMatchObject({
      spared: [],
    });
    expect([await printedIn('Wren'), await worksBy('Yew')]).toEqual([before, []]);
  });

  test('the chapters of a study stay headings', async () => {
    await add(
      book(
        'Quill, Ada',
        'Tides explained',
        fixed('1970', 'eng', '0'),
        '505 0 $aThe moon -- The sun -- Estuaries.',
      ),
    );
    expect(await printedIn('Quill')).toEqual({ 'Tides explained': [] });
  });

  test.each([
    ['Reed', 'The salt marsh :$ba novel', '300   $a900 p.', 1],
    ['Rush', 'The salt marsh', '300   $a200 p.', 1],
    ['Sedge', 'The salt marsh', '300   $a900 p.', 4],
  ])('%s: three lines in the fiction "%s" with %s give %i works', async (name, title, extent, count) => {
    await add(
      book(`${name}, Jo`, title, extent, '505 0 $aThe old buccaneer -- The sea cook -- The stockade.'),
    );
    expect(await worksBy(name)).toHaveLength(count);
  });

  test('initials and a title of honour in a line mean the person that the catalogue has', async () => {
    await add(book('Tern, Robert Louis', 'Skerries'));
    await add(stories('Roe, Tom', 'Bird tales', 'The egg / R.L. Tern -- The nest / Sir Robert Louis Tern.'));
    const { agents } = await catalogue.query(
      '{ agents(filter: { name: "Tern" }) { nodes { label works { totalCount } } } }',
    );
    expect(agents.nodes).toEqual([{ label: 'Robert Louis Tern', works: { totalCount: 3 } }]);
  });

  test('a story that nothing public leads to is hidden, and comes back with its book', async () => {
    await add(
      stories('Gull, Jo', 'Cliff tales', 'The ledge / Ann Petrel -- The updraught.'),
      book('Gull, Jo', 'On Petrel', '600 10$aPetrel, Ann.$tThe long dive.'),
    );
    const petrel = async () => (await worksBy('Petrel')).map(({ label }) => label);
    const [tales, study] = await worksBy('Gull');
    const show = async (visibility) => {
      for (const { id } of [tales, study]) await editor.edit('recordSetVisibility', { id, visibility });
    };
    await show('HIDDEN');
    expect(await catalogue.query('{ agents(filter: { name: "Petrel" }) { totalCount } }')).toEqual({
      agents: { totalCount: 0 },
    });
    expect([await petrel(), await worksBy('Gull')]).toEqual([[], []]);
    await show('PUBLIC');
    expect(await petrel()).toEqual(['The ledge', 'The long dive']);

    const [ledge] = await worksBy('Petrel');
    await editor.edit('manifestationUpdate', {
      id: ledge.appearances.nodes[0].manifestation.id,
      input: { contents: [{ heading: 'The ledge' }] },
    });
    expect(await petrel()).toEqual(['The long dive']);
  });

  test('undoing a run removes a book that a later run only linked', async () => {
    await add(book('Auk, Jo', 'North ferry ;$bSouth ferry'));
    const { importRuns } = await editor.query('{ importRuns(first: 1) { nodes { id } } }');
    await add(book('Auk, Jo', 'South ferry'));
    await editor.mutate('importRunUndo', importRuns.nodes[0], 'deletedCount');
    expect(await printedIn('Auk')).toEqual({ 'South ferry': [] });
  });

  test('a later edition of a contained novel joins the work that the omnibus made', async () => {
    await add(book('Vane, Iris', 'Winter ferry ;$bSummer bridge /$cIris Vane.'));
    await add(book('Vane, Iris', 'Summer bridge'));
    const works = (await worksBy('Vane')).filter(({ label }) => label === 'Summer bridge');
    expect(works).toMatchObject([
      {
        manifestations: { totalCount: 1 },
        appearances: { nodes: [{ reason: 'The title page names it beside other works.' }] },
      },
    ]);
  });

  test('the stories of a hidden book are hidden with it', async () => {
    await add(stories('Hush, Nora', 'Private printing', 'The locked attic -- Burnt letters.', '942   $n1'));
    expect(Object.keys(await printedIn('Hush', editor))).toHaveLength(3);
    expect(await printedIn('Hush')).toEqual({});
  });

  test('a line gives its title without the numbers and times around it', () => {
    const title = fc.constantFrom('The ferryman', 'Slack water', 'Mr. Quill goes to sea', 'Прилив');
    const before = fc.constantFrom('', '12. ', 'v. 2. ', 'IV. ', 'Contents: ');
    const after = fc.constantFrom(
      '',
      '.',
      ' (3:10)',
      ' [1931].',
      '. ©1954',
      ', p. 13',
      ' (p. 1-12)',
      ' ... 45',
      ' : a comedy in four acts',
      ' / Edith Marsh',
      ' (1876) / Edith Marsh',
    );
    fc.assert(
      fc.property(before, title, after, (...parts) => {
        expect(readContentsLine(parts.join(''))?.title).toBe(parts[1]);
      }),
      { seed: 505 },
    );
  });
});

describe('derived works', () => {
  const relationsOf = async (author) =>
    (await worksBy(author)).flatMap(({ relations }) =>
      relations.map(({ relationType, relatedWork }) => `${relationType} ${relatedWork.label}`),
    );

  test.each([
    ['Ash', '700 1 $iAbridgement of (work):$aLund, Per.$tThe salt road.', 'ABRIDGEMENT_OF'],
    ['Birch', '787 08$iSequel to:$aLund, Per.$tThe salt road', 'SEQUEL_TO'],
    ['Cedar', '600 10$aLund, Per.$tThe salt road.', 'ABOUT'],
    ['Elm', '500   $aBased on the novel "The salt road" by Per Lund.', 'ADAPTED_FROM'],
  ])('%s: %s', async (name, field, type) => {
    await add(book(`${name}, Jo`, `Beyond the ${name} road`, field));
    expect(await relationsOf(name)).toEqual([`${type} The salt road`]);
  });

  test('the page of the source groups them', async () => {
    await add(book('Lund, Per', 'The salt road'));
    const [source, ...others] = await worksBy('Lund');
    expect(others).toEqual([]);
    const page = await (
      await fetch(`${catalogue.address}/records/${source.id}`, { headers: { accept: 'text/html' } })
    ).text();
    expect(page).toMatch(
      /Adapted as.*Elm road.*Abridged as.*Ash road.*Continued by.*Birch road.*About this work.*Cedar road/s,
    );
  });

  test('a note finds its source when that comes in a later run', async () => {
    await add(book('Fir, Jo', 'North again', '500   $aSequel to: Northward bound.'));
    expect(await relationsOf('Fir')).toEqual([]);
    await add(book('Fir, Jo', 'Northward bound'));
    expect(await relationsOf('Fir')).toEqual(['SEQUEL_TO Northward bound']);
  });

  test('a statement of responsibility names the source', async () => {
    await add(
      book('Gorse, Jim', 'The carrier :$ba play /$cby Jim Gorse ; adapted from The salt road by Per Lund.'),
    );
    expect(await relationsOf('Gorse')).toEqual(['ADAPTED_FROM The salt road']);
  });

  test('a link that an editor removes stays away', async () => {
    const [{ id }] = await worksBy('Cedar');
    await editor.query(
      `mutation ($id: ID!) { workUpdate(id: $id, input: { relations: [] }) { __typename } }`,
      { id },
    );
    await add(book('Cedar, Jo', 'Beyond the Cedar road', '600 10$aLund, Per.$tThe salt road.'));
    expect(await editionCounts('Cedar')).toEqual([2]);
    expect(await relationsOf('Cedar')).toEqual([]);
  });

  test('two works that each claim to follow the other make no cycle', async () => {
    await add(
      book('Oak, Jo', 'First light', '787 08$iSequel to:$aOak, Jo.$tLast light'),
      book('Oak, Jo', 'Last light', '787 08$iSequel to:$aOak, Jo.$tFirst light'),
    );
    expect(await relationsOf('Oak')).toHaveLength(1);
  });
});

describe('UNIMARC', () => {
  const livre = (surname, title, ...lines) => [
    'LDR nam  ',
    `001 r${++count}`,
    `200 1 $a${title}`,
    `700  1$a${surname}$bLéa`,
    ...lines,
  ];

  test('464, 423 and 327 lead to the works in a book', async () => {
    await add(
      livre('Marin', 'Récits du large', '464  1$tLe passeur', '464  1$aBrume, Paul$tLa vigie'),
      livre('Marin', 'Le passeur', '423  1$12001 $aMorte-eau$1700 1$aMarin$bLéa'),
      livre('Marin', 'Trois nouvelles', '327 1 $aLe passeur$aMorte-eau$aLe jusant'),
    );
    expect(await printedIn('Brume')).toEqual({ 'La vigie': ['Récits du large'] });
    expect(await printedIn('Marin')).toMatchObject({ 'Morte-eau': ['Le passeur', 'Trois nouvelles'] });
  });

  test.each([
    ['Aune', '604   $aLund, Per$tThe salt road', 'ABOUT', '300   $aIndex'],
    ['Buis', '600  1$aLund$bPer$f1901-1980$tThe salt road', 'ABOUT', '300   $aIndex'],
    ['Charme', '470  1$12001 $aThe salt road$1700 1$aLund$bPer', 'ABOUT', '300   $aIndex'],
    ['Frêne', '488  1$aLund, Per$tThe salt road', 'ADAPTED_FROM', '205   $aAdaptation en bande dessinée'],
  ])('%s: %s', async (name, field, relationType, other) => {
    await add(livre(name, `La route de ${name}`, other, field));
    expect(await worksBy(name)).toMatchObject([
      { relations: [{ relationType, relatedWork: { label: 'The salt road' } }] },
    ]);
    expect((await worksBy('Lund')).filter(({ label }) => label === 'The salt road')).toHaveLength(1);
  });
});

describe('editions that say it differently', () => {
  test.each([
    ['Gale', 'The lighthouse keeper', 'The lighthouse keepers', [2]],
    ['Hale', 'The chemistry of nitrate', 'The chemistry of nitrite', [1, 1]],
    ['Kale', 'The ferry', 'The ferrys', [1, 1]],
    ['Pale', 'The drowned bell', 'The drowned bell and other stories', [2]],
    ['Vale', 'The drowned bell :$ba novel', 'The drowned bell and other stories', [1, 1]],
  ])('%s: %s, and then %s', async (name, first, second, counts) => {
    await add(book(`${name}, Jo`, first));
    await add(book(`${name}, Jo`, second));
    expect(await editionCounts(name)).toEqual(counts);
  });

  test('an omnibus with the uniform title of its first novel is not that novel', async () => {
    await add(book('Jale, Jo', 'Ebb'), book('Jale, Jo', 'Ebb ; [and], Flood tide', '240 10$aEbb'));
    expect(await printedIn('Jale')).toMatchObject({
      Ebb: ['Ebb ; [and], Flood tide'],
      'Flood tide': ['Ebb ; [and], Flood tide'],
    });
  });

  test('a uniform title outweighs two subtitles', async () => {
    await add(
      book('Tale, Jo', 'Ebb :$bthe years at sea', '240 10$aEbb'),
      book('Tale, Jo', 'Ebb :$bmemories of a pilot', '240 10$aEbb'),
    );
    expect(await editionCounts('Tale')).toEqual([2]);
  });

  test('editions without a subtitle go with one that nearly all others have', async () => {
    const subtitles = [...Array(3).fill(' :$bthe years at sea'), ' :$bmemories of a pilot', ''];
    await add(...subtitles.map((subtitle) => book('Yale, Jo', `Ebb${subtitle}`)));
    expect(await editionCounts('Yale')).toEqual([1, 4]);
  });

  test.each([
    ['Bale', [240, 250, 260, 230], [5]],
    ['Cale', [30, 32], [1, 2]],
    ['Dale', [240, 250, 30], [1, 3]],
    ['Fale', [240, 250, 900], [1, 3]],
  ])(
    '%s: a collection of 245 pages, and editions of %j that do not say what they are',
    async (name, pages, counts) => {
      const edition = (length, ...lines) =>
        book(`${name}, Jo`, 'The drowned bell', `300   $a${length} p.`, ...lines);
      await add(edition(245, '240 10$aShort stories.$kSelections'));
      await add(...pages.map((length) => edition(length)));
      expect(await editionCounts(name)).toEqual(counts);
    },
  );

  test('collections of the same works are one under any title, and another choice is not', async () => {
    const collection = (title, ...works) =>
      book('Male, Jo', title, ...works.map((work) => `700 12$aMale, Jo.$t${work}.`));
    await add(collection('Three tides', 'Neap', 'Spring flood', 'Slack water'));
    await add(
      collection('Trois marées', 'Slack water', 'Neap', 'Spring flood'),
      collection('Other tides', 'Neap', 'Spring flood', 'Undertow'),
    );
    expect(await editionCounts('Male')).toEqual([0, 0, 0, 0, 1, 2]);
  });

  test('the editions of a film join by its director, and a remake stays apart', async () => {
    const film = (...lines) => ['LDR ngm a', `001 r${++count}`, '245 14$aThe long ebb', ...lines];
    await add(
      film(
        '130 0 $aLong ebb (Motion picture : 1971)',
        '700 1 $aNale, Jo,$efilm director.',
        '700 1 $aRoy, Luc,$ecomposer.',
      ),
    );
    await add(
      film('100 1 $aLund, Per.', '700 1 $aNale, Jo.$4drt'),
      film('100 1 $aLund, Per.', '700 1 $aRale, Jo.$4drt'),
    );
    const { works } = await catalogue.query(
      '{ works(filter: { title: "long ebb" }) { nodes { manifestations { totalCount } } } }',
    );
    expect(works.nodes.map(({ manifestations }) => manifestations.totalCount).sort()).toEqual([1, 2]);
  });

  test('two addresses of one authority keep a title apart, and those of two authorities do not', async () => {
    const named = (name, address) => book(name, 'Ebb', `240 10$aEbb$0${address}`);
    await add(named('Wale, Jo', 'https://works.example/1'), named('Wale, Jo', 'https://works.example/2'));
    await add(named('Zale, Jo', 'https://works.example/3'), named('Zale, Jo', '(Other)4'));
    expect([await editionCounts('Wale'), await editionCounts('Zale')]).toEqual([[1, 1], [2]]);
  });

  test('an address in the uniform title joins two titles', async () => {
    await add(book('Sale, Jo', 'Ebb', '240 10$aEbbe$0https://works.example/7'));
    await add(book('Sale, Jo', 'Reflux', '240 10$aLavvann$0https://works.example/7'));
    expect(await editionCounts('Sale')).toEqual([2]);
  });
});
