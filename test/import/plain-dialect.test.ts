import { catalogueForEach } from '../support/catalogue';

const catalogue = catalogueForEach();
const entry = (key, fields, type = 'BOOK') =>
  `@${type}(\n\t${key},\n${Object.entries(fields)
    .map(([name, value]) => `\t${name} = {${value}},\n`)
    .join('')}\tadded_on = {2020-02-03}\n)\n`;
const namesOf = async (name) => {
  const { agents } = await catalogue.query(
    `{ agents(filter: { name: "${name}" }) { nodes { names { name nameKind } } } }`,
  );
  return agents.nodes.map(({ names }) => names.map(({ name, nameKind }) => `${nameKind} ${name}`));
};

test('it is recognised without a flag, and its values are plain text', async () => {
  await catalogue.import(
    `Some remarks (by a@b).\n${entry('k', {
      author: 'Anna de Vries | Tom Oak',
      title: 'Song and Dance: 100% $5 & $6 -- a_b ~ #1 @home\n\t\t(second line)',
      location: 'Leith | Bath',
      publisher: 'Salt and Sons',
      year: '1887',
      month: '10-11',
      langid: 'english',
      keywords: 'reel: long | jig',
      note: 'See [other_key] and _this_.',
      catalogue: 'A:1 | B:2',
      url: '/books/k | https://x.example',
    })}`,
  );
  expect(
    await catalogue.entry(
      'k',
      'title credits { agent { familyName } } places publishers { creditedAs } date { edtf } tags { path } information identifiers { value } urls addedOn',
    ),
  ).toEqual({
    title: 'Song and Dance: 100% $5 & $6 -- a_b ~ #1 @home (second line)',
    credits: [{ agent: { familyName: 'de Vries' } }, { agent: { familyName: 'Oak' } }],
    places: ['Leith', 'Bath'],
    publishers: [{ creditedAs: 'Salt and Sons' }],
    date: { edtf: '1887-10/1887-11' },
    tags: [{ path: 'reel: long' }, { path: 'jig' }],
    information: 'See [other_key] and _this_.',
    identifiers: [{ value: 'A:1' }, { value: 'B:2' }],
    urls: ['https://x.example'],
    addedOn: '2020-02-03',
  });
});

test('parentheses alone are still BibTeX', async () => {
  await catalogue.import(String.raw`@book(k, author={Ash, A. and Beech, B.}, title={Caf\'e})`);
  expect(await catalogue.entry('k', 'title credits { creditedAs }')).toEqual({
    title: 'Café',
    credits: [{ creditedAs: 'A. Ash' }, { creditedAs: 'B. Beech' }],
  });
});

test('a manuscript gets a label, an uncertain date and its copy, without what is not for the public', async () => {
  await catalogue.import(
    entry(
      'k',
      {
        incipit: 'First take hands',
        year: '1640?',
        library: 'Town Library',
        library_location: 'Bath',
        library_code: 'MS 4',
        provenance: 'A secret gift',
        filename: 'scans/4.pdf',
      },
      'UNPUBLISHED',
    ),
  );
  expect(
    await catalogue.entry(
      'k',
      'title label date { uncertain } items { nodes { label code city shelfMark provenance originalPath } }',
    ),
  ).toEqual({
    title: null,
    label: 'First take hands',
    date: { uncertain: true },
    items: {
      nodes: [
        {
          label: 'Town Library, MS 4',
          code: null,
          city: 'Bath',
          shelfMark: 'MS 4',
          provenance: null,
          originalPath: null,
        },
      ],
    },
  });
  expect(await catalogue.database.rows('SELECT provenance, original_path FROM archival_unit')).toEqual([
    { provenance: 'A secret gift', original_path: 'scans/4.pdf' },
  ]);
});

test.each([['together'], ['one by one']])(
  'an original name joins an author to their translations, imported %s',
  async (how) => {
    const files = {
      'a.bib': entry('ru', {
        author: 'Поль Мартен',
        origauthor: 'Paul Martin',
        title: 'Вальс в Париже',
        translator: 'И. Петрова',
        langid: 'russian',
        origlanguage: 'french',
      }),
      'b.bib': entry('fr', { author: 'Paul Martin', title: 'La valse à Paris' }),
    };
    for (const run of how === 'together'
      ? [files]
      : Object.entries(files).map(([name, text]) => ({ [name]: text })))
      await catalogue.import(run);
    expect(await namesOf('Martin')).toHaveLength(1);
    for (const author of ['Paul Martin', 'мартен'])
      expect(await catalogue.keysFound({ author })).toEqual(['fr', 'ru']);
    expect(
      await catalogue.entry(
        'ru',
        'credits { role creditedAs } expression { language work { originalLanguage } }',
      ),
    ).toEqual({
      credits: [
        { role: 'AUTHOR', creditedAs: 'Поль Мартен' },
        { role: 'TRANSLATOR', creditedAs: 'И. Петрова' },
      ],
      expression: { language: 'ru', work: { originalLanguage: 'fr' } },
    });
  },
);

test('of several authors, a name goes to the one it evidently fits, or stays findable on the record', async () => {
  await catalogue.import(
    entry('k', {
      author: 'Иван Петров | Оскар Линдт',
      origauthor: 'Oscar Lindt',
      pseudo_author: 'Zephyr',
      title: 'T',
    }),
  );
  expect(await namesOf('Lindt')).toEqual([['PREFERRED Оскар Линдт', 'ORIGINAL Oscar Lindt']]);
  expect(await namesOf('Zephyr')).toEqual([]);
  expect(await catalogue.keysFound({ author: 'Zephyr' })).toEqual(['k']);
});

test('a shared pseudonym or an unlike variant does not make two people one', async () => {
  await catalogue.import(
    entry('a', { author: 'Ann Ash', pseudo_author: 'Zephyr', altauthor: 'Carl Cedar', title: 'A' }) +
      entry('b', { author: 'Bob Beech', pseudo_author: 'Zephyr', title: 'B' }) +
      entry('c', { author: 'Carl Cedar', title: 'C' }),
  );
  expect(await namesOf('Zephyr')).toHaveLength(2);
  expect(await catalogue.keysFound({ author: 'Ann Ash' })).toEqual(['a']);
});

test('two names that are each given as a variant of the other are one person', async () => {
  await catalogue.import(
    entry('a', { author: 'Ann Ash', altauthor: 'Ann Oak', title: 'A' }) +
      entry('b', { author: 'Ann Oak', altauthor: 'Ann Ash', title: 'B' }),
  );
  expect(await namesOf('Ann')).toEqual([['PREFERRED Ann Ash', 'VARIANT Ann Oak']]);
});

test('a pseudonym may be all that is known', async () => {
  await catalogue.import(entry('k', { pseudo_author: 'Saltatrix', title: 'T' }));
  expect(await namesOf('Saltatrix')).toEqual([['PSEUDONYM Saltatrix']]);
});

test('entries that differ in their serial number are different works', async () => {
  await catalogue.import(
    [1, 2]
      .map((n) =>
        entry(`k${n}`, { author: 'Ann Ash', title: 'Bath Reels', series: 'Bath Reels', serial_number: n }),
      )
      .join(''),
  );
  const { works } = await catalogue.query('{ works { nodes { label } } }');
  expect(works.nodes.map(({ label }) => label).sort()).toEqual(['Bath Reels, no. 1', 'Bath Reels, no. 2']);
});

test('a variant that differs only in accents is that author’s, though a relative resembles it too', async () => {
  await catalogue.import(
    entry('k', { title: 'Steps', author: 'Dario Kovac | Ria Kovač', altauthor: 'Dario Kovač' }),
  );
  expect(await catalogue.entry('k', 'otherNames')).toEqual({ otherNames: [] });
});
