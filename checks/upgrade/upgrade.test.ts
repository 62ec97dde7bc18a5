// Each release is built from the git history, and fills a catalogue and backs it up. The present build must find the
// same catalogue in that data directory and in that backup, and after a refresh, importing the same files must change nothing.
import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { catalogueOn } from '../../test/support/catalogue';
import { releases } from '../../test/support/releases';
import { filesUnder, folderWith } from '../../test/support/scratch';
import { asReleased } from './corrections';
import { writeImportRuns } from './inputs';
import { installation } from './installation';
import { buildCommit } from '../../scripts/build-commit';
import { setTimeout as sleep } from 'node:timers/promises';
import { client } from '../../test/support/client';

const EXPORTS = ['csv', 'biblatex', 'csl-json', 'jsonl', 'marcxml', 'oai-dc', 'ead --code TUNES'];

const filesIn = (path) => (statSync(path).isDirectory() ? filesUnder(path) : [path]);

/** Resolves to the ids of the book that it hides, and of the publisher who has no other. */
async function editImportedRecords(editor) {
  const { manifestations, agents } = await editor.query(
    '{ manifestations(first: 30) { nodes { id expression { work { id } } } } agents(first: 2) { nodes { id } } }',
  );
  const [retitled, hidden, deleted, annotated] = manifestations.nodes.filter((_, index) => index % 5 === 0);
  await editor.edit('manifestationUpdate', { id: retitled.id, input: { title: 'A title by an editor' } });
  await editor.edit('recordSetVisibility', { id: hidden.id, visibility: 'HIDDEN' });
  await editor.edit('recordDelete', { id: deleted.id, withDescendants: true });
  await editor.edit('workUpdate', {
    id: annotated.expression.work.id,
    input: { notes: [{ text: 'A note' }] },
  });
  await editor.edit('recordMerge', { id: agents.nodes[0].id, intoId: agents.nodes[1].id });
  const item = await editor.create('item', { parentId: await editor.create('fonds', { code: 'UPLOADS' }) });
  expect(await editor.upload(item, 'letter.txt', 'Dear reader')).toMatchObject({ status: 201 });
  const { publishers } = await editor.read(
    'Manifestation',
    hidden.id,
    'publishers { agent { id participations { totalCount } } }',
  );
  expect(publishers.map(({ agent }) => agent.participations.totalCount)).toEqual([1]);
  return [hidden.id, publishers[0].agent.id];
}

/** The first start hides an agent whom only hidden records credit, which is a change to them and to their book. */
function withAgentHidden(changes, [bookId, agentId]) {
  const [book, agent] = [bookId, agentId].map((id) => changes.find(({ recordId }) => recordId === id));
  return [
    ...changes.filter((change) => change !== book && change !== agent),
    book,
    { ...agent, record: { ...agent.record, version: agent.record.version + 1 } },
  ];
}

async function importAndUndo(site) {
  await site.run('import', folderWith({ 'undone.bib': '@book{undone, title={Undone}, author={Cy Cedar}}' }));
  const runs = (await site.run('imports', 'list')).match(/^[\da-f-]{36}/gm);
  await site.run('imports', 'undo', runs.toSorted().at(-1));
}

async function readChangeLog(api) {
  const entries = [];
  for (let after = null, hasNextPage = true; hasNextPage;) {
    const { changes } = await api.query(
      `query ($after: String) { changes(first: 1000, after: $after) {
        nodes { recordId action record { label version } } pageInfo { endCursor hasNextPage } } }`,
      { after },
    );
    entries.push(...changes.nodes);
    ({ endCursor: after, hasNextPage } = changes.pageInfo);
  }
  return entries;
}

/** What a user can get out of a catalogue: each export, the checksum of each file, the change log and a search. */
async function readContents(site, token) {
  return site.whileServing(token, async (api, address) => {
    const exports: Record<string, string[]> = {};
    for (const format of EXPORTS)
      exports[format] = (
        await site.run('export', '--include-hidden', '--format', ...format.split(' '))
      ).split('\n');
    const files = {};
    for (const path of new Set(exports.jsonl.join().match(/\/files\/[\da-f-]{36}/g))) {
      const response = await api.get(address + path);
      expect([path, response.status]).toEqual([path, 200]);
      files[path] = createHash('sha256')
        .update(Buffer.from(await response.arrayBuffer()))
        .digest('hex');
    }
    const { search } = await api.query('{ search(query: "verne") { totalCount } }');
    return { exports, files, changes: await readChangeLog(api), matches: search.totalCount };
  });
}

describe.each(releases)('a catalogue made by $release', ({ commit }) => {
  let importRuns, token, expected, dataDirectory, backup;
  const firstReports = [];

  beforeAll(async () => {
    expect(commit).toMatch(/^[\da-f]{40}$/);
    [importRuns, dataDirectory, backup] = [
      await writeImportRuns(),
      folderWith(),
      `${folderWith()}/backup.tar`,
    ];
    const old = installation(dataDirectory, await buildCommit(commit, folderWith()));
    for (const paths of importRuns) firstReports.push(await old.import(paths));
    await old.run('user', 'add', 'ann@library.example', '--role', 'admin');
    token = (await old.run('token', 'create', 'ann@library.example')).trim();
    const hiddenIds = await old.whileServing(token, editImportedRecords);
    await importAndUndo(old);
    expected = await readContents(old, token);
    expected.changes = withAgentHidden(expected.changes, hiddenIds);
    await old.run('backup', backup);

    const titles = expected.exports.csv.join();
    expect([titles.includes('A title by an editor'), titles.includes('Cedar, Cy')]).toEqual([true, false]);
    expect(Object.keys(expected.files).length).toBeGreaterThan(8);
    expect(Math.min(...firstReports.map(({ created }) => created), expected.matches)).toBeGreaterThan(0);
  });

  describe.each(['its data directory', 'its backup'])('opened from %s', (origin) => {
    let site;
    beforeAll(async () => {
      site = installation(origin === 'its backup' ? folderWith() : dataDirectory);
      if (origin === 'its backup') await site.run('restore', backup);
    });

    test('is searched through its old index, until the server has rebuilt that by itself', async () => {
      const QUERY = `{
        name: search(query: "verne") { totalCount edges { highlights { field } } facets { language { value } } }
        inflected: search(query: "tours ") { isApproximate }
        browse(index: NAMES, from: "verne", first: 1) { entries { heading } } }`;
      const catalogue = await catalogueOn(undefined, { dataDirectory: site.dataDirectory });
      const meanwhile = await client(catalogue.address, token)
        .query(QUERY)
        .finally(() => catalogue.close());
      expect([meanwhile.name.totalCount, meanwhile.browse.entries]).toEqual([expected.matches, []]);
      await site.whileServing(token, async (api) => {
        for (
          let answer;
          answer?.browse.entries[0]?.heading !== 'Verne, Jules' || answer.inflected.isApproximate;
          await sleep(100)
        ) {
          answer = await api.query(QUERY);
          expect(answer.name.totalCount).toBe(expected.matches);
        }
      });
    });

    test('passes `verify`', async () =>
      expect(JSON.parse(await site.run('verify', '--json'))).toMatchObject({ files: [], records: [] }));

    test('has the same exports, files, change log and search results', async () =>
      expect(asReleased(await readContents(site, token), expected)).toEqual(asReleased(expected, expected)));

    // The data directory is refreshed, and the restored backup is corrected from the files.
    test('once it is corrected, importing the same files again writes nothing', async () => {
      if (origin === 'its data directory') {
        const { updated, problems } = JSON.parse(await site.run('imports', 'refresh', '--json'));
        expect(updated).toBeGreaterThan(0);
        // These use a @preamble or @xdata.
        const unread = problems
          .filter(({ message }) => message.includes('import the file again'))
          .map(({ file }) => file);
        expect(unread).toEqual(['latex.bib', 'literature.bib', 'xampl.bib']);
        // The UNIMARC sample links a part to its host, which only the file shows.
        const unreadFiles = importRuns
          .flatMap((paths) => paths.flatMap(filesIn))
          .filter((file) => [...unread, 'unimarc.mrc'].includes(basename(file)));
        expect(await site.import(unreadFiles)).toMatchObject({ created: 0 });
      } else
        for (const [index, paths] of importRuns.entries())
          expect(await site.import(paths)).toMatchObject({ created: 0, failed: firstReports[index].failed });
      const catalogue = await catalogueOn(undefined, { dataDirectory: site.dataDirectory });
      const stored = async () => [await catalogue.snapshot(), catalogue.storedFiles()];
      const before = await stored();
      for (const [index, paths] of importRuns.entries())
        expect(await site.import(paths)).toMatchObject({
          read: firstReports[index].read,
          created: 0,
          updated: 0,
          failed: firstReports[index].failed,
        });
      expect(await stored()).toEqual(before);
      await catalogue.close();
    });
  });
});
