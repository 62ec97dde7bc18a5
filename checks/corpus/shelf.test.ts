import { spawnSync } from 'node:child_process';
import { sharedCatalogue } from '../../test/support/catalogue';
import { basic, crawl, faultsOf } from '../../test/support/opds';
import { filesUnder, folderWith } from '../../test/support/scratch';
import { inCorpus } from './corpus';

const PATHS = [inCorpus('epub'), inCorpus('calibre')];

let report;
const catalogue = sharedCatalogue(async (made) => (report = await made.importPaths(PATHS)));

test('every e-book and every book of every Calibre library is imported exactly once', async () => {
  expect(report).toMatchObject({ read: 98, created: 98, failed: 0 });
  expect(report.problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  const before = await catalogue.snapshot();
  expect(await catalogue.importPaths(PATHS)).toMatchObject({ unchanged: 98 });
  expect(await catalogue.snapshot()).toEqual(before);
});

test('the five volumes of Les Misérables sort in order, in one series, under one author', async () => {
  const { nodes } = (
    await catalogue.query(`{ manifestations(orderBy: SORT_KEY, first: 100) { nodes {
      sortKey authorSlug cover { id } files { totalCount } expression { work { contributions { agent { id } } series { series { id } } } }
    } } }`)
  ).manifestations;
  const start = nodes.findIndex(({ sortKey }) => sortKey.startsWith('miserables'));
  const volumes = nodes.slice(start, start + 5);
  expect(volumes.map(({ sortKey }) => sortKey)).toEqual([
    'miserables-01_fantine-fr',
    'miserables-02_cosette-fr',
    'miserables-03_marius-fr',
    'miserables-04_idylle-rue-plumet-et-l-epopee-rue-saint-denis-fr',
    'miserables-05_jean-valjean-fr',
  ]);
  for (const volume of volumes)
    expect(volume).toMatchObject({
      authorSlug: 'hugo-victor',
      cover: {},
      files: { totalCount: 1 },
      expression: volumes[0].expression,
    });
});

test('every OPDS document is valid, every link works, and every book with a file is listed', async () => {
  const { token } = await catalogue.signedIn('READER');
  const root = `${catalogue.address}/opds`;
  const answers = await crawl(root, basic(token));
  expect(faultsOf(answers)).toEqual([]);

  const { nodes } = (
    await catalogue.query('{ manifestations(first: 100) { nodes { id files { totalCount } } } }')
  ).manifestations;
  const held = nodes.filter(({ files }) => files.totalCount > 0).map(({ id }) => `${root}/books/${id}`);
  expect(held.length).toBeGreaterThan(25);
  expect(
    answers
      .map(({ url }) => url)
      .filter((url) => url.includes('/books/'))
      .sort(),
  ).toEqual(held.sort());

  const others = ['', '/search?q=alice', '/search?q=zzzz'].map(async (path) =>
    (await fetch(root + path)).text(),
  );
  const documents = [
    ...answers.filter(({ type }) => type.includes('atom')).map(({ xml }) => xml),
    ...(await Promise.all(others)),
  ];
  // The schema allows no braces in an address, and some reading apps need them in this one link.
  const inlineSearch = /<link rel="search" href="\/opds\/search\?q=\{searchTerms\}"[^>]*>/;
  const files = filesUnder(folderWith({ ...documents.map((xml) => xml.replace(inlineSearch, '')) }));
  const { stderr } = spawnSync(
    'xmllint',
    ['--nonet', '--noout', '--relaxng', inCorpus('schemas', 'opds.rng'), ...files],
    {
      encoding: 'utf8',
    },
  );
  expect(stderr.trim().split('\n')).toEqual(files.map((file) => `${file} validates`));
});
