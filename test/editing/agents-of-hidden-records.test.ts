import { rebuildInBackground } from '../../src/exchange/reindex/background';
import { catalogueForEach } from '../support/catalogue';
import { eventually } from '../support/command';
import { openPage } from '../support/pages';

const catalogue = catalogueForEach();

let editor, informant, fonds, corpus, interview;
const creditTo = (agentId) => ({ contributions: [{ agentId, role: 'PERFORMER' }] });
const setVisibility = (id, visibility) => editor.edit('recordSetVisibility', { id, visibility });
const isPublic = async (id = informant) => (await catalogue.read('Agent', id, 'id')) !== null;

beforeEach(async () => {
  editor = await catalogue.editor();
  informant = await editor.create('agent', { name: 'Oriel Thaxted' });
  fonds = await editor.create('fonds', { code: 'F' });
  corpus = await editor.create('corpus', { parentId: fonds });
  interview = await editor.create('item', { parentId: corpus, ...creditTo(informant) });
});

test('hiding a corpus takes the page of its informant and their name from search, and showing it brings both back', async () => {
  const seen = async () => [
    (await openPage(catalogue, `/records/${informant}`)).status,
    (await catalogue.query('{ search(query: "Thaxted") { totalCount } }')).search.totalCount,
  ];
  await setVisibility(corpus, 'HIDDEN');
  expect(await seen()).toEqual([404, 0]);
  expect(await editor.read('Agent', informant, 'hiddenUntilCited alwaysPublic')).toEqual({
    hiddenUntilCited: true,
    alwaysPublic: false,
  });
  await setVisibility(corpus, 'PUBLIC');
  expect(await seen()).toEqual([200, 2]);
});

test.each([
  [
    'is moved under a hidden unit',
    async () =>
      editor.edit('archivalUnitMove', {
        id: interview,
        parentId: await editor.create('fonds', { code: 'H', visibility: 'HIDDEN' }),
      }),
  ],
  ['loses the credit', () => editor.edit('itemUpdate', { id: interview, input: { contributions: [] } })],
  ['is deleted', () => editor.edit('recordDelete', { id: interview })],
])('an agent with a hidden credit is hidden when their last public record %s', async (_, change) => {
  await editor.create('item', { parentId: fonds, visibility: 'HIDDEN', ...creditTo(informant) });
  expect(await isPublic()).toBe(true);
  await change();
  expect(await isPublic()).toBe(false);
});

test('an agent without credits is public until a hidden record credits them, and stays hidden when that is deleted', async () => {
  const agent = await editor.create('agent', { name: 'Wren Aldous' });
  await setVisibility(corpus, 'HIDDEN');
  expect(await isPublic(agent)).toBe(true);
  await editor.edit('itemUpdate', { id: interview, input: creditTo(agent) });
  expect(await isPublic(agent)).toBe(false);
  await editor.edit('recordDelete', { id: interview });
  expect(await isPublic(agent)).toBe(false);
});

test.each([
  ['publishes them', () => setVisibility(informant, 'PUBLIC')],
  [
    'gives them a visibility',
    () => editor.edit('agentUpdate', { id: informant, input: { visibility: 'PUBLIC' } }),
  ],
  [
    'makes them always public',
    () => editor.edit('agentUpdate', { id: informant, input: { alwaysPublic: true } }),
  ],
])('an editor who %s has the last word, until that is taken back', async (_, publish) => {
  await setVisibility(corpus, 'HIDDEN');
  await publish();
  await setVisibility(corpus, 'PUBLIC');
  await setVisibility(fonds, 'HIDDEN');
  expect(await catalogue.read('Agent', informant, 'alwaysPublic')).toEqual({ alwaysPublic: null });
  const { warnings } = await editor.mutate(
    'agentUpdate',
    { id: informant, input: { alwaysPublic: false } },
    'warnings { message }',
  );
  expect([await isPublic(), warnings[0].message]).toEqual([
    false,
    expect.stringContaining('only hidden records'),
  ]);
});

test('a form that sends an unchanged visibility back does not keep the agent public', async () => {
  await editor.edit('agentUpdate', { id: informant, input: { visibility: 'PUBLIC', dates: '1931-' } });
  await setVisibility(corpus, 'HIDDEN');
  expect(await isPublic()).toBe(false);
});

test('reverting an agent to a version that was hidden for their credits leaves them public if they are needed', async () => {
  await setVisibility(corpus, 'HIDDEN');
  await setVisibility(corpus, 'PUBLIC');
  await editor.edit('recordRevert', { id: informant, toVersion: 2 });
  expect(await isPublic()).toBe(true);
});

test('a person who is split off an always public one is not public by that', async () => {
  await setVisibility(informant, 'PUBLIC');
  await setVisibility(corpus, 'HIDDEN');
  const { id } = await editor.edit('recordSplit', {
    id: informant,
    recordIds: [interview],
    label: 'Wren Thaxted',
  });
  expect([await isPublic(), await isPublic(id)]).toEqual([true, false]);
});

test('undoing an import deletes its agent, although they were hidden and shown with their fonds since', async () => {
  await catalogue.import({
    'units.csv': 'level,code,parent_code,title,creators\nitem,,F,Mistake,"Aldous, Wren"\n',
  });
  for (const visibility of ['HIDDEN', 'PUBLIC']) await setVisibility(fonds, visibility);
  const { importRuns } = await editor.query('{ importRuns { nodes { id } } }');
  await editor.mutate('importRunUndo', { id: importRuns.nodes[0].id });
  expect(await editor.query('{ agents { nodes { id } } }')).toEqual({
    agents: { nodes: [{ id: informant }] },
  });
});

test('two editors who each hide one of the two records at once leave the agent hidden', async () => {
  const other = await editor.create('fonds', { code: 'G', ...creditTo(informant) });
  for (let round = 0; round < 5; round++) {
    await Promise.all([corpus, other].map((id) => setVisibility(id, 'HIDDEN')));
    expect(await isPublic()).toBe(false);
    await Promise.all([corpus, other].map((id) => setVisibility(id, 'PUBLIC')));
    expect(await isPublic()).toBe(true);
  }
});

test('a server that starts hides those whom an earlier release left public', async () => {
  await setVisibility(informant, 'PUBLIC');
  await setVisibility(corpus, 'HIDDEN');
  await catalogue.database.rows('UPDATE agent SET always_public = false');
  const logged = [];
  const note = (line) => logged.push(line);
  const stop = rebuildInBackground(catalogue.database, { info: note, warn: note, failure: note });
  await eventually(() => logged.length > 0).finally(stop);
  expect([await isPublic(), logged[0]]).toEqual([false, 'Hid 1 agent whom only hidden records credit.']);
});
