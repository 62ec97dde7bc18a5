// The product runs outside jest's sandbox, as it is built. So a worker loads and warms it up once, where the
// sandbox would do so for each test file, and it takes half the time.
const { TestEnvironment } = require('jest-environment-node');

// These outlive a test file. See test/support/databases.ts.
const spareDatabases = [];

module.exports = class extends TestEnvironment {
  async setup() {
    await super.setup();
    this.global.requireOutside = require;
    this.global.PromiseOutside = Promise;
    this.global.spareDatabases = spareDatabases;
    this.global.process.env = process.env;
  }
};
