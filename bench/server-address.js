const readline = require('node:readline');

/** Waits until a server that was started prints its API's address, and gives that without `/graphql`. */
async function addressOf(server) {
  for await (const line of readline.createInterface(server.stdout)) {
    const [address] = /http:\S+(?=\/graphql)/.exec(line) ?? [];
    if (!address) continue;
    server.stdout.resume();
    return address;
  }
  throw new Error(`${server.spawnargs.join(' ')} did not start`);
}

module.exports = { addressOf };
