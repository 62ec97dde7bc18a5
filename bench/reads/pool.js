const { Pool } = require('pg');

/** As large as Pressmark's, and with the same settings. */
const poolOn = (connectionString, more = {}) =>
  new Pool({ connectionString, max: 10, idleTimeoutMillis: 120_000, options: '-c jit=off', ...more });

module.exports = { poolOn };
