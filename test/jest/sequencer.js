// On a fresh clone jest starts the largest files first, and would end with one core waiting for a small slow one.
const { default: Sequencer } = require('@jest/test-sequencer');

const SLOW =
  /\/(commands|package)\/|\/(leaks|permissions|random-edits|convergence|dance|bibtex-export)\.test\.ts$/;

module.exports = class extends Sequencer {
  async sort(tests) {
    return (await super.sort(tests)).toSorted((a, b) => SLOW.test(b.path) - SLOW.test(a.path));
  }
};
