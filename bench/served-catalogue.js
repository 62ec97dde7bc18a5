const { HttpServer } = require('../dist/src/http/server');
const { withThrowawayDatabase } = require('./throwaway');

/** Runs `work` on a throwaway catalogue that is served on loopback. */
const withServedCatalogue = (work) =>
  withThrowawayDatabase(async (database) => {
    const server = new HttpServer();
    try {
      const address = await server.listen('127.0.0.1', 0);
      await server.serve(database, address, { failure: console.error });
      const ask = async (query, variables, token = undefined) => {
        const response = await fetch(`${address}/graphql`, {
          method: 'POST',
          headers: { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) },
          body: JSON.stringify({ query, variables }),
        });
        const { data, errors } = await response.json();
        if (errors) throw new Error(JSON.stringify(errors));
        return data;
      };
      return await work({ database, address, ask });
    } finally {
      await server.close();
    }
  });

module.exports = { withServedCatalogue };
