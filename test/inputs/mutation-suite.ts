// Randomly damaged copies (mutants) of sample files must give records or a reported problem, never a crash.
import { readFileSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { BLOCK_BYTES, encodeHeader, END_MARKER_BYTES } from '../../src/formats/tar/header';
import { readTarEntries } from '../../src/formats/tar/reader';
import { inspect } from '../../src/storage/inspection';
import { parseDate } from '../../src/values/dates';
import { AgentType, typedName } from '../../src/values/names';
import { storable } from '../../src/values/text';
import { catalogueForEach } from '../support/catalogue';
import { calibreLibrary, cbz, epub, png } from '../support/ebooks';
import { movie, recording } from '../support/media';
import { folderWith } from '../support/scratch';
import { zipOf } from '../support/workbooks';
import { mutants } from './mutator';
import { cappedImport, readFrom } from './reading';
import { SAMPLES } from './samples';
import { AUTHORITY_SAMPLES } from './samples/authorities';
import { LATER_SHEET_SAMPLES, workbookSample } from './samples/sheets';

const SEED = Number(process.env.MUTATION_SEED ?? 1);

/** Some readers report any error as a problem of the record. These are ours, and not the file's. */
const FAULT_OF_OURS =
  /Cannot (read prop|convert|destructure)|is not (a function|iterable)|call stack|Invalid (string|array|code|time)|out of (range|bounds)/;

const book = epub({ cover: png() });
const comic = cbz({ Title: 'Pas' });
const library = readFileSync(
  `${calibreLibrary([{ authors: ['Ann Ash'], tags: ['a'], series: 'S' }])}/metadata.db`,
);
const samples = async () => {
  const [bookBytes, comicBytes] = [await book, await comic];
  return {
    ...SAMPLES,
    ...LATER_SHEET_SAMPLES,
    ...AUTHORITY_SAMPLES,
    'book.epub': () => bookBytes,
    'comic.cbz': () => comicBytes,
  };
};

const folder = folderWith();
function saved(name, bytes) {
  writeFileSync(`${folder}/${name}`, bytes);
  return `${folder}/${name}`;
}

/** JSON writes NUL and half a surrogate pair as escapes, and PostgreSQL takes neither. */
const unstorable = (records) =>
  /.{0,40}(?<!\\)(?:\\\\)*\\u(?:0000|d[89a-f])/.exec(
    JSON.stringify(records, (key, value) => (['file', 'host', 'parent'].includes(key) ? undefined : value)),
  )?.[0];

/** Damages the parts of a workbook in turn, and packs each with the sound ones. */
function damagedWorkbooks(count, seed) {
  const names = Object.keys(workbookSample(0));
  const partOf = (n) => names[n % names.length];
  return mutants((n) => workbookSample(n)[partOf(n)], count, seed).map((part, n) =>
    zipOf({ ...workbookSample(n), [partOf(n)]: part }),
  );
}

async function expectSurvival(name, sample, count, damaged = mutants(sample, count, SEED)) {
  const { format, records } = await readFrom(saved(name, sample(0)));
  expect(records).not.toEqual([]);
  const faults = [];
  for (const [n, mutant] of damaged.entries()) {
    const file = saved(name, mutant);
    const found = await readFrom(file, n % 2 ? format : undefined).then(
      ({ records, problems }) =>
        problems.find(({ message }) => FAULT_OF_OURS.test(message))?.message ?? unstorable(records),
      (error) => error.stack,
    );
    if (found) faults.push(`mutant ${n}: ${found}`);
  }
  expect(faults).toEqual([]);
}

const typed = (samples: string[], count) =>
  mutants((n) => samples[n % samples.length], count, SEED).map((bytes) => bytes.toString());

/**
 * Declares the tests. Each reader gets `count` mutants of each sample. Then `rounds` folders are imported, each with
 * `perRound` mutants of each sample.
 */
export function testMutants({ count, rounds, perRound }) {
  test.each([
    ...Object.keys({ ...SAMPLES, ...LATER_SHEET_SAMPLES, ...AUTHORITY_SAMPLES }),
    'book.epub',
    'comic.cbz',
  ])('a damaged %s gives storable records or a problem', async (name) =>
    expectSurvival(name, (await samples())[name], count),
  );

  test('so does a workbook with a damaged part, or a damaged zip file around its parts', async () => {
    const sample = (n) => zipOf(workbookSample(n));
    await expectSurvival('book.xlsx', sample, count, damagedWorkbooks(count, SEED));
    await expectSurvival('book.xlsx', sample, count / 5);
  });

  test('so does a damaged Calibre library', () => expectSurvival('metadata.db', () => library, count / 10));

  test('a damaged tar archive is read or called damaged', async () => {
    const entry = async (name) => [await encodeHeader(name, 5, new Date(0)), Buffer.alloc(BLOCK_BYTES, 'x')];
    const archive = Buffer.concat([
      ...(await entry('bag/a')),
      ...(await entry('bag/b')),
      Buffer.alloc(END_MARKER_BYTES),
    ]);
    const outcomes = new Set();
    for (const mutant of mutants(() => archive, count, SEED)) {
      const file = await open(saved('a.tar', mutant));
      try {
        for await (const { bytes } of readTarEntries(file)) await buffer(bytes());
        outcomes.add('read');
      } catch (error) {
        outcomes.add(error.constructor.name);
      }
      await file.close();
    }
    expect(outcomes).toEqual(new Set(['read', 'DamagedArchiveError']));
  });

  test.each([
    ['WAV', recording(0.01), 0.01],
    ['RF64', recording(0.01, { rf64: true }), 0.01],
    ['QuickTime', movie(2), 2],
    ['compressed QuickTime', movie(2, { packed: true }), 2],
    ['XML', '<?xml version="1.0"?>\n<!-- a --><!-- b -->\n<svg/>', null],
  ])('a damaged %s file has a media type, and a sound duration or none', async (_, sample, seconds) => {
    expect((await inspect(saved('media', sample))).durationSeconds).toBe(seconds);
    for (const mutant of mutants(() => sample, count, SEED)) {
      const { mediaType, durationSeconds } = await inspect(saved('media', mutant));
      expect(mediaType).toMatch(/^[\w-]+\/[\w.+-]+$/);
      expect(Number.isFinite(durationSeconds ?? 0) && durationSeconds >= 0).toBe(true);
    }
  });

  test('a damaged date has its years in order, and a damaged name is still a name', () => {
    const dates = ['[ca. 1850-52?]', 'June 6th, 1923', 'M. DCC. XII.', '1999-03-02/2001-21', '44 BC', '19??'];
    for (const { earliestYear, latestYear } of typed(dates, count * 5).map(parseDate)) {
      const years = [-9999, earliestYear, latestYear, 9999].filter((year) => year !== null);
      expect(years.toSorted((a, b) => a - b)).toEqual(years);
    }
    for (const name of typed(['Marsh, Edith', 'Arnold van Gennep, Jr.'], count * 5).map(storable))
      expect(typedName(name, AgentType.PERSON).name === '').toBe(name === '');
  });

  describe('in a catalogue', () => {
    const catalogue = catalogueForEach();

    test.each(Array.from({ length: rounds }, (_, round) => SEED + round + 1))(
      'a folder of damaged files is imported, and searched with damaged words (%i)',
      async (seed) => {
        const files = Object.entries(await samples()).flatMap(([name, sample]) =>
          mutants(sample, perRound, seed).map((mutant, n) => [`${n}-${name}`, mutant]),
        );
        files.push(...damagedWorkbooks(perRound, seed).map((bytes, n) => [`${n}-book.xlsx`, bytes]));
        const report = await cappedImport(catalogue, [folderWith(Object.fromEntries(files))]);
        expect(report.problems.filter(({ message }) => FAULT_OF_OURS.test(message))).toEqual([]);
        expect(report.created).toBeGreaterThan(files.length / 2);

        const queries = ['"la valse" E.Marsh ISBN 0-306-40615-2 мир 著 doi:10.1000/x_1 quadril'];
        for (const query of mutants(() => queries[0], perRound, seed).map((bytes) =>
          bytes.toString().slice(0, 900),
        )) {
          const { errors = [] } = await catalogue.request(
            'query ($query: String!) { search(query: $query) { totalCount } }',
            { query },
          );
          expect(errors.filter(({ extensions }) => extensions.code !== 'BAD_USER_INPUT')).toEqual([]);
        }
        expect(catalogue.logged).toEqual([]);
      },
    );
  });
}
