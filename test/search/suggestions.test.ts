import { MOST_RANKED } from '../../src/catalogue/search/suggestions';
import { newCatalogue } from '../support/catalogue';

let catalogue, editor;

const suggested = async (text, kind, asking = catalogue) =>
  (
    await asking.query(
      'query ($text: String!, $kind: SearchableKind!) { suggestions(text: $text, kind: $kind) { label } }',
      { text, kind },
    )
  ).suggestions.map(({ label }) => label);

beforeAll(async () => {
  catalogue = await newCatalogue();
  editor = await catalogue.editor();
  const many = Array.from(
    { length: MOST_RANKED + 20 },
    (_, n) => `@book{k${n}, title={Saltings of the salt marsh ${n}}, author={Lister${n}, Ann}}`,
  );
  await catalogue.import(`${many.join('\n')}
    @book{last, title={Salt}, author={Li, Wen}, series={Shore Books}}
    @book{russian, title={Чайка}, author={Чехов, Антон}}`);
  await editor.create('agent', { name: 'Wen Secret', visibility: 'HIDDEN' });
});

test('the best match comes first, even if it is the last of more than are ranked', async () => {
  for (const kind of ['WORK', 'MANIFESTATION'])
    expect(await suggested('salt', kind)).toEqual([
      'Salt',
      ...Array(7).fill(expect.stringMatching(/^Saltings/)),
    ]);
  expect((await suggested('li', 'AGENT'))[0]).toBe('Wen Li');
});

test.each([
  ['sho', 'SERIES', ['Shore Books']],
  ['sho', 'AGENT', []],
  ['li salt', 'SERIES', []],
  ['chekhov', 'AGENT', ['Антон Чехов']],
  ['', 'WORK', []],
  [`'\\ & ?\u0000`, 'WORK', []],
])('%j as %s gives %j', async (text, kind, labels) => {
  expect(await suggested(text, kind)).toEqual(labels);
});

test('only editors are suggested a hidden record', async () => {
  expect([await suggested('wen', 'AGENT'), (await suggested('wen', 'AGENT', editor)).sort()]).toEqual([
    ['Wen Li'],
    ['Wen Li', 'Wen Secret'],
  ]);
});
