import { refreshImports } from '../../src/exchange/import/refresh';
import { messages } from '../ead/finding-aids';
import { mrc } from '../marc/records';
import { catalogueForEach, newCatalogue } from '../support/catalogue';
import { agentsOf, book, labelsOf, undoLastRun } from './records';

const catalogue = catalogueForEach();

const EARLIER = {
  'a.bib': `@book{a, author={Pen Wren}, title={Tides}, year=1901}
    @book{b, author={Edith Marsh}, title={Tides}, year=1910} @book{c, author={Pen Wren}, title={Pools}}`,
};
const LATER = { 'b.bib': '@book{d, author={Pen Wren}, origauthor={Edith Marsh}, title={Reefs}}' };

async function shelves(site) {
  const agents = await agentsOf(site, 'works { nodes { title manifestations { totalCount } } }');
  return agents.map(({ label, works }) => [
    label,
    ...works.nodes.map((work) => `${work.title} ${work.manifestations.totalCount}`).sort(),
  ]);
}

const APART = [
  ['Edith Marsh', 'Tides 1'],
  ['Pen Wren', 'Pools 1', 'Tides 1'],
];

test('a later file merges two names as one run would, and undoing it parts them', async () => {
  const atOnce = await newCatalogue();
  await atOnce.import({ ...EARLIER, ...LATER });
  await catalogue.import(EARLIER);
  expect(messages(await catalogue.import(LATER))).toBe(
    'It shows that "Pen Wren" is "Edith Marsh", so the two agents were merged.',
  );
  expect(await shelves(catalogue)).toEqual([['Edith Marsh', 'Pools 1', 'Reefs 1', 'Tides 2']]);
  expect(await shelves(atOnce)).toEqual(await shelves(catalogue));
  await undoLastRun(catalogue);
  expect(await shelves(catalogue)).toEqual(APART);
});

test('an original name becomes the main one when a later file prints it', async () => {
  await catalogue.import(LATER);
  await catalogue.import(EARLIER);
  expect(await shelves(catalogue)).toEqual([['Edith Marsh', 'Pools 1', 'Reefs 1', 'Tides 2']]);
});

test('recordUnmerge parts the agents and their works, and no import merges them again', async () => {
  await catalogue.import(EARLIER);
  const [, pen] = await agentsOf(catalogue);
  await catalogue.import(LATER);
  await (await catalogue.editor()).mutate('recordUnmerge', { id: pen.id });
  expect(await shelves(catalogue)).toEqual([APART[0], ['Pen Wren', 'Pools 1', 'Reefs 1', 'Tides 1']]);
  expect((await agentsOf(catalogue, 'names { name }'))[0].names).toEqual([{ name: 'Edith Marsh' }]);
  await catalogue.import({ 'c.bib': LATER['b.bib'].replace('Reefs', 'Shoals') });
  expect(await labelsOf(catalogue)).toEqual(['Edith Marsh', 'Pen Wren']);
});

test('agents that an editor has marked as different stay apart, with a warning', async () => {
  await catalogue.import(EARLIER);
  const [edith, pen] = await agentsOf(catalogue);
  await (await catalogue.editor()).mutate('recordMarkDifferent', { id: edith.id, otherId: pen.id });
  expect(messages(await catalogue.import(LATER))).toContain('They stay two agents');
  expect(await labelsOf(catalogue)).toEqual(['Edith Marsh', 'Pen Wren']);
});

test("an editor's choice of the agent for a book keeps the two apart", async () => {
  await catalogue.import(EARLIER);
  const [edith] = await agentsOf(catalogue);
  const { expression } = await catalogue.entry('c', 'expression { work { id } }');
  const input = { contributions: [{ agentId: edith.id, role: 'AUTHOR' }] };
  await (await catalogue.editor()).edit('workUpdate', { id: expression.work.id, input });
  expect(messages(await catalogue.import(LATER))).toContain('They stay two agents');
});

test.each([[undefined], [1]])(
  'numbers join names and part namesakes, in batches of %s',
  async (batchSize) => {
    const books = mrc(
      book(1, 'Tides', '100 1 $aMarsh, Edith$1http://viaf.org/viaf/11'),
      book(2, 'Tides', '100 1 $aМарш, Эдит$0(viaf)11', '700 1 $aAsh, Ann.$tPools$1http://viaf.org/viaf/11'),
      book(3, 'Reefs', '100 1 $aWang, Yi$0https://orcid.org/0000-0002-1825-0097'),
      book(4, 'Shoals', '100 1 $aWang, Yi$0https://orcid.org/0000-0001-5109-3700'),
      ['001 5', '200 1 $aMarées', '700  1$3026927608$aMarsh$bEdith$oISNI000000012146438X'],
    );
    await catalogue.import({ 'a.mrc': books }, { batchSize });
    expect(await shelves(catalogue)).toEqual([
      ['Edith Marsh', 'Marées 1', 'Tides 2'],
      ['Yi Wang', expect.any(String)],
      ['Yi Wang', expect.any(String)],
    ]);
    const [{ identifiers }] = await agentsOf(catalogue, 'identifiers { scheme }');
    expect(identifiers.map(({ scheme }) => scheme)).toEqual(['viaf', 'idref', 'isni']);
  },
);

test('a refresh gives agents the numbers in their stored records', async () => {
  await catalogue.import({
    'a.mrc': mrc(book(1, 'Tides', '100 1 $aMarsh, Edith'), book(2, 'Tides', '100 1 $aWren, Pen')),
  });
  await catalogue.database.rows(`UPDATE source_record SET fingerprint = fingerprint || '{"whole": "old"}',
    content = regexp_replace(content::text, '(Edith|Pen)', '\\1$0(viaf)11')::jsonb`);
  await refreshImports(catalogue.database);
  expect(await shelves(catalogue)).toEqual([['Edith Marsh', 'Tides 2']]);
});

test('a Russian name in the genitive is its person, unless it may be a nominative', async () => {
  const editors = [
    'Льва Петровича Орлова',
    'Ивана Белого',
    'Анны Ильиничны Лесной',
    'Ю. И. Полянского',
    'С. Н. Громовой',
    'М. Ю. Петрова',
    'С. Трубецкой',
  ];
  await catalogue.import(
    editors.map((name, n) => `@book{e${n}, title={Книга ${n}}, translator={${name}}}`).join('\n'),
  );
  const authors = ['Лев Петрович Орлов', 'Ю. И. Полянский', 'С. Н. Громова', 'М. Ю. Петров'];
  await catalogue.import({
    'b.bib': authors.map((name, n) => `@book{a${n}, title={Том}, author={${name}}}`).join('\n'),
  });
  expect((await labelsOf(catalogue)).sort()).toEqual(
    [...authors, 'Иван Белый', 'Анна Ильинична Лесная', 'М. Ю. Петрова', 'С. Трубецкой'].sort(),
  );
  expect(await catalogue.keysFound({ contributor: 'Льва Петровича' })).toEqual(['e0']);
});

test('a family name in -а is declined with the given name', async () => {
  await catalogue.import('@book{a, title={Танцы}, translator={Павла Глинки}}');
  expect(await catalogue.query('{ agents { nodes { label } } }')).toEqual({
    agents: { nodes: [{ label: 'Павел Глинка' }] },
  });
});
