// The ESLint configuration that holds src/ to docs/architecture.md: its layers, the floors of the catalogue, no cycles
// between folders, and no SQL in the outer layers.
const fs = require('node:fs');
const path = require('node:path');
const noFolderCycle = require('./no-folder-cycle');

const SRC = path.join(__dirname, '..', '..', 'src');

/** What each folder of src/ imports directly. It may also import whatever those may. */
const LAYERS = {
  values: [],
  entities: ['values'],
  formats: ['values'],
  storage: ['values'],
  media: ['formats'],
  database: ['entities'],
  catalogue: ['database', 'storage'],
  exchange: ['catalogue', 'formats'],
  jobs: ['exchange', 'media'],
  graphql: ['jobs'],
  http: ['graphql'],
  cli: ['http'],
  // It runs in the browser, and knows the server only by schema.graphql.
  workspace: ['values'],
};

/** The floors of src/catalogue, from the bottom up. Nothing imports from a floor above its own. */
const FLOORS = {
  core: ['records', 'relations', 'access', 'reading', 'writing'],
  areas: ['library', 'archive', 'files', 'search', 'changes', 'accounts', 'shelf', 'custom-fields'],
  // write.ts lists the areas' steps, so whatever starts a write of its own is a use case.
  'use cases': [
    'write.ts',
    'editing',
    'merging',
    'duplicates',
    'verifying',
    'uploading',
    'reindexing',
    'harvest-sets.ts',
  ],
};

const LAYERS_WITHOUT_SQL = ['graphql', 'http', 'cli'];

function assertAllDeclared(folder, declared) {
  const entries = fs.readdirSync(folder).filter((name) => !name.startsWith('.'));
  const undeclared = entries.filter((name) => !declared.includes(name));
  if (undeclared.length > 0)
    throw new Error(`Give ${undeclared.join(', ')} in ${folder} a place in ${__filename}.`);
}

function reachableFrom(layer, route = []) {
  if (route.includes(layer)) throw new Error(`The layers form a cycle: ${[...route, layer].join(' → ')}.`);
  return [layer, ...LAYERS[layer].flatMap((lower) => reachableFrom(lower, [...route, layer]))];
}

const NO_SQL = 'SQL belongs in src/catalogue or src/exchange. Call a function there.';

function forbiddenToLayer(layer) {
  const allowed = reachableFrom(layer);
  const patterns = Object.keys(LAYERS)
    .filter((other) => !allowed.includes(other))
    .map((other) => ({
      regex: `^(\\.\\./)+(src/)?${other}(/|$)`,
      message: `src/${layer} may not import src/${other}: see docs/architecture.md.`,
    }));
  if (LAYERS_WITHOUT_SQL.includes(layer)) patterns.push({ regex: '/database/(sql|bulk)$', message: NO_SQL });
  return patterns;
}

const restrictImports = (files, patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

// For a file that two entries match, ESLint takes only the later one's options. So a floor repeats its layer's patterns.
const floorRules = Object.entries(FLOORS).map(([floor, folders], level) =>
  restrictImports(
    folders.map((folder) => `src/catalogue/${folder}/**`),
    [
      ...forbiddenToLayer('catalogue'),
      ...Object.values(FLOORS)
        .slice(level + 1)
        .flat()
        .map((above) => ({
          regex: `^(\\.\\./)+((src/)?catalogue/)?${path.basename(above, '.ts')}(/|$)`,
          message: `The catalogue's ${floor} may not import ${above}, which is on a higher floor: see docs/architecture.md.`,
        })),
    ],
  ),
);

assertAllDeclared(SRC, Object.keys(LAYERS));
assertAllDeclared(path.join(SRC, 'catalogue'), Object.values(FLOORS).flat());

module.exports = [
  ...Object.keys(LAYERS).map((layer) => restrictImports([`src/${layer}/**`], forbiddenToLayer(layer))),
  ...floorRules,
  {
    files: ['src/**/*.{ts,tsx}'],
    // Foreign keys run both ways between the folders of entities (an item has a file, and a file has an item),
    // and TypeORM declares a foreign key by importing the class at its other end.
    ignores: ['src/entities/**'],
    plugins: { pressmark: { rules: { 'no-folder-cycle': noFolderCycle } } },
    rules: { 'pressmark/no-folder-cycle': ['error', { root: SRC }] },
  },
  {
    files: LAYERS_WITHOUT_SQL.map((layer) => `src/${layer}/**/*.ts`),
    rules: {
      'no-restricted-syntax': [
        'error',
        // `rows` is our way to run a statement, and the others are TypeORM's and pg's.
        {
          selector: 'CallExpression[callee.property.name=/^(rows|query|createQueryBuilder)$/]',
          message: NO_SQL,
        },
      ],
    },
  },
];
