// Harvests real records with an independent client, and validates every kind of response.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { addFonds, hide } from '../../test/harvesting/fixtures';
import { harvester, identifierOf } from '../../test/harvesting/harvester';
import { MISTAKES } from '../../test/harvesting/mistakes';
import { sharedCatalogue } from '../../test/support/catalogue';
import { ROOT } from '../../test/support/command';
import { filesUnder, folderWith } from '../../test/support/scratch';
import { inCorpus } from './corpus';

const run = (command, args, env = {}) =>
  promisify(execFile)(command, args, { env: { ...process.env, ...env }, maxBuffer: 2 ** 30 });

async function expectValid(schema, documents) {
  const folder = folderWith(Object.fromEntries(documents.map((xml, place) => [`${place}.xml`, xml])));
  const { stderr } = await run(
    'xmllint',
    ['--nonet', '--noout', '--schema', inCorpus('schemas', schema), ...filesUnder(folder)],
    { XML_CATALOG_FILES: inCorpus('schemas', 'catalog.xml') },
  );
  expect(stderr.match(/ validates$/gm)).toHaveLength(documents.length);
}

const SOURCES = ['dance-bibliography', 'bibtex', 'csv', 'epub', 'calibre'];

let oai, archive, expected;
const catalogue = sharedCatalogue(async (made) => {
  for (const source of SOURCES) await made.importPaths([inCorpus(source)]);
  await made.importPaths([`${ROOT}/examples/catalogue`]);
  const editor = await made.editor();
  oai = harvester(made.address);
  archive = await addFonds(editor, 'F');
  await editor.edit('fondsUpdate', { id: archive.fonds, input: { title: 'Not a character: \ufffe' } });
  await hide(editor, archive.item);
  const { manifestations, allFonds } = await made.query(
    '{ manifestations { totalCount } allFonds { nodes { totals { corpusCount collectionCount itemCount } } } }',
  );
  const units = allFonds.nodes.flatMap(({ totals }) => [1, ...Object.values(totals)]);
  expected = { library: manifestations.totalCount, archive: units.reduce((sum, count) => sum + count) };
});

test('oai_pmh harvests every record once', async () => {
  const { stdout, stderr } = await run('oai_pmh', [`${catalogue.address}/oai`], { no_proxy: '127.0.0.1' });
  const records = stdout.split('\f').filter(Boolean);
  const having = (pattern) => records.filter((record) => pattern.test(record));
  expect(stderr.replace(/^(Wide character|Use of uninitialized value).*\n/gm, '')).toBe('');
  expect(new Set(records.map((record) => /^identifier: (.+)/.exec(record)[1])).size).toBe(records.length);
  expect(having(/^status: deleted$/m)).toEqual([expect.stringContaining(archive.item)]);
  expect({
    library: having(/^setSpec: library$[^]*<dc:title>/m).length,
    archive: having(/^setSpec: archive:[^]*<dc:title>/m).length,
  }).toEqual(expected);
  expect(records).toHaveLength(expected.library + expected.archive + 1);
});

test('every kind of response is valid', async () => {
  const { pages } = await oai.list();
  expect(pages.length).toBeGreaterThan(1);
  const others = await Promise.all(
    [
      'verb=Identify',
      'verb=ListSets',
      'verb=ListMetadataFormats',
      ...[archive.fonds, archive.item].flatMap((id) => [
        `verb=ListMetadataFormats&identifier=${identifierOf(id)}`,
        `verb=GetRecord&metadataPrefix=oai_dc&identifier=${identifierOf(id)}`,
      ]),
      `verb=ListRecords&metadataPrefix=oai_dc&set=${archive.set}&from=2020-01-01T00:00:00Z&until=9999-01-01T00:00:00Z`,
      ...MISTAKES.map(([query]) => query),
    ].map((query) => oai.ask(query)),
  );
  expect(new Set(others.flatMap(({ errors }) => errors)).size).toBe(7);
  const responses = [...pages, ...(await oai.list({}, 'ListIdentifiers')).pages, ...others];
  await expectValid(
    'oai-pmh-all.xsd',
    responses.map(({ xml }) => xml),
  );
});

describe('with the real finding aids', () => {
  const harvest = async (...args) =>
    (
      await run('oai_pmh', ['-X', 'ListRecords', ...args, `${catalogue.address}/oai`], {
        no_proxy: '127.0.0.1',
      })
    ).stdout
      .split('\f')
      .filter(Boolean);

  test('oai_pmh harvests one valid EAD for each fonds', async () => {
    await catalogue.importPaths([inCorpus('ead')]);
    const records = await harvest('--metadataPrefix', 'ead');
    expect(records).toHaveLength((await catalogue.query('{ allFonds { totalCount } }')).allFonds.totalCount);
    const findingAids = records.map((record) => /<ead [^]*<\/ead>/.exec(record)[0]);
    await expectValid('ead.xsd', findingAids);
    await expectValid(
      'oai-pmh-all.xsd',
      (await oai.list({ metadataPrefix: 'ead' })).pages.map(({ xml }) => xml),
    );
  });

  test('oai_pmh harvests a saved set', async () => {
    const search = { filter: { language: 'fr' } };
    await (
      await catalogue.editor()
    ).mutate('harvestSetSave', { input: { spec: 'french', name: 'In French', search } });
    const exported = await (await fetch(`${catalogue.address}/search?format=jsonl&language=fr`)).text();
    expect(await harvest('--metadataPrefix', 'oai_dc', '--set', 'french')).toHaveLength(
      exported.trim().split('\n').length,
    );
  });
});
