const js = require('@eslint/js');
const globals = require('globals');
const typescript = require('typescript-eslint');
const architecture = require('./scripts/lint/architecture');

module.exports = typescript.config(
  { ignores: ['dist', 'data', '**/introspection.d.ts'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { 'no-duplicate-imports': 'error' } },
  {
    files: ['src/**/*.{ts,tsx}', 'migrations/**/*.ts', 'ormconfig.ts'],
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
  {
    files: ['src/http/playground/*.js', 'src/http/pages/assets/*.js'],
    languageOptions: { globals: globals.browser },
  },
  architecture,
);
