import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { exampleQueries } from '../../src/http/playground';
import { sharedCatalogue } from '../support/catalogue';
import { ROOT } from '../support/command';
import { ran, uploaded } from '../support/jobs';

let report, variables;
const demo = sharedCatalogue(async (made) => {
  report = await made.importPaths([`${ROOT}/examples/catalogue`]);
  const editor = await made.editor();
  const uploadIds = await uploaded(editor, {
    'library.bib': '@book{new, title={New}, author={Verne, Jules}}',
  });
  const dryRun = await ran(made, editor, 'importStart', { input: { uploadIds, dryRun: true } });
  const { importRuns } = await editor.query('{ importRuns { nodes { id } } }');
  variables = { uploadId: uploadIds[0], jobId: dryRun.id, changesetId: importRuns.nodes[0].id };
});

const pages = ['README.md', ...readdirSync(`${ROOT}/docs`).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith('.md'),
);
const textOf = (name) => readFileSync(`${ROOT}/${name}`, 'utf8');
const inDocs = pages.flatMap((name) =>
  [...textOf(name).matchAll(/```graphql\n([^]*?)```/g)].map(([, query]) => query),
);

const anchorsOf = (name) =>
  [...textOf(name).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(pages)('the links of %s lead somewhere', (name) => {
  const broken = [...textOf(name).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, file, anchor]) => {
      const target = file ? path.join(name, '..', file) : name;
      return !existsSync(`${ROOT}/${target}`) || (anchor && !anchorsOf(target).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the examples import without a problem', () =>
  expect(report).toMatchObject({ failed: 0, problems: [] }));

test.each(
  [...exampleQueries(), ...inDocs].map((query) => [/^(?:query|mutation) \w+/m.exec(query)?.[0], query]),
)('%s finds something in the demo', async (_, query) => {
  for (const answer of Object.values(await (await demo.editor()).query(query, variables))) {
    expect(answer).not.toBeNull();
    expect(answer.nodes).not.toEqual([]);
    expect(answer.userErrors ?? []).toEqual([]);
  }
});
