const ROOT = __dirname.replace(/[^\w/]/g, '\\$&');

module.exports = {
  roots: ['test'],
  testMatch: ['**/*.test.ts'],
  maxWorkers: '100%',
  testTimeout: 120_000,
  testEnvironment: './test/jest/environment.js',
  testSequencer: './test/jest/sequencer.js',
  globalSetup: './test/jest/set-up.ts',
  globalTeardown: './test/jest/stop-postgres.ts',
  moduleNameMapper: { '^graphql$': '<rootDir>/test/jest/graphql.js' },
  transform: {
    [`^${ROOT}/(src|migrations)/.*\\.ts$`]: './test/jest/built.js',
    '\\.ts$': ['@swc/jest', { jsc: { target: 'es2022', parser: { syntax: 'typescript' } } }],
  },
};
