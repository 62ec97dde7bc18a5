import { Client } from 'pg';
import {
  outdateDuplicateCandidates,
  refreshDuplicateCandidates,
} from '../../src/catalogue/duplicates/refresh';
import { REBUILD_BATCH_SIZE } from '../../src/exchange/reindex/batch';
import { DERIVED_DATA } from '../../src/exchange/reindex/derived-data';
import { rebuildOutdated } from '../../src/exchange/reindex/rebuild';
import { allRows, backupOf, restored } from '../../test/support/backups';
import { catalogueForEach } from '../../test/support/catalogue';
import { eventually, logOf, pressmark, ROOT, serve, start } from '../../test/support/command';
import { derivedColumns, fillWithSample } from '../../test/support/derived-data';
import { folderWith } from '../../test/support/scratch';
import { labelsFound } from '../../test/support/search';

const catalogue = catalogueForEach();

const settingsOf = ({ url, database }) => ({ DATABASE_URL: url, PRESSMARK_DATA_DIR: database.dataDirectory });
const reindex = (of = catalogue) => pressmark(['reindex'], settingsOf(of));
const rows = (statement) => catalogue.database.rows<Record<string, string | number>>(statement);
const storedVersions = ({ database } = catalogue) =>
  database.rows('SELECT name, version, pass FROM derived_data_version ORDER BY name');
const CURRENT_VERSIONS = Object.keys(DERIVED_DATA)
  .sort()
  .map((name) => ({ name, version: DERIVED_DATA[name].version, pass: null }));

/**
 * Every row of every table, once the duplicate candidates are up to date. The ids in the word list mean nothing, so it is
 * given as its words.
 */
async function contents(of = catalogue) {
  await refreshDuplicateCandidates(of.database);
  const words = await of.database.rows('SELECT DISTINCT word, backwards FROM search_word ORDER BY word');
  return { ...((await allRows(of)) as object), search_word: words };
}

/** Makes every derived value wrong or missing, as far as the constraints of its table allow. */
async function damage() {
  const wrong = ({ column, type }) =>
    ({ role: `'EDITOR'`, added_day: `'1999-01-01'`, origin: column })[column] ??
    (type === 'text' ? `'x' || ${column}` : 'NULL');
  for (const column of derivedColumns)
    await rows(`UPDATE ${column.table} SET ${column.column} = ${wrong(column)}`);
  await rows(`UPDATE record SET label = 'wrong';
    UPDATE search_text SET titles = 'wrong', names = '{}', details = '';
    DELETE FROM search_text WHERE record_id IN (SELECT id FROM series);
    UPDATE search_document SET words = 'wrong', facets = '';
    DELETE FROM search_document WHERE kind = 'Work';
    DELETE FROM search_word`);
}

/** More than two batches of records. Their author comes last, so the keys of every batch depend on the last batch. */
async function fillSeveralBatches() {
  const count = Math.ceil(REBUILD_BATCH_SIZE * 0.7);
  const entries = Array.from({ length: count }, (_, n) => `@book{k${n}, title={Harbour ${n}}}`);
  await catalogue.import(entries.join('\n'));
  const agentId = await (await catalogue.editor()).create('agent', { name: 'Edith Marsh' });
  await catalogue.write(async (unitOfWork) => {
    const works = await unitOfWork.open((await rows('SELECT id FROM work')).map(({ id }) => id));
    for (const work of works) work.set({ contributions: [{ agentId, relatorCode: 'aut' }] });
  });
  return agentId;
}

/** Holds a lock on a record of the second batch, as an editor's open transaction would. Resolves to a function that ends it. */
async function blockSecondBatch() {
  const connection = new Client(catalogue.url);
  await connection.connect();
  await connection.query(`BEGIN; SELECT FROM record
    WHERE id = (SELECT id FROM record ORDER BY id OFFSET ${REBUILD_BATCH_SIZE + 50} LIMIT 1) FOR NO KEY UPDATE`);
  return () => connection.end();
}

const firstBatchIsDone = () =>
  eventually(async () => (await rows('SELECT FROM derived_data_version WHERE records_done > 0')).length > 0);

describe('pressmark reindex', () => {
  test('repairs all derived data, and changes nothing else: no version, revision or entry in the change log', async () => {
    await fillWithSample(catalogue);
    await catalogue.importPaths([`${ROOT}/examples/catalogue`]);
    const editor = await catalogue.editor();
    await editor.edit('recordDelete', { id: (await catalogue.entry('genji', 'id')).id });
    await editor.edit('recordSetVisibility', {
      id: (await catalogue.entry('war', 'id')).id,
      visibility: 'HIDDEN',
    });
    // A manifestation that is not public keeps whatever slug it has, so those are not damaged.
    const hiddenSlugs = await rows(
      `SELECT id, slug, author_slug FROM manifestation JOIN record USING (id) WHERE NOT is_public`,
    );
    // Deleting a record leaves its words in the word list, and a list that is built anew does not have them.
    const before = {
      ...(await contents()),
      search_word: expect.arrayContaining([{ word: 'knots', backwards: 'stonk' }]),
    };
    await damage();
    for (const { id, slug, author_slug } of hiddenSlugs)
      await rows(
        `UPDATE manifestation SET slug = '${slug}', author_slug = '${author_slug}' WHERE id = '${id}'`,
      );
    expect(await labelsFound(catalogue, 'knots')).toEqual([]);

    const [{ count }] = await rows('SELECT count(*) FROM record');
    expect(await reindex()).toEqual({
      status: 0,
      stdout: `Rebuilt the search words, sort keys and match keys of ${count} records.\n`,
      stderr: '',
    });
    expect(await contents()).toEqual(before);
    expect(await labelsFound(catalogue, 'knots')).toEqual(['A Guide to 101 Knots']);
  });

  test('shows a progress bar on a terminal', async () => {
    await fillSeveralBatches();
    const preload = `${folderWith({ 'terminal.js': 'process.stderr.isTTY = true;' })}/terminal.js`;
    const { stderr } = await pressmark(['reindex'], {
      ...settingsOf(catalogue),
      NODE_OPTIONS: `-r ${preload}`,
    });
    const shown = [...stderr.matchAll(/\[[#-]{24}\] (\d+)%/g)].map(([, percent]) => Number(percent));
    expect(shown).toEqual([23, 47, 50, 73, 97, 100]);
  });

  test('continues after a kill, and does not repeat the batches that were done', async () => {
    await fillSeveralBatches();
    const before = await contents();
    await damage();
    const unblock = await blockSecondBatch();
    const killed = start(['reindex'], settingsOf(catalogue));
    await firstBatchIsDone();
    killed.child.kill('SIGKILL');
    await killed.ended;
    await unblock();

    const first = `id = (SELECT id FROM work ORDER BY id LIMIT 1)`;
    const [{ key }] = await rows(`SELECT title_key AS key FROM work WHERE ${first}`);
    await rows(`UPDATE work SET title_key = 'marker' WHERE ${first}`);
    expect(await reindex()).toMatchObject({
      status: 0,
      stderr: 'Continuing a rebuild that is not finished.\n',
    });
    expect(await rows(`SELECT FROM work WHERE title_key = 'marker'`)).toHaveLength(1);
    await rows(`UPDATE work SET title_key = '${key}' WHERE ${first}`);
    await outdateDuplicateCandidates(catalogue.database);
    expect(await contents()).toEqual(before);
  });

  test('lets editors change the records of a batch that is waiting for a lock', async () => {
    await fillSeveralBatches();
    const unblock = await blockSecondBatch();
    const running = start(['reindex'], settingsOf(catalogue));
    await firstBatchIsDone();
    const [{ id }] = await rows(`SELECT id FROM work
      WHERE id >= (SELECT id FROM record ORDER BY id OFFSET ${REBUILD_BATCH_SIZE} LIMIT 1) ORDER BY id LIMIT 1`);
    await (await catalogue.editor()).edit('workUpdate', { id, input: { title: 'Beacon' } });
    await unblock();
    expect((await running.ended).status).toBe(0);
    expect(await labelsFound(catalogue, 'beacon')).toEqual(['Beacon']);
  });

  test('loses no edit that is made while it runs', async () => {
    const agentId = await fillSeveralBatches();
    const editor = await catalogue.editor();
    const ids = (await rows('SELECT id FROM manifestation ORDER BY id')).map(({ id }) => id);
    await damage();
    const running = start(['reindex'], settingsOf(catalogue));
    const keepEditing = async (edit) => {
      let count = 0;
      while (running.child.exitCode === null) await edit(++count);
      return count;
    };
    const [titleEdits, nameEdits] = await Promise.all([
      keepEditing((n) =>
        editor.edit('manifestationUpdate', {
          id: ids[(n * 37) % ids.length],
          input: { title: `Beacon ${n}` },
        }),
      ),
      keepEditing((n) => editor.edit('agentUpdate', { id: agentId, input: { name: `Edith Marsh${n}` } })),
    ]);
    expect(await running.ended).toMatchObject({ status: 0, stderr: '' });
    expect(Math.min(titleEdits, nameEdits)).toBeGreaterThan(1);
    expect(await rows('SELECT DISTINCT filing_author FROM manifestation')).toEqual([
      { filing_author: `marsh${nameEdits} edith` },
    ]);
    const afterEdits = await contents();
    await reindex();
    expect(await contents()).toEqual(afterEdits);
  });

  test('names a record in which two rows get one key, and rebuilds the rest', async () => {
    await fillWithSample(catalogue);
    const editor = await catalogue.editor();
    await editor.create('series', { name: 'Tidelines' });
    const id = await editor.create('series', {
      name: 'Other',
      alternativeTitles: [{ title: 'Tidelines' }, { title: 'Neaps' }],
    });
    // As if earlier rules had told the two names apart.
    await rows(`UPDATE alternative_title SET title = 'TIDELINES' WHERE title = 'Neaps';
      UPDATE series SET name_key = 'wrong' WHERE name LIKE 'La %'; DELETE FROM search_document`);
    const { status, stderr } = await reindex();
    expect([status, stderr]).toEqual([1, expect.stringContaining(`Series "Other" (${id}) keeps an old key`)]);
    expect(await rows(`SELECT FROM series WHERE name_key = 'wrong'`)).toEqual([]);
    expect(await labelsFound(catalogue, 'tidelines')).toHaveLength(2);
  });
});

describe('after an upgrade that raises a version', () => {
  const makeOutdated = (name) => rows(`UPDATE derived_data_version SET version = 0 WHERE name = '${name}'`);
  // A new database starts at version 1, whatever the versions of this release are.
  beforeEach(() => rebuildOutdated(catalogue.database));

  test('servers rebuild in the background while they answer, and one continues where another stopped', async () => {
    await fillSeveralBatches();
    const before = await contents();
    await rows('DELETE FROM search_document');
    await makeOutdated('searchWords');
    const unblock = await blockSecondBatch();
    const first = await serve(settingsOf(catalogue));
    await firstBatchIsDone();
    const second = await serve(settingsOf(catalogue));
    expect(await labelsFound(first, 'harbour')).toEqual([]);
    first.child.kill();
    expect((await first.ended).status).toBe(0);
    await unblock();

    await eventually(() =>
      logOf(second).some(({ msg }) => /^Rebuilt the search words of [\d,]+ records/.test(msg)),
    );
    expect(await contents()).toEqual(before);
    second.child.kill();
    await second.ended;
  });

  test('only the outdated data that is asked for is rebuilt, and data of a later version is left alone', async () => {
    await fillWithSample(catalogue);
    await rows(`UPDATE work SET title_key = 'wrong'; DELETE FROM search_document`);
    await rows(`UPDATE derived_data_version SET version = version + 1`);
    const untouched = await catalogue.snapshot();
    expect(await rebuildOutdated(catalogue.database)).toBeUndefined();
    expect(await catalogue.snapshot()).toEqual(untouched);

    await makeOutdated('matchKeys');
    await makeOutdated('searchWords');
    expect(await rebuildOutdated(catalogue.database, { only: ['matchKeys'] })).toMatchObject({
      what: 'match keys',
    });
    expect(await rows(`SELECT FROM work WHERE title_key = 'wrong'`)).toEqual([]);
    expect(await rows('SELECT FROM search_document')).toEqual([]);
    await reindex();
    expect(await storedVersions()).toEqual(CURRENT_VERSIONS);
  });

  test('a backup carries its versions, so the restored catalogue is rebuilt too', async () => {
    await fillWithSample(catalogue);
    await makeOutdated('sortKeys');
    const copy = await restored(await backupOf(catalogue));
    expect(await rebuildOutdated(copy.database)).toMatchObject({ what: 'sort keys' });
    expect(await storedVersions(copy)).toEqual(CURRENT_VERSIONS);
  });

  test('a backup of 0.1.0 counts as version 1, and a rebuild keeps all that is still at that version', async () => {
    const copy = await restored(`${ROOT}/test/backup/releases/0.1.0/backup.tar`);
    expect(await storedVersions(copy)).toEqual(CURRENT_VERSIONS.map((row) => ({ ...row, version: 1 })));
    const before = await contents(copy);
    expect((await reindex(copy)).status).toBe(0);
    expect(await storedVersions(copy)).toEqual(CURRENT_VERSIONS);
    if (CURRENT_VERSIONS.every(({ version }) => version === 1)) expect(await contents(copy)).toEqual(before);
  });
});
