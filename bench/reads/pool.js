const { Pool } = require('pg');

/** As large as Pressmark's, and with the same setting. */
const poolOn = (connectionString, more = {}) =>
  new Pool({ connectionString, max: 10, options: '-c jit=off', ...more });

module.exports = { poolOn };
