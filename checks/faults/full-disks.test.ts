// Each disk is a small tmpfs, which only root can mount.
import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync, statfsSync, writeFileSync } from 'node:fs';
import { backUp } from '../../src/exchange/backup/back-up';
import { restore } from '../../src/exchange/backup/restore';
import { rebuildOutdated } from '../../src/exchange/reindex/rebuild';
import { allRows, backupOf, faultsIn, newPlace, servedAt } from '../../test/support/backups';
import { newCatalogue } from '../../test/support/catalogue';
import { atEnd, filesUnder, folderWith } from '../../test/support/scratch';
import { STORE_KINDS } from '../../test/support/stores';
import { chance } from './chance';
import { install, NO_STACK } from './installation';

const asRoot = process.getuid() === 0 ? test : test.skip;
const { bytes } = chance('disks');
const SAYS_FULL = expect.stringMatching(/disk is full|No space left on device/);
const MEGABYTE = 2 ** 20;

function disk(megabytes) {
  const path = folderWith();
  execFileSync('mount', ['-t', 'tmpfs', '-o', `size=${megabytes}m,mode=711`, 'tmpfs', path]);
  atEnd(() => execFileSync('umount', ['--lazy', path]));
  return {
    path,
    grow: () => execFileSync('mount', ['-o', `remount,size=${megabytes * 10}m`, path]),
    fill(leave = 0) {
      const { bavail, bsize } = statfsSync(path);
      try {
        writeFileSync(`${path}/ballast`, Buffer.alloc(bavail * bsize - leave));
      } catch (error) {
        // The server's worker may have taken some of the room meanwhile. The disk is then full, as was asked.
        if (leave > 0 || error.code !== 'ENOSPC') throw error;
      }
    },
    clear: () => rmSync(`${path}/ballast`),
  };
}

async function itemIn(admin) {
  return admin.create('item', { parentId: await admin.create('fonds', { code: 'F' }) });
}

asRoot.each(STORE_KINDS)(
  'a file that does not fit on its way to a $kind is refused, and leaves nothing',
  async ({ byDefault }) => {
    const small = disk(1);
    const catalogue = await servedAt({ ...(await newPlace()), dataDirectory: small.path });
    await rebuildOutdated(catalogue.database);
    const store = await byDefault(catalogue);
    const admin = await catalogue.signedIn('ADMIN');
    const item = await itemIn(admin);
    await admin.upload(item, 'first.wav', bytes(1000));
    const [before, large] = [await allRows(catalogue), bytes(2 * MEGABYTE)];

    expect(await admin.upload(item, 'second.wav', large)).toEqual({
      status: 507,
      errors: [{ message: 'The file cannot be stored: the disk is full.' }],
    });
    const deposit = folderWith({ 'F_002.wav': large });
    expect(await catalogue.importPaths([deposit])).toMatchObject({
      failed: 1,
      problems: [{ message: SAYS_FULL }],
    });
    expect([await allRows(catalogue), store.files().length]).toEqual([before, 1]);

    small.grow();
    expect(await catalogue.importPaths([deposit])).toMatchObject({ created: 1, failed: 0 });
    expect(await faultsIn(catalogue)).toEqual([]);
  },
);

asRoot('a backup or a restore that does not fit says so, and leaves nothing', async () => {
  const catalogue = await newCatalogue();
  const admin = await catalogue.signedIn('ADMIN');
  const item = await itemIn(admin);
  for (const size of [1000, 2 * MEGABYTE]) await admin.upload(item, 'take.wav', bytes(size));
  const small = disk(1);
  for (const room of [0, 16_384, 49_152, MEGABYTE / 2]) {
    small.fill(room);
    await expect(backUp(catalogue.database, small.path)).rejects.toThrow(
      /the disk is full. No backup was made/,
    );
    small.clear();
    expect(readdirSync(small.path)).toEqual([]);
  }

  const [file, place] = [await backupOf(catalogue), { ...(await newPlace()), dataDirectory: small.path }];
  await expect(restore(place, file)).rejects.toThrow(/the disk is full. Nothing was restored/);
  expect(filesUnder(small.path)).toEqual([]);
  small.grow();
  await restore(place, file);
  expect(await allRows(await servedAt(place))).toEqual(await allRows(catalogue));
});

asRoot(
  'a database whose disk is full says so, keeps what it acknowledged, and carries on once there is room',
  async () => {
    const small = disk(120);
    const site = await install(small.path);
    const acknowledged = [];
    const add = async () => {
      const input = { title: 'W', information: bytes(4000).toString('hex') };
      const { data, errors } = await site.admin().send('workCreate', { input }, 'work { id }');
      if (!errors) acknowledged.push(data.result.work.id);
      return errors?.[0].message;
    };
    const books = Array.from(
      { length: 1500 },
      (_, key) => `@book{k${key}, title={T${key}}, abstract={${bytes(3000).toString('hex')}}}`,
    );
    const folder = folderWith({ 'books.bib': books.join('\n') });

    small.fill(200_000);
    let refusal;
    while (!refusal) refusal = await add();
    expect(refusal).toEqual(SAYS_FULL);
    small.clear();

    // With little free space, the tables cannot grow. With more, the write-ahead log fills the disk, and PostgreSQL
    // stops.
    for (const room of [0, 8 * MEGABYTE]) {
      await site.recover();
      expect(await add()).toBeUndefined();
      small.fill(room);
      const { status, stderr } = await site.run('import', folder);
      expect([status, stderr, stderr]).toEqual([1, SAYS_FULL, NO_STACK]);
      small.clear();
    }

    await site.recover();
    small.fill();
    await site.victims['the server']();
    await site.victims['all of PostgreSQL']();
    const { status, stderr } = await site.run('import', folder);
    expect([status, stderr, stderr]).toEqual([1, SAYS_FULL, NO_STACK]);

    small.grow();
    await site.recover();
    expect((await site.rows('SELECT id FROM work ORDER BY id')).map(({ id }) => id)).toEqual(acknowledged);
    expect(await site.run('import', folder)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('1,500 created'),
    });
    await site.expectVerified();
  },
  900_000,
);
