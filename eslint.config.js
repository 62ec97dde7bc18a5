const js = require('@eslint/js');
const globals = require('globals');
const typescript = require('typescript-eslint');

// What each folder of src/ imports directly. It may also import whatever those may.
const layers = {
  values: [],
  entities: ['values'],
  formats: ['values'],
  storage: ['values'],
  database: ['entities'],
  catalogue: ['database', 'storage'],
  exchange: ['catalogue', 'formats'],
  graphql: ['exchange'],
  http: ['graphql'],
  cli: ['http'],
};

const reachableFrom = (layer) => [layer, ...layers[layer].flatMap(reachableFrom)];

const importRules = Object.keys(layers).flatMap((layer) => {
  const allowed = reachableFrom(layer);
  const patterns = Object.keys(layers)
    .filter((other) => !allowed.includes(other))
    .map((other) => ({
      regex: `^(\\.\\./)+(src/)?${other}(/|$)`,
      message: `src/${layer} may not import src/${other}: see docs/architecture.md.`,
    }));
  if (patterns.length === 0) return [];
  return { files: [`src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

module.exports = typescript.config(
  { ignores: ['dist', 'data'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts', 'migrations/**/*.ts', 'ormconfig.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { project: true, tsconfigRootDir: __dirname } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      // `return next()` is how Express is written.
      '@typescript-eslint/no-confusing-void-expression': 'off',
      // Entities describe plain rows, which no constructor makes.
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['test/**/*.ts', 'checks/**/*.ts'],
    extends: [typescript.configs.recommended],
    languageOptions: { globals: globals.jest },
  },
  { files: ['src/http/playground/*.js'], languageOptions: { globals: globals.browser } },
  importRules,
);
