import { sharedCatalogue } from '../support/catalogue';

let editor;
const catalogue = sharedCatalogue(async (made) => {
  editor = await made.editor();
  // More than are read from the index of titles.
  const poets = Array.from(
    { length: 210 },
    (_, n) => `@book{p${n}, author={{Poet ${n}}}, title={Poems}, year=1900}`,
  );
  await made.import(`
    @book{salt, author={Marsh, Édith}, title={The Salt Road}, subtitle={A history}, year=1901, isbn={0-306-40615-2}}
    @book{sel, author={Marsh, Édith}, title={La Route du sel}, origtitle={The Salt Road}, year=1905, translator={Roy, Anne}}
    @book{tides, author={Moor, Tom}, title={Tide Tables: the north coast}, volume=1, edition=2, year=1930}
    @book{knots, title={A Guide to Harbour Knots}, year=1950}
    @book{reels, editor={Fen, Ada}, title={Harbour Reels}, year=1960, isbn={9780261102217}}
    @incollection{jig, author={Weir, Al}, title={On the Jig}, booktitle={Harbour Reels}, year=1960, isbn={9780261102217}}
    @book{long, author={Reed, Jo}, title={${'Very long words '.repeat(12)}(${'and more of them '.repeat(5)})}, year=1770}
    @book{lost, author={Doyle, Arthur Conan}, title={The Lost World}, year=1912}
    @book{white, author={Conan Doyle, Arthur}, title={The White Company}, year=1891}
    ${poets.join('\n')}`);
});

const QUERY = `query ($input: LikelyMatchesInput!) { likelyMatches(input: $input) {
  manifestations { reason manifestation { citationKey } } works { reason work { label } } } }`;
const matches = async (input) => (await editor.query(QUERY, { input })).likelyMatches;
const by = (name) => [{ name }];
const salt = { title: 'Salt road', subtitle: 'a history', authors: by('Edith Marsh'), date: '1901' };
const tides = { title: 'Tide tables', authors: by('Tom Moor'), date: '1930' };

test.each([
  [{ isbn: 'ISBN 978-0-306-40615-7' }, 'salt: It has the same ISBN.'],
  [{ isbn: '0306406152', title: 'Pepper' }, 'salt: It has the same ISBN, but another title.'],
  [{ isbn: '0261102214' }, 'reels: It has the same ISBN.'],
  [{ isbn: '0261102214', entryType: 'INCOLLECTION', title: 'On the Reel' }, ''],
  [salt, 'salt: It has the same title, author and year.'],
  [
    { ...salt, title: 'THE SALT-ROAD: A History', subtitle: '' },
    'salt: It has the same title, author and year.',
  ],
  [{ ...salt, subtitle: null }, 'salt: It has the same title, author and year, but also a subtitle.'],
  [{ ...salt, authors: by('Marsh, E.'), date: '[1901?]' }, 'salt: It has the same title, author and year.'],
  [{ ...salt, authors: by('Marsh Edith'), date: '190X' }, 'salt: It has the same title, author and period.'],
  [{ ...salt, isbn: '9780140449136' }, 'salt: It has the same title, author and year, but another ISBN.'],
  [{ ...salt, subtitle: 'a cookery book' }, ''],
  [{ ...salt, authors: by('Ellen Marsh') }, ''],
  [{ ...salt, date: '1902' }, ''],
  [{ ...salt, title: 'Salt', subtitle: null }, ''],
  [{ ...tides, edition: '2nd ed.' }, 'tides: It has the same title, author and year, but also a subtitle.'],
  [{ ...tides, edition: '3' }, ''],
  [{ ...tides, volume: '2' }, ''],
  [{ title: 'Guide to harbour knots', date: '1950' }, 'knots: It has the same title and year.'],
  [{ title: 'Poems', date: '1900' }, ''],
  [
    { title: 'Poems', date: '1900', authors: by('Poet 209') },
    'p209: It has the same title, author and year.',
  ],
  [
    { title: 'Very long words '.repeat(12), date: '1770', authors: by('Jo Reed') },
    'long: It has the same title, author and year, but also a subtitle.',
  ],
  [{}, ''],
  [
    {
      isbn: '978-0',
      title: `%_\\'\0`,
      date: '19',
      authors: [{ name: ' ' }, { agentId: 'x' }],
      exceptId: 'x',
    },
    '',
  ],
])('the manifestations that match %j', async (input, expected) => {
  const { manifestations } = await matches(input);
  expect(
    manifestations.map(({ manifestation, reason }) => `${manifestation.citationKey}: ${reason}`).join(),
  ).toBe(expected);
});

test.each([
  [{ ...salt, date: '1999' }, 'The Salt Road: It is by the same author, and has the same title.'],
  [
    { ...salt, title: 'Route du sel', subtitle: null },
    'The Salt Road: It is by the same author, and is also known by this title.',
  ],
  [
    { ...salt, title: 'Die Salzstraße', originalTitle: 'The salt road' },
    'The Salt Road: It is by the same author, and has the original title.',
  ],
  [
    { title: 'A guide to harbour knots' },
    'A Guide to Harbour Knots: It names no author either, and has the same title.',
  ],
  ...['The Lost World', 'The White Company'].flatMap((title) =>
    ['Conan Doyle', 'Sir Arthur Conan Doyle', 'Sir A. Doyle'].map((name): [object, string] => [
      { title, authors: by(name) },
      `${title}: It is by the same author, and has the same title.`,
    ]),
  ),
  [{ title: 'The Lost World', authors: by('Adrian Conan Doyle') }, ''],
  [{ title: 'The Lost World' }, 'The Lost World: It has the same title.'],
  [{ title: 'Poems' }, ''],
  [{ ...salt, authors: by('Tom Moor') }, ''],
  [{ ...tides, subtitle: 'the south coast' }, ''],
  [{ ...tides, volume: '2' }, ''],
])('the works that match %j', async (input, expected) => {
  const { works } = await matches(input);
  expect(works.map(({ work, reason }) => `${work.label}: ${reason}`).join()).toBe(expected);
});

test('the record that is being edited is no match for itself', async () => {
  const { id } = await catalogue.entry('salt', 'id');
  expect(await matches({ ...salt, exceptId: id })).toEqual({ manifestations: [], works: [] });
});

test('only editors may ask, and text of an absurd length is refused', async () => {
  const codeFor = async (client, input) => (await client.request(QUERY, { input })).errors[0].extensions.code;
  expect(await codeFor(catalogue, salt)).toBe('UNAUTHENTICATED');
  expect(await codeFor(await catalogue.signedIn('CONTRIBUTOR'), salt)).toBe('FORBIDDEN');
  expect(await codeFor(editor, { authors: by('x'.repeat(10_001)) })).toBe('BAD_USER_INPUT');
});

describe('warnings', () => {
  const save = async (name, args, record = 'manifestation') => {
    const payload = await editor.mutate(
      name,
      args,
      `saved: ${record} { id } warnings { field message record { id } }`,
    );
    return { id: payload.saved.id, warnings: payload.warnings };
  };
  const addBook = (input) => save('bookCreate', { input });
  const parentsOf = async (id) =>
    (await editor.read('Manifestation', id, 'expression { id work { id } }')).expression;
  const warning = (field, id, message) => ({
    field: field && ['input', field],
    message: `The catalogue already has ${message}`,
    record: { id },
  });

  test('a book that the catalogue has, even hidden, is saved with a warning that links to it', async () => {
    const book = { title: 'Gull Island', authors: by('Shaw, Una'), date: '1970' };
    const isbn = (value) => [{ scheme: 'isbn', value }];
    const first = await addBook({ ...book, identifiers: isbn('0-19-852663-6'), visibility: 'HIDDEN' });
    expect(first.warnings).toEqual([]);
    const second = await addBook({ title: 'Gull island', identifiers: isbn('9780198526636') });
    expect(second.warnings).toEqual([
      warning('identifiers', first.id, '"Gull Island" (1970). It has the same ISBN and title.'),
    ]);
    const third = await addBook({ ...book, authors: by('U. Shaw') });
    expect(third.warnings).toEqual([
      warning('title', first.id, '"Gull Island" (1970). It has the same title, author and year.'),
    ]);
    const fourth = await addBook(book);
    expect(fourth.warnings).toEqual(third.warnings);
    for (const { id } of [first, third, fourth])
      await editor.edit('recordDelete', { id: (await parentsOf(id)).work.id, withDescendants: true });
    expect((await addBook(book)).warnings).toEqual([]);
  });

  test('a second work is warned of, and a new edition of the first is not', async () => {
    const book = { title: 'Beacon Hill', authors: by('Ivo Lark'), date: '1980' };
    const first = await addBook(book);
    const { id: expressionId, work } = await parentsOf(first.id);
    expect((await addBook({ title: book.title, date: '1990', workId: work.id })).warnings).toEqual([]);
    const again = warning(
      'title',
      work.id,
      'the work "Beacon Hill". It is by the same author, and has the same title.',
    );
    const contributions = [{ name: 'Lark, Ivo', role: 'AUTHOR' }];
    const added = await save('workCreate', { input: { title: book.title, contributions } }, 'work');
    expect(added.warnings).toEqual([again]);
    await editor.edit('recordDelete', { id: added.id });
    expect((await addBook({ ...book, date: '1985' })).warnings).toEqual([again]);

    const twin = warning(null, first.id, '"Beacon Hill" (1980). It has the same title, author and year.');
    const { id, warnings } = await save('manifestationCreate', { input: { expressionId, date: '1980' } });
    expect(warnings).toEqual([twin]);
    const update = async (input) => (await save('manifestationUpdate', { id, input })).warnings;
    expect(await update({ pageCount: 90 })).toEqual([]);
    expect(await update({ date: 'May 1980' })).toEqual([twin]);
    await editor.edit('recordMarkDifferent', { id: first.id, otherId: id });
    expect(await update({ date: 'June 1980' })).toEqual([]);
  });

  test('a title alone, or a part of a name, is too little for a warning', async () => {
    expect((await addBook({ title: 'The Lost World' })).warnings).toEqual([]);
    expect((await addBook({ title: 'The White Company', authors: by('Conan Doyle') })).warnings).toEqual([]);
  });

  test('an agent with the name of another is warned of, unless their dates differ', async () => {
    const addAgent = (input) => save('agentCreate', { input }, 'agent');
    const first = await addAgent({ name: 'Nora Quay', dates: '1870-1932' });
    expect(first.warnings).toEqual([]);
    const other = await addAgent({ name: 'Quay, Nora', dates: '1950-' });
    expect(other.warnings).toEqual([]);
    expect((await addAgent({ name: 'QUAY Nora', dates: '1870-' })).warnings).toEqual([
      warning('name', first.id, 'the agent "Nora Quay" (1870-1932). It has the same name.'),
    ]);
  });

  test('a book that is like no other costs one statement', async () => {
    const statements = await catalogue.statementsDuring(() =>
      addBook({ title: 'Zephyr', authors: by('Tom Moor') }),
    );
    expect(statements.filter((text) => /"workIds"|'otherTitles'/.test(text))).toHaveLength(1);
  });
});
