import { setTimeout as sleep } from 'node:timers/promises';
import { Lock } from '../../src/database/locks';
import { newCatalogue } from '../../test/support/catalogue';
import { start } from '../../test/support/command';
import { exported } from '../../test/support/exports';
import { folderWith } from '../../test/support/scratch';
import { chance, SEED } from './chance';
import { install, NO_STACK } from './installation';

const VICTIMS = ['the importer', 'all of PostgreSQL', 'the importer', 'the postmaster', 'the importer', 'one process of PostgreSQL', 'the server']; // prettier-ignore
const KILLS = 3 * VICTIMS.length;
const [BOOKS, RECORDINGS] = [100, 8];

/**
 * The files of one import: books, some of which correct books of the previous batch, and a fonds with its recordings.
 */
function batch(number) {
  const { below, bytes } = chance(`batch ${number}`);
  const books = Array.from({ length: BOOKS }, (_, place) => {
    const key = number * (BOOKS - 20) + place;
    return `@book{k${key}, author={Writer${key % 40}, Ann}, title={Dances ${key % 300}}, year=${1800 + below(200)}, series={S${below(9)}}}`;
  });
  const code = `F${number}`;
  const recordings = Array.from({ length: RECORDINGS }, (_, place) => [
    `${code}_001_001_${101 + place}.wav`,
    bytes(100_000 + below(400_000)),
  ]);
  return folderWith({
    'books.bib': books.join('\n'),
    [`${code}.csv`]: `level,code,parent_code,title\nfonds,${code},,A\ncorpus,${code}_001,${code},B\ncollection,${code}_001_001,${code}_001,C\n`,
    ...Object.fromEntries(recordings),
  });
}

const ID = String.raw`(?:[\da-f]{2}/)?[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}`;
const BY_CHANCE = new RegExp(String.raw`${ID}|\d{4}-\d\d-\d\d[T ][\d:.]+|\b\d{16}\b|http://127[\d.:]+`, 'g');
const masked = (text) => text.replace(BY_CHANCE, '*');

/** Accounts and file checks are made by the test, and conversions and duplicate candidates by a worker, when it gets to them. */
const NOT_FROM_IMPORTS = [
  ...['user_account', 'credential', 'setup_secret', 'file_check'],
  'conversion',
  ...['duplicate_progress', 'blocking_key', 'pending_comparison', 'duplicate_pair', 'lost_expression'],
];

/** Every row, and the exports that show how the rows are linked, without ids and times. */
async function contents(rows, catalogue) {
  const tables = await rows('SELECT tablename FROM pg_tables WHERE schemaname = current_schema()');
  const found = {};
  for (const { tablename } of tables.filter(({ tablename }) => !NOT_FROM_IMPORTS.includes(tablename)))
    found[tablename] = (await rows(`SELECT to_json(t)::text AS text FROM "${tablename}" t`))
      .map(({ text }) => masked(text).replace(/\*[+-][\d:]+/g, '*'))
      .sort();
  found['search_word'] = (await rows('SELECT DISTINCT word FROM search_word ORDER BY 1')).map(
    ({ word }) => word,
  );
  for (const format of ['jsonl', 'biblatex', 'ead&code=F1'])
    found[format] = masked(await exported(catalogue, `format=${format}`))
      .split('\n')
      .sort();
  return found;
}

/** Resolves when the importer has read its files and begun its work in the database. */
async function untilWriting(site, child) {
  const connection = await site.connect();
  const holders = `SELECT FROM pg_locks WHERE locktype = 'advisory' AND (classid, objid) = (${Lock.imports})`;
  while (child.exitCode === null && (await connection.query(holders)).rowCount === 0) await sleep(10);
  await connection.end();
}

test(`${KILLS} kills during imports leave the same catalogue as uninterrupted imports (seed ${SEED})`, async () => {
  const [site, undisturbed, { below }] = [await install(), await newCatalogue(), chance('imports')];
  const runs = async () => (await site.rows('SELECT FROM import_run')).length;
  let [kills, usualMs] = [0, 0];
  for (let number = 0; kills < KILLS; number++) {
    const folder = batch(number);
    expect(await undisturbed.importPaths([folder])).toMatchObject({ failed: 0 });
    for (let attempt = 0, status = null; status !== 0; attempt++) {
      const { child, ended } = start(['import', folder], site.settings);
      await untilWriting(site, child);
      const began = Date.now();
      const [victim, delay] = [VICTIMS[kills % VICTIMS.length], (usualMs * below(100)) / 100];
      const isDisturbed =
        number > 0 &&
        attempt < 4 &&
        kills < KILLS &&
        (await Promise.race([sleep(delay, true), ended.then(() => false)]));
      if (isDisturbed) await (victim === 'the importer' ? child.kill('SIGKILL') : site.victims[victim]());
      const outcome = await ended;
      ({ status } = outcome);
      if (!isDisturbed || victim === 'the server') expect(outcome).toMatchObject({ status: 0 });
      expect(outcome.stderr).toEqual(NO_STACK);
      if (!isDisturbed) {
        if (!outcome.stdout.includes(' 0 created')) usualMs = Date.now() - began;
        continue;
      }
      await site.recover();
      expect(status === 0 ? [number + 1] : [number, number + 1]).toContain(await runs());
      await site.expectSound();
      kills++;
      const fate = (await runs()) > number ? 'committed' : 'undone';
      process.stderr.write(`Killed ${victim} ${Math.round(delay)} ms into an import, which was ${fate}\n`);
    }
  }
  await site.expectVerified();
  const found = await contents(site.rows, { address: site.address(), get: fetch });
  const expected = await contents((text) => undisturbed.database.rows(text), undisturbed);
  expect(found).toEqual(expected);
}, 1_800_000);
