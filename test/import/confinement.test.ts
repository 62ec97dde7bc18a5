// A file that is sent may name other files. None of these names may reach a decoy that lies outside what was sent.
import fs, { readFileSync } from 'node:fs';
import fsPromises from 'node:fs/promises';
import path from 'node:path';
import { sharedCatalogue } from '../support/catalogue';
import { calibreLibrary, epub, opf, png, zip } from '../support/ebooks';
import { pdf } from '../support/media';
import { folderWith } from '../support/scratch';
import { send } from '../support/sending';

const catalogue = sharedCatalogue(() => undefined);

const SECRET = 'Decoy text';

/** Files that name decoys in every way that a format has. `folder` is the way to the decoys. */
async function filesNaming(folder) {
  const entity = `<!ENTITY x SYSTEM "file://${folder}/secret.txt">`;
  const cover = `<item id="c" href="${folder}/cover.jpg" media-type="image/png" properties="cover-image"/>`;
  const library = calibreLibrary(['Path', 'Name'].map((title) => ({ title, uuid: title, formats: { PDF: null } })), {
    sql: `UPDATE books SET path = '${folder}' WHERE id = 1; UPDATE data SET name = '${folder}/book' WHERE book = 2;
      DROP TABLE comments; CREATE VIEW comments AS SELECT 1 AS id, 1 AS book, readfile('${folder}/secret.txt') AS text`,
  }); // prettier-ignore
  return {
    'units.csv': `level,code,parent_code,title,file\nfonds,F,,Fonds,\nitem,,F,One,${folder}/book.pdf\nitem,,F,Two,${folder.replaceAll('/', '\\')}\\book.pdf`,
    'library/metadata.db': readFileSync(`${library}/metadata.db`),
    'loose/metadata.opf': opf({ title: 'Loose &x;', id: 'loose', manifest: cover }).replace('<package', `<!DOCTYPE package [${entity}]><package`), // prettier-ignore
    'book.epub': await epub({ title: 'Packed', manifest: cover }),
    'refs.bib': `@book{k, title={Refs \\input{${folder}/secret.txt}}, file={:${folder}/book.pdf:PDF}, filename={${folder}/book.pdf}}`,
    'refs.ris': `TY  - BOOK\nTI  - Ris\nL1  - file://${folder}/book.pdf\nER  - \n`,
    'aid.xml': `<!DOCTYPE ead SYSTEM "${folder}/secret.txt" [${entity}]><ead><eadheader><eadid>E</eadid></eadheader>
      <archdesc level="fonds"><did><unitid>E</unitid><unittitle>Aid &x;</unittitle><dao href="${folder}/book.pdf"/></did></archdesc></ead>`,
  };
}

const TAKES_PATH =
  /^(?:l?stat|access|exists|open|readFile|readdir|realpath|copyFile|createReadStream)(?:Sync)?$/;

/** The paths that `work` gives to the file system. Node keeps some of the wrappers, so unlike Jest's spies they must go on working. */
async function pathsUsedBy(work) {
  const paths = [];
  const originals = [fs, fsPromises].flatMap((module) =>
    Object.keys(module).flatMap((name) =>
      TAKES_PATH.test(name) ? { module, name, original: module[name] } : [],
    ),
  );
  for (const { module, name, original } of originals)
    module[name] = new Proxy(original, {
      apply: (target, self, args) => (paths.push(String(args[0])), Reflect.apply(target, self, args)),
    });
  try {
    await work();
    return [...paths];
  } finally {
    for (const { module, name, original } of originals) module[name] = original;
  }
}

test.each([
  ['an absolute path, in files sent singly', (decoys) => decoys, (files) => files],
  [
    'a path that climbs, in a ZIP',
    (decoys) => `${'../'.repeat(12)}${decoys.slice(1)}`,
    async (files) => ({ 'all.zip': await zip(files) }),
  ],
])('%s reaches no file of the server', async (_, wayTo, pack) => {
  const decoys = folderWith({ 'book.pdf': pdf(SECRET), 'cover.jpg': png(SECRET), 'secret.txt': SECRET });
  const files = await pack(await filesNaming(wayTo(decoys)));
  let report;
  const paths = await pathsUsedBy(async () => (report = await send(catalogue, files)));
  expect(report).toMatchObject({ read: 10, failed: 2 });
  expect(paths).toContainEqual(expect.stringContaining('metadata.opf'));
  expect(paths.filter((used) => path.resolve(used).startsWith(decoys))).toEqual([]);
  expect(catalogue.storedFiles().filter((file) => !file.endsWith('.epub'))).toEqual([]);
  expect(JSON.stringify(report)).not.toMatch(/Decoy text|pressmark-import/);
});

test('SQLite is not given a rollback journal, which may name a file for it to delete', async () => {
  const database = readFileSync(`${calibreLibrary([{ title: 'Journal', uuid: 'j' }])}/metadata.db`);
  const files = { 'library/metadata.db': database, 'library/metadata.db-journal': 'journal' };
  let report;
  const paths = await pathsUsedBy(async () => (report = await send(catalogue, files, { dryRun: true })));
  expect(report).toMatchObject({ created: 1, problems: [] });
  // It is opened once, to be saved.
  expect(paths.filter((used) => used.endsWith('metadata.db-journal'))).toHaveLength(1);
});
