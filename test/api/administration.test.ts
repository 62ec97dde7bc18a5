import { rmSync } from 'node:fs';
import { verifyFiles } from '../../src/catalogue/verifying/files';
import { backupOf } from '../support/backups';
import { catalogueForEach } from '../support/catalogue';
import { pdf, recording } from '../support/media';
import { openPage } from '../support/pages';

const catalogue = catalogueForEach();

let admin;
beforeEach(async () => (admin = await catalogue.signedIn('ADMIN')));

async function addRecordings() {
  const fonds = await admin.create('fonds', { code: 'F', title: 'Songs', visibility: 'HIDDEN' });
  await admin.create('fonds', { code: 'G' });
  const booklet = (await admin.query('{ itemTypes { id } }')).itemTypes[0].id;
  const files = [];
  for (const [input, name, bytes] of [
    [{ date: '1962-05' }, 'a.wav', recording(2)],
    [{ date: '962' }, 'b.wav', recording(1)],
    [{ typeId: booklet }, 'c.pdf', pdf()],
  ])
    files.push(await admin.upload(await admin.create('item', { parentId: fonds, ...input }), name, bytes));
  await admin.create('item', { parentId: fonds, date: '1962' });
  await admin.edit('recordDelete', { id: await admin.create('item', { parentId: fonds }) });
  return files;
}

test('the figures count the live items of the archive, and agree in every grouping', async () => {
  const size = (await addRecordings()).reduce((sum, file) => sum + file.size, 0);
  const figures = async (by) => {
    const { archiveFigures } = await admin.query(
      `{ archiveFigures(by: ${by}) { label itemCount fileCount durationSeconds size } }`,
    );
    expect(archiveFigures.reduce((sum, group) => sum + group.size, 0)).toBe(size);
    return archiveFigures.map(
      ({ label, itemCount, fileCount, durationSeconds }) =>
        `${label} ${itemCount} ${fileCount} ${durationSeconds}`,
    );
  };
  expect(await figures('FONDS')).toEqual(['Songs 4 3 3', 'G 0 0 0']);
  expect(await figures('ITEM_TYPE')).toEqual(['Booklet 1 1 0', 'null 3 2 3']);
  expect(await figures('MEDIA_TYPE')).toEqual(['application 1 1 0', 'audio 2 2 3', 'null 1 0 0']);
  expect(await figures('YEAR')).toEqual(['962 1 1 1', '1962 2 1 2', 'null 1 1 0']);
  expect(await figures('DEPOSIT_YEAR')).toEqual([`${new Date().getUTCFullYear()} 3 3 3`, 'null 1 0 0']);
});

test('the last check and the last backup are known, and a lost file is listed until it is repaired', async () => {
  const [{ id }] = await addRecordings();
  const state = () =>
    admin.query(
      '{ fixity { fileCount uncheckedCount lastCheckedAt } damagedFiles { nodes { id } } catalogue { lastBackupAt } }',
    );
  expect(await state()).toEqual({
    fixity: { fileCount: 3, uncheckedCount: 3, lastCheckedAt: null },
    damagedFiles: { nodes: [] },
    catalogue: { lastBackupAt: null },
  });
  await backupOf(catalogue);
  const { storageKey, item } = await admin.read('File', id, 'storageKey item { id }');
  rmSync(`${catalogue.database.dataDirectory}/files/${storageKey}`);
  await verifyFiles(catalogue.database, () => undefined);
  expect(await state()).toEqual({
    fixity: { fileCount: 3, uncheckedCount: 0, lastCheckedAt: expect.any(String) },
    damagedFiles: { nodes: [{ id }] },
    catalogue: { lastBackupAt: expect.any(String) },
  });
  await admin.upload(item.id, 'a.wav', recording(2));
  expect((await state()).damagedFiles.nodes).toEqual([]);
});

test('the introduction, the contact and the logo stand on the pages, as text and as a picture that runs no script', async () => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>';
  const input = { introduction: 'Songs <b>and</b> tales', contact: 'Quay Street\nMondays', logo: btoa(svg) };
  const { logoUrl } = await admin.edit('catalogueUpdate', { input }, 'logoUrl');
  const { html } = await openPage(catalogue, '/');
  for (const part of ['Songs &lt;b&gt;and', 'Quay Street', `src="${logoUrl.replace(catalogue.address, '')}"`])
    expect(html).toContain(part);
  const logo = await fetch(logoUrl);
  expect([await logo.text(), logo.headers.get('content-security-policy')]).toEqual([
    svg,
    expect.stringMatching(/^sandbox;/),
  ]);

  for (const refused of ['not Base64', btoa('<html>'), btoa(svg.padEnd(600_000))])
    expect(await admin.refusal('catalogueUpdate', { input: { contact: null, logo: refused } })).toBe(
      'INVALID input.logo',
    );
  expect(
    await admin.edit(
      'catalogueUpdate',
      { input: { logo: null, introduction: ' ' } },
      'logoUrl introduction contact',
    ),
  ).toEqual({
    logoUrl: null,
    introduction: null,
    contact: input.contact,
  });
  expect((await fetch(logoUrl)).status).toBe(404);
});
