import { folderWith } from './scratch';

/** The text of the public's dump or, with an editor, of the whole one. */
export async function dumpOf(catalogue, editor = undefined) {
  const response = await (editor ?? catalogue).get(
    `${catalogue.address}/dump${editor ? '?include_hidden=true' : ''}`,
  );
  expect(response.status).toBe(200);
  return response.text();
}

export const linesIn = (dump) =>
  dump
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

/** All but the first line, whose cursor is that of one catalogue. */
export const contentOf = (dump) => linesIn(dump).slice(1);

export const importDump = (catalogue, dump, options = {}) =>
  catalogue.importPaths([`${folderWith({ 'dump.jsonl': dump })}/dump.jsonl`], options);
