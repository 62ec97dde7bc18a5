import { randomUUID } from 'node:crypto';
import { Readable } from 'node:stream';
import { reviewInto } from '../../src/exchange/import/review/store';
import { runImport } from '../../src/exchange/import/run';
import { aid, c } from '../ead/finding-aids';
import { sharedCatalogue } from '../support/catalogue';
import { epub, png } from '../support/ebooks';
import { exported } from '../support/exports';
import { pdf } from '../support/media';

let editor;
const catalogue = sharedCatalogue(async (made) => (editor = await made.editor()));

const FIELDS = `position file place label outcome reason record { id label } problems { severity message }
  changes { kind label isNew fields { field before after } keptFields { field before after } }
  work { label status reason record { label } }
  contributors { creditedAs relatorCode label status reason record { label } }`;

async function newJob(status = 'DONE') {
  const id = randomUUID();
  await catalogue.database.rows(
    `INSERT INTO job (id, job_type, label, status, owner_id, role, input, created_at)
     VALUES ($1, 'IMPORT', 'Import', $2, $3, 'EDITOR', '{}', now())`,
    [id, status, editor.id],
  );
  return id;
}

const page = async (id, args = 'first: 100', fields = FIELDS, client = editor) =>
  (
    await client.query(
      `query ($id: ID!) { job(id: $id) { review(${args}) { totalCount pageInfo { endCursor } nodes { ${fields} } } } }`,
      { id },
    )
  ).job?.review;

/** Imports files as uploads, checks that the entries add up to the report, and resolves to them. */
async function review(files, options = {}, id = undefined) {
  id ??= await newJob();
  const streams = Object.entries<string | Buffer>(files).map(([name, content]) => ({
    name,
    bytes: Readable.from([Buffer.from(content)]),
  }));
  const report = await runImport(
    catalogue.database,
    { streams },
    { dryRun: true, review: reviewInto(catalogue.database, id), ...options },
  );
  const { nodes } = await page(id);
  for (const outcome of ['created', 'updated', 'unchanged', 'failed'])
    expect([outcome, nodes.filter((node) => node.outcome === outcome.toUpperCase()).length]).toEqual([
      outcome,
      report[outcome],
    ]);
  return nodes;
}

const commit = (files, options = {}) => review(files, { dryRun: false, ...options });
const lines = (entries) => entries.map(({ outcome, label }) => `${outcome} ${label}`);
const book = (key, title, author, more = '') =>
  `@book{${key}, title={${title}}, author={${author}}, ${more}}\n`;

/** The changes of an entry to one kind of record, as { field: [before, after] }. */
const changed = ({ changes }, kind, list = 'fields') =>
  Object.fromEntries(
    changes
      .filter((change) => change.kind === kind)
      .flatMap((change) => change[list].map(({ field, before, after }) => [field, [before, after]])),
  );

test.each([1, 100])('new books show their values, works and people, in batches of %i', async (batchSize) => {
  await commit({ 'known.bib': book('k', 'Tides', 'Ann Ash', 'year=1990') });
  const [joins, first, second, broken] = await review(
    {
      'new.bib':
        book('a', 'Tides', 'Ash, Ann', 'year=1980, keywords={sea}, publisher={Quay Press}') +
        book('b', 'Dunes', 'Bob Beech', 'year=2001') +
        book('c', 'Sand', 'Bob Beech', 'year=2005, origtitle={Dunes}') +
        '@book{d, title={Never closed',
    },
    { batchSize },
  );
  expect(joins).toMatchObject({
    ...{ position: 1, file: 'new.bib', place: 'line 1', label: 'Ann Ash: Tides (1980)', record: null },
    work: {
      status: 'EXISTING',
      record: { label: 'Tides' },
      reason: expect.stringContaining('title "Tides"'),
    },
    contributors: [
      { status: 'EXISTING', record: { label: 'Ann Ash' }, reason: 'The agent has the name "Ann Ash".' },
      { status: 'NEW', label: 'Quay Press', relatorCode: 'pbl', record: null },
    ],
  });
  expect(changed(joins, 'Manifestation')).toMatchObject({
    title: [null, 'Tides'],
    tags: [null, [{ label: 'sea' }]],
    contributions: [null, [{ label: 'Quay Press' }]],
  });
  expect(changed(joins, 'Work')).toMatchObject({ date: [{ text: '1990' }, { text: '1980' }] });
  expect(first).toMatchObject({ work: { status: 'NEW', record: null }, contributors: [{ status: 'NEW' }] });
  expect(second).toMatchObject({
    work: { status: 'FROM_THIS_RUN', label: 'Bob Beech: Dunes', reason: expect.stringContaining('original') },
    contributors: [{ status: 'FROM_THIS_RUN' }],
  });
  expect(broken).toMatchObject({
    outcome: 'FAILED',
    label: 'new.bib, line 4',
    problems: [{ severity: 'ERROR' }],
  });
});

test('a corrected book shows each change, and what stays as an editor left it', async () => {
  const file = (fields, author, extra) => ({
    'old.bib':
      book('e', 'Reeds', 'Cy Cedar', fields) +
      book('f', 'Moss', author) +
      book('g', 'Ferns', 'Cy Cedar') +
      book('h', 'Rushes', 'Cy Cedar', `ownfield={${extra}}`) +
      book('i', extra === 'x' ? 'Fernsx' : 'Ferns', 'Cy Cedar'),
  });
  const [{ record }] = await commit(file('edition={2}, pagetotal={10}, library={Annex}', 'Di Elm', 'x'));
  await editor.edit('manifestationUpdate', { id: record.id, input: { edition: 'Second' } });

  const corrected = file(
    'edition={3}, subtitle={A guide}, library={Attic}, language={french}',
    'Di Elms',
    'y',
  );
  const entries = await review(corrected);
  const [reeds, moss, ferns, rushes, moved] = entries;
  expect(reeds).toMatchObject({ outcome: 'UPDATED', record, reason: expect.stringContaining('the key "e"') });
  expect(changed(reeds, 'Manifestation').subtitle).toEqual([null, 'A guide']);
  expect(changed(reeds, 'Manifestation', 'keptFields')).toEqual({ edition: ['Second', '3'] });
  expect(changed(reeds, 'Expression')).toEqual({ language: [null, 'fr'] });
  expect(changed(reeds, 'Item')).toEqual({ holdingInstitution: ['Annex', 'Attic'] });
  expect(reeds.problems).toEqual([{ severity: 'WARNING', message: expect.stringContaining('edition') }]);
  expect(changed(moss, 'Work').contributions).toMatchObject([[{ label: 'Di Elm' }], [{ label: 'Di Elms' }]]);
  expect(changed(moved, 'Manifestation').work).toMatchObject([
    { label: 'Cy Cedar: Fernsx' },
    { label: 'Cy Cedar: Ferns' },
  ]);
  expect(moved.work).toMatchObject({ status: 'EXISTING', record: { label: 'Ferns' } });
  expect(ferns).toMatchObject({ outcome: 'UNCHANGED', changes: [], work: { status: 'EXISTING' } });
  expect(JSON.stringify(changed(rushes, 'Manifestation'))).toMatch(/"x".*"y"/);

  const withoutIds = (all) => JSON.stringify(all.map(({ changes }) => changes)).replace(/[\da-f-]{36}/g, '');
  expect(withoutIds(await commit(corrected))).toEqual(withoutIds(entries));

  await editor.mutate('recordDelete', { id: record.id, withDescendants: true });
  expect((await review(corrected))[0]).toMatchObject({ label: 'Cy Cedar: Reeds', record: null });
});

test('people are told apart by their dates, and found by a variant name', async () => {
  const names = [{ name: 'Eve Fir' }, { name: 'Evie Firth' }];
  await editor.create('agent', { names, dates: '1900-1980' });
  const marc = (id, name) =>
    `=LDR  00000nam a2200000 a 4500\n=001  ${id}\n=100  1\\${name}\n=245  10$aBook ${id}\n\n`;
  const entries = await review({
    'a.mrk': marc(1, '$aFir, Eve,$d1900-1980') + marc(2, '$aFir, Eve,$d1701-1760') + marc(3, '$aFirth, Evie'),
  });
  expect(entries.map(({ contributors: [{ status, label, reason }] }) => [status, label, reason])).toEqual([
    ['EXISTING', 'Eve Fir, 1900-1980', expect.stringContaining('"1900-1980" agrees')],
    ['NEW', 'Eve Fir, 1701-1760', expect.stringContaining('dates')],
    ['EXISTING', 'Eve Fir, 1900-1980', expect.stringContaining('variant name "Evie Firth"')],
  ]);
});

test('an e-book is one entry despite the planning pass, with its file and cover', async () => {
  const files = { 'a.epub': await epub({ cover: png() }), 'b.epub': Buffer.from('PK\x03\x04 cut short') };
  for (const run of [review, commit]) {
    const entries = await run(files);
    expect(entries.map(({ outcome }) => outcome)).toEqual(['CREATED', 'FAILED']);
    expect(changed(entries[0], 'Item').file).toEqual([null, 'a.epub']);
    expect(changed(entries[0], 'Manifestation').cover).toEqual([null, 'cover.png']);
  }
});

test('a finding aid is reviewed in document order, with the units that it has lost', async () => {
  const item = (title, id) => c(title, '', `level="item" id="${id}"`).trim();
  const created = await commit({
    'f.xml': aid('F', item('Letter', 'l') + item('Map', 'm')).replace(/\n/g, ''),
  });
  expect(lines(created)).toEqual(['CREATED F Papers F', 'CREATED F_001 Letter', 'CREATED F_002 Map']);

  const corrected = aid('F', item('Long letter', 'l'));
  const [top, letter, ...copy] = await review({ 'f.xml': corrected, 'g.xml': corrected });
  expect(top.changes).toMatchObject([{ kind: 'Item', label: 'Map' }]);
  expect(changed(top, 'Item').deleted).toEqual([false, true]);
  expect(changed(letter, 'Item')).toEqual({ title: ['Letter', 'Long letter'] });
  expect(lines(copy)).toEqual(['UNCHANGED F Papers F', 'UNCHANGED Long letter']);
});

test('the rows of an archive sheet and deposited files are reviewed', async () => {
  const sheet = `level,code,parent_code,title,creator\nfonds,T,,Tapes,Gus Holly\nitem,T_001,T,Reel,\nitem,X_001,X,Stray,`;
  const entries = await review({ 'units.csv': sheet, 'T_002.pdf': pdf(), 'Y_001.pdf': pdf() });
  expect(lines(entries)).toEqual([
    'CREATED T_002',
    'FAILED Y_001.pdf',
    'CREATED T Tapes',
    'CREATED T_001 Reel',
    'FAILED X_001 Stray',
  ]);
  expect(changed(entries[0], 'Item')).toMatchObject({
    file: [null, 'T_002.pdf'],
    parentId: [null, { label: 'Tapes' }],
  });
  expect(entries[2].contributors).toMatchObject([{ label: 'Gus Holly', status: 'NEW' }]);
  expect(entries[4].problems).toEqual([{ severity: 'ERROR', message: 'No unit or row has the code "X".' }]);
});

test('an unchanged row shows where it differs from an editor', async () => {
  const sheet = { 'kept.csv': 'level,code,parent_code,title,creator\nfonds,K,,Kept,Lee Maple' };
  const [{ record }] = await commit(sheet);
  await editor.edit('fondsUpdate', { id: record.id, input: { title: 'Mine', contributions: [] } });
  const [entry] = await review(sheet);
  expect(entry.outcome).toBe('UNCHANGED');
  expect(changed(entry, 'Fonds', 'keptFields')).toMatchObject({
    title: ['Mine', 'Kept'],
    contributions: [[], [{ creditedAs: 'Lee Maple' }]],
  });
});

test("a record of the catalogue's own export leads to its original", async () => {
  const [{ record }] = await commit({ 'own.bib': book('own', 'Lichens', 'Ida Juniper') });
  expect(
    await review({ 'export.bib': await exported(catalogue, 'format=biblatex&title=Lichens') }),
  ).toMatchObject([
    { outcome: 'UNCHANGED', record, reason: expect.stringContaining('This catalogue exported it') },
  ]);
});

test('an attempt that ends in a deadlock leaves no entries behind', async () => {
  const id = await newJob();
  const sink = reviewInto(catalogue.database, id);
  let attempts = 0;
  const add = async (entries) => {
    await sink.add(entries);
    if (++attempts === 1) throw Object.assign(new Error('deadlock'), { code: '40P01' });
  };
  const file = { 'again.bib': `${book('r', 'Twice', 'Jo Kauri')}@book{s, title={Never closed` };
  const entries = await review(file, { review: { ...sink, add } }, id);
  expect(attempts).toBe(2);
  expect(entries).toMatchObject([{ position: 1, contributors: [{ status: 'NEW' }] }, { position: 2 }]);
});

test('entries are stored while the job is being updated, whatever their text', async () => {
  const id = await newJob();
  const blank = {
    file: 'a',
    place: null,
    outcome: 'failed' as const,
    reason: null,
    recordId: null,
    work: null,
  };
  await catalogue.database.transaction(async (db) => {
    await db.rows('UPDATE job SET done = 1 WHERE id = $1', [id]);
    await reviewInto(catalogue.database, id).add([
      { ...blank, label: 'a\0b\ud800 \\u0000 😀', problems: [], changes: [], contributors: [] },
    ]);
  });
  expect((await page(id)).nodes).toMatchObject([{ label: 'a\ufffdb\ufffd \\u0000 😀' }]);
});

test('a review is paged and filtered, for editors, once its job is done', async () => {
  const id = await newJob();
  const books = Array.from({ length: 11 }, (_, n) => book(`p${n % 10}`, `Part ${n}`, 'Kit Larch'));
  await review({ 'paged.bib': `@book{z, title={Never closed,\n${books.join('')}` }, {}, id);
  const places = async (args) => (await page(id, args, 'place')).nodes.map(({ place }) => place);
  const { totalCount, pageInfo } = await page(id, 'first: 8', 'place');
  expect(totalCount).toBe(12);
  expect(await places(`first: 2, after: "${pageInfo.endCursor}"`)).toEqual(['line 9', 'line 10']);
  expect(await places('filter: { outcome: FAILED }')).toEqual(['line 1']);
  expect(await places('filter: { outcome: CREATED, hasProblems: true }')).toEqual(['line 12']);

  const owner = await catalogue.signedIn('CONTRIBUTOR');
  await catalogue.database.rows(`UPDATE job SET owner_id = $2, role = 'READER' WHERE id = $1`, [
    id,
    owner.id,
  ]);
  expect((await page(id, 'first: 5', 'place', owner))?.nodes ?? []).toEqual([]);
  await catalogue.database.rows(`UPDATE job SET status = 'CANCELLED' WHERE id = $1`, [id]);
  expect(await places('first: 5')).toEqual([]);
});
