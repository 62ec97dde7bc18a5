// ZIPs that are imported as the folders that they hold, and files that are sent without their folders.
import { readFileSync } from 'node:fs';
import fsPromises from 'node:fs/promises';
import path from 'node:path';
import iconv from 'iconv-lite';
import { ZippedFolder } from '../../src/formats/zip';
import { INPUT_LIMITS } from '../../src/values/input-limits';
import { sharedCatalogue } from '../support/catalogue';
import { calibreLibrary, cbz, epub, opf, png, zip } from '../support/ebooks';
import { pdf } from '../support/media';
import { collect } from '../support/readers';
import { filesUnder, folderWith } from '../support/scratch';
import { declaringEntries, linesOf, rawZip, send } from '../support/sending';
import { workbook, zipOf } from '../support/workbooks';

const catalogue = sharedCatalogue(() => undefined);
const dryRun = (files) => send(catalogue, files, { dryRun: true });

const book = (title) => `@book{${title}, author={Marsh, Edith}, title={${title}}}`;
const sheet = (fonds, ...files) =>
  `level,code,parent_code,title,file\nfonds,${fonds},,Fonds,\n${files.map((file, n) => `item,,${fonds},Item ${n},${file}`).join('\n')}`;

async function fileNames(...codes) {
  const editor = await catalogue.editor();
  const fields = codes.map(
    (code) => `${code}: archivalUnit(code: "${code}") { ... on Item { file { name } } }`,
  );
  const units = await editor.query(`{ ${fields.join(' ')} }`);
  return codes.map((code) => units[code]?.file?.name);
}

test('the same files make the same records, zipped, sent singly, or named to the command', async () => {
  const files = {
    'macros.bib': '@string{marsh = "Marsh, Edith"}',
    'books.bib': '@book{k, author=marsh, title={Tides}}\n@book{broken, title={',
    'tales.epub': await epub({ title: 'Untitled', id: 'tales' }),
    'tales.opf': opf({ title: 'Tales', id: 'tales' }),
    'units.csv': sheet('A', 'scans/letter.pdf'),
  };
  const inFolder = { ...files, 'scans/letter.pdf': pdf() };
  const fromMac = Object.entries(inFolder).flatMap(([name, content]) => [
    [`My library/${name}`, content],
    [`__MACOSX/My library/._${name}`, 'resource fork'],
  ]);
  const first = await send(catalogue, { 'library.zip': rawZip(['My library/', ''], ...fromMac) });
  expect(first).toMatchObject({ created: 4, failed: 1 });
  expect(linesOf(first)).toEqual([expect.stringMatching(/^library\.zip\/My library\/books\.bib: line 2/)]);
  expect(await fileNames('A_001')).toEqual(['letter.pdf']);

  const unchanged = { created: 0, updated: 0, unchanged: 4, failed: 1 };
  expect(await send(catalogue, { ...files, 'letter.pdf': pdf() })).toMatchObject(unchanged);
  expect(await catalogue.import(inFolder)).toMatchObject(unchanged);
  const named = path.join(folderWith({ 'flat.ZIP': await zip(inFolder) }), 'flat.ZIP');
  expect(await catalogue.importPaths([named])).toMatchObject({
    ...unchanged,
    problems: [{ file: `${named}/books.bib` }],
  });
});

test('a Calibre library may be zipped, or sent without the folder around it', async () => {
  const folder = calibreLibrary([
    { title: 'Weirs', uuid: 'w', formats: { PDF: pdf('Weirs') }, cover: png() },
  ]);
  const files = Object.fromEntries(
    filesUnder(folder).map((file) => [path.relative(folder, file), readFileSync(file)]),
  );
  files['Book 1/metadata.opf'] = Buffer.from(opf({ title: 'Weirs' }));
  const before = catalogue.storedFiles().length;
  expect(await send(catalogue, { 'calibre.zip': await zip(files) })).toMatchObject({
    created: 1,
    problems: [],
  });
  expect(catalogue.storedFiles()).toHaveLength(before + 2);
  expect(await send(catalogue, files)).toMatchObject({ read: 1, unchanged: 1, problems: [] });
});

test('e-books and workbooks stay what they are under any name, and a ZIP that holds one is a folder', async () => {
  const list = workbook({ Books: [['title', 'author'], ['Silt', 'Tom Reed']] }); // prettier-ignore
  const report = await dryRun({
    'book.zip': await epub({ title: 'Zipped', id: 'zipped' }),
    'comic.zip': await cbz({ Title: 'Comic' }, { entries: {} as never }),
    'list.zip': list,
    'stored.zip': zipOf({ 'other.xlsx': workbook({ Books: [['title', 'year'], ['Mud', 1990]] }) }, 0), // prettier-ignore
    'letter.docx': await zip({ 'a.bib': book('Inside') }),
  });
  expect(report).toMatchObject({ created: 4, failed: 1 });
  expect(linesOf(report)).toContainEqual(expect.stringMatching(/^letter\.docx: It is in no known format/));
});

test('a ZIP is a deposit if a sheet names it, if its name is the code of an item, or if it is in another', async () => {
  const packed = await zip({ 'a.bib': book('Packed') });
  const report = await send(catalogue, {
    'units.csv': `${sheet('D', 'site.zip')}\ncorpus,D_100,D,Corpus,`,
    'site.zip': packed,
    'D_002.zip': packed,
    'D_100.zip': await zip({ 'D_100_001.zip': packed }),
    'D_scans.zip': await zip({ 'D_003.pdf': pdf() }),
  });
  expect(linesOf(report)).toEqual([expect.stringMatching(/^D_002\.zip: It was not unpacked/)]);
  expect(await fileNames('D_101', 'D_002', 'D_100_001', 'D_003')).toEqual(['site.zip', 'D_002.zip', 'D_100_001.zip', 'D_003.pdf']); // prettier-ignore
  const named = path.join(folderWith({ 'D_002.zip': packed }), 'D_002.zip');
  expect(await catalogue.importPaths([named])).toMatchObject({ read: 1, unchanged: 1, problems: [] });
  expect(await catalogue.keysFound({})).not.toContain('Packed');
});

test('a sheet finds its files without their folders, and never guesses between two', async () => {
  const report = await send(catalogue, {
    'units.csv': sheet('S', 'gone.pdf', 'D:\\Scans\\Été.PDF', 'box2/1.pdf', 'a/2.pdf', 'b/2.pdf', '1.pdf', 'c/3.pdf'), // prettier-ignore
    ['été.pdf'.normalize('NFD')]: pdf('summer'),
    '2.pdf': pdf(),
    'box1.zip': await zip({ '1.pdf': pdf('first box'), 'd/3.pdf': pdf() }),
    'box2.zip': await zip({ '1.pdf': pdf('second box') }),
  });
  expect(linesOf(report).filter((line) => line.startsWith('units.csv'))).toEqual([
    'units.csv: line 3: Its file "gone.pdf" is not among the files that were sent.',
    expect.stringContaining('line 6: Its file "a/2.pdf" may be 2.pdf, but so may that of another row'),
    expect.stringContaining('line 7: Its file "b/2.pdf" may be 2.pdf, but so may that of another row'),
    expect.stringContaining('line 8: Its file "1.pdf" may be box1.zip/1.pdf or box2.zip/1.pdf'),
    expect.stringContaining('line 9: Its file "c/3.pdf" is not among'),
  ]);
  // The row that failed keeps its number for when its file is sent.
  expect(await fileNames('S_001', 'S_002', 'S_003')).toEqual([undefined, 'été.pdf', '1.pdf']);
  const stored = catalogue.storedFiles().map((file) => readFileSync(file, 'utf8'));
  expect(stored.filter((text) => text.includes('box'))).toEqual([pdf('second box').toString()]);
});

test('a corrected sheet can be sent without its files, if their column is ignored', async () => {
  const units = (title) =>
    `level,code,parent_code,title,file\nfonds,C,,Fonds,\nitem,C_001,C,${title},a.pdf\nitem,,C,Other,b.pdf`;
  await send(catalogue, { 'corrected.csv': units('Leter'), 'a.pdf': pdf('a'), 'b.pdf': pdf('b') });
  const columns = [{ header: 'file', field: null }];
  expect(await send(catalogue, { 'corrected.csv': units('Letter') }, { columns })).toMatchObject({
    created: 0,
    problems: [],
  });
  expect(await fileNames('C_001', 'C_002')).toEqual(['a.pdf', 'b.pdf']);
});

test.each([
  ['utf-8', 'Chansons/Été.wav'],
  ['cp437', 'Chansons/été à Noël.wav'],
  ['cp437', 'Bücher/Größe.pdf'],
  ['cp866', 'Записи/Песня о реке.wav'],
  ['cp866', 'Том 1.pdf'],
  ['cp852', 'Książki/Żółta łąka.pdf'],
  ['gbk', '录音/民歌.wav'],
  ['shift_jis', '録音/民謡の表とソーラン節.wav'],
])('a name in %s is read as %s', async (encoding, name) => {
  const written = iconv.encode(
    name.replace('/', '\\').normalize(encoding === 'utf-8' ? 'NFD' : 'NFC'),
    encoding,
  );
  const zipped = await ZippedFolder.open(path.join(folderWith({ z: rawZip([written, '']) }), 'z'));
  expect(await collect(zipped.files())).toMatchObject([{ name }]);
  expect(zipped.warning === undefined).toBe(encoding === 'utf-8');
});

test('an entry that is unsafe or damaged is reported, and the rest is imported', async () => {
  const outside = folderWith();
  const bytes = rawZip(
    ['./good.bib', book('Good')],
    ['good.bib', book('Good')],
    ['good.bib', book('Other')],
    [`${outside}/absolute.bib`, book('Absolute')],
    ['C:\\drive.bib', book('Drive')],
    [`a\\..\\..\\..\\${path.basename(outside)}\\up.bib`, book('Up')],
    ['link', outside, { mode: 0o120777 }],
    ['locked.bib', book('Locked'), { flags: 1 }],
    ['method.bib', book('Method'), { method: 9 }],
    ['sum.bib', book('Sum'), { checksum: 1 }],
    ['swollen.bib', book('Swollen'), { size: 5 }],
  );
  const report = await dryRun({ 'x.zip': bytes });
  expect(report).toMatchObject({ created: 1, failed: 9 });
  expect(
    linesOf(report)
      .map((line) => line.replace(/^x\.zip\/(?:.*\/)?(.*): It was left out/, '$1'))
      .sort(),
  ).toEqual([
    'absolute.bib: its path is absolute.',
    'drive.bib: its path is absolute.',
    'good.bib: another file has the same name.',
    'link: it is a symbolic link.',
    'locked.bib: it is locked with a password.',
    expect.stringContaining('method.bib: it is packed with Deflate64'),
    'sum.bib: it is damaged (its checksum is wrong).',
    'swollen.bib: it unpacks to more than the size that it declares.',
    'up.bib: its path has ".." in it.',
  ]);
  expect(filesUnder(outside)).toEqual([]);
});

test('a ZIP that cannot be unpacked as a whole fails, and the other files are imported', async () => {
  const sound = rawZip(['a.bib', book('Sound')]);
  const report = await dryRun({
    'a.bib': book('Beside'),
    'bomb.zip': rawZip(['zeros', '', { size: 2 ** 33 }]),
    'cut.zip': sound.subarray(0, -30),
    'empty.zip': rawZip(),
    'locked.zip': rawZip(['a.bib', book('Locked'), { flags: 1 }]),
    'many.zip': declaringEntries(sound, INPUT_LIMITS.unpackedEntries + 1),
  });
  expect(report).toMatchObject({ created: 1, failed: 5 });
  expect(linesOf(report).map((line) => line.replace(' It cannot be unpacked:', ''))).toEqual([
    'bomb.zip: it would grow to more than the limit of 100 times its size.',
    expect.stringMatching(/^cut\.zip: it is truncated/),
    'empty.zip: it holds no files.',
    'locked.zip: it is locked with a password.',
    'many.zip: it has more than the limit of 250,000 entries.',
  ]);
});

test('a ZIP is not unpacked onto a disk that has no room for it', async () => {
  const statfs = jest.spyOn(fsPromises, 'statfs').mockResolvedValue({ bavail: 1000, bsize: 4096 } as never);
  const report = await dryRun({ 'a.zip': rawZip(['a.bib', book('Room')]) }).finally(() =>
    statfs.mockRestore(),
  );
  expect(linesOf(report)).toEqual([expect.stringMatching(/^a\.zip: It cannot be unpacked: it needs 257 MB/)]);
});
