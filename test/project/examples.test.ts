import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { completeExamples } from '../../src/cli/demo';
import { exampleQueries } from '../../src/http/playground';
import { makeDerivatives } from '../../src/jobs/derivatives';
import { sharedCatalogue } from '../support/catalogue';
import { ROOT } from '../support/command';
import { ran, uploaded } from '../support/jobs';

let report, variables;
const demo = sharedCatalogue(async (made) => {
  report = await made.importPaths([`${ROOT}/examples/catalogue`], { publicFiles: true });
  await makeDerivatives(made.database);
  await completeExamples(made.database);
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

test('the demo shows works of many editions, an anthology, an adaptation and several scripts', async () => {
  const workTitled = async (title) => {
    const { works } = await demo.query(
      `query ($title: String) { works(filter: { title: $title }, first: 5) { nodes {
        title form contributions { agent { label } } relations { relationType relatedWork { title } }
        manifestations(first: 20) { nodes { expression { language } contents { expression { work { title form } } } } }
      } } }`,
      { title },
    );
    const found = works.nodes.filter((work) => work.title === title);
    expect(found).toHaveLength(1);
    return found[0];
  };
  const languagesOf = async (title) =>
    (await workTitled(title)).manifestations.nodes
      .map(({ expression }) => expression.language)
      .sort()
      .join(' ');

  expect(await languagesOf('The Adventures of Tom Sawyer')).toBe('de de en en en en en en es fr ja nl');
  expect(await languagesOf("Alice's Adventures in Wonderland")).toBe(
    'de en en en en en eo fi fr it ru sv zh',
  );
  expect((await workTitled("Alice's Adventures in Wonderland")).contributions).toEqual([
    { agent: { label: 'Charles Lutwidge Dodgson' } },
  ]);

  const anthology = await workTitled('Les Soirées de Médan');
  expect(anthology.form).toBe('ANTHOLOGY');
  expect(anthology.manifestations.nodes[0].contents.map(({ expression }) => expression.work)).toEqual(
    [
      "L'Attaque du moulin",
      'Boule de suif',
      'Sac au dos',
      'La Saignée',
      "L'Affaire du Grand 7",
      'Après la bataille',
    ].map((title) => ({ title, form: 'SHORT_STORY' })),
  );

  expect((await workTitled('Alice in Wonderland')).relations).toEqual(
    ["Alice's Adventures in Wonderland", 'Through the Looking-Glass, and What Alice Found There'].map(
      (title) => ({ relationType: 'ADAPTED_FROM', relatedWork: { title } }),
    ),
  );

  for (const [title, languages] of [
    ['Война и миръ', 'en fr ru'],
    ['Двенадцать стульев', 'ru'],
    ['Ἡ Πάπισσα Ἰωάννα', 'el fr'],
    ['吶喊', 'zh'],
    ['こゝろ', 'ja'],
    ['تحرير المرأة', 'ar'],
    ['אהבת ציון', 'en he'],
  ])
    expect([title, await languagesOf(title)]).toEqual([title, languages]);
});

test.each(
  [...exampleQueries(), ...inDocs].map((query) => [/^(?:query|mutation) \w+/m.exec(query)?.[0], query]),
)('%s finds something in the demo', async (_, query) => {
  for (const answer of Object.values(await (await demo.editor()).query(query, variables))) {
    expect(answer).not.toBeNull();
    expect(answer.nodes).not.toEqual([]);
    expect(answer.userErrors ?? []).toEqual([]);
  }
});
