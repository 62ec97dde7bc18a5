import { randomUUID } from 'node:crypto';
import { sharedCatalogue } from '../support/catalogue';

let editor;
sharedCatalogue(async (made) => (editor = await made.editor()));

const preview = async (id, intoId) =>
  (
    await editor.query(
      'query ($id: ID!, $intoId: ID!) { mergePreview(id: $id, intoId: $intoId) { refusal choices { field before after } } }',
      { id, intoId },
    )
  ).mergePreview;
const fieldsOf = ({ choices }) => choices.map(({ field }) => field);

test('the survivor takes the chosen fields, and gives them back when unmerged', async () => {
  const work = (title, date, name, more) =>
    editor.create('work', {
      title,
      date,
      contributions: [{ name, role: 'AUTHOR' }],
      tags: [title],
      information: title,
      ...more,
    });
  const intoId = await work('Solaris', '1960', 'S. Lemm', { numbering: '1' });
  const id = await work('Solyaris', '1961', 'Stanisław Lem', { numbering: '2', originalLanguage: 'pl' });
  const found = await preview(id, intoId);
  expect(fieldsOf(found)).toEqual(['contributions', 'date', 'numbering', 'title']);
  expect(found.choices.at(-1)).toEqual({ field: 'title', before: 'Solaris', after: 'Solyaris' });

  const FIELDS =
    'title numbering originalLanguage date { text } alternativeTitles { title } contributions { agent { label } }';
  const before = await editor.read('Work', intoId, FIELDS);
  await editor.edit('recordMerge', { id, intoId, takeFields: ['title', 'date', 'contributions'] });
  expect(await editor.read('Work', intoId, FIELDS)).toEqual({
    title: 'Solyaris',
    numbering: '1',
    originalLanguage: 'pl',
    date: { text: '1961' },
    alternativeTitles: [{ title: 'Solaris' }],
    contributions: [{ agent: { label: 'Stanisław Lem' } }],
  });
  expect((await preview(id, intoId)).refusal).toContain('deleted');
  await editor.edit('recordUnmerge', { id });
  expect(await editor.read('Work', intoId, FIELDS)).toEqual(before);
});

test('an agent can take the name and the type of the other', async () => {
  const intoId = await editor.create('agent', { name: 'Faber Faber' });
  const id = await editor.create('agent', { name: 'Faber and Faber', agentType: 'ORGANISATION' });
  expect(fieldsOf(await preview(id, intoId))).toEqual(['agentType', 'names']);
  const merged = async (takeFields) => {
    await editor.edit('recordMerge', { id, intoId, takeFields });
    const agent = await editor.read('Agent', intoId, 'agentType names { name nameKind familyName }');
    await editor.edit('recordUnmerge', { id });
    return agent;
  };
  expect(await merged(['agentType', 'names'])).toMatchObject({
    agentType: 'ORGANISATION',
    names: [
      { name: 'Faber and Faber', nameKind: 'PREFERRED' },
      { name: 'Faber Faber', nameKind: 'VARIANT' },
    ],
  });
  expect((await merged(['agentType'])).names[0]).toEqual({
    name: 'Faber Faber',
    nameKind: 'PREFERRED',
    familyName: null,
  });
});

test('two editions offer their own fields, and not their parents', async () => {
  const intoId = await editor.create('book', {
    title: 'T',
    entryType: 'ARTICLE',
    pages: '1–2',
    contents: [{ heading: 'A' }],
  });
  const id = await editor.create('book', { title: 'T', contents: [{ heading: 'B' }] });
  const takeFields = fieldsOf(await preview(id, intoId));
  expect(takeFields).toEqual(['contents', 'entryType']);
  await editor.edit('recordMerge', { id, intoId, takeFields });
  expect(await editor.read('Manifestation', intoId, 'entryType contents { heading }')).toEqual({
    entryType: 'BOOK',
    contents: [{ heading: 'B' }],
  });
});

test('the preview refuses what the merge refuses, in the same words', async () => {
  const id = await editor.create('series', { name: 'One' });
  const hidden = await editor.create('series', { name: 'Two', visibility: 'HIDDEN' });
  for (const intoId of [id, hidden, await editor.create('work', { title: 'W' })]) {
    const { userErrors } = await editor.attempt('recordMerge', { id, intoId });
    expect(await preview(id, intoId)).toEqual({ choices: [], refusal: userErrors[0].message });
  }
  expect([await preview(id, randomUUID()), await preview('none', id)]).toEqual([null, null]);
  const intoId = await editor.create('series', { name: 'Three' });
  for (const field of ['keys', 'visibility', 'deleted', 'nonsense'])
    expect(await editor.refusal('recordMerge', { id, intoId, takeFields: [field] })).toBe(
      'INVALID takeFields.0',
    );
});
