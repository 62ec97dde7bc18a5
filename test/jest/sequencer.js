// Starts the slow test files first. Without timings from an earlier run, jest orders files by size, so a small but
// slow file could start last and leave the other cores idle.
const { default: Sequencer } = require('@jest/test-sequencer');

/** From the slowest files down. */
const SLOW = [
  /\/(long\/mutation|corpus\/(whole-corpus|marc))\.test\.ts$|\/(editing|long)\/leaks\.test\.ts$/,
  /\/(upgrade|dance|over-http|input-limits|killed-imports|install)\.test\.ts$/,
  /\/(commands|processes|faults|long|upgrade|workspace|media)\/|\/(leaks|permissions|limits|look-ahead|mutation|random-edits|convergence|bibtex-export)\.test\.ts$/,
  /./,
];

const rankOf = ({ path }) => SLOW.findIndex((pattern) => pattern.test(path));

module.exports = class extends Sequencer {
  async sort(tests) {
    return (await super.sort(tests)).toSorted((a, b) => rankOf(a) - rankOf(b));
  }
};
