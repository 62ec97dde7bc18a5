const http = require('node:http');

const CLIENTS = 8;
const agent = new http.Agent({ keepAlive: true, timeout: 4000 });

/**
 * Resolves to the bytes of a response that has data and no errors. The JSON is not parsed, because this client shares
 * the cores with the servers that it measures.
 */
function post({ name, url, token }, request) {
  return new Promise((resolve, reject) => {
    const receive = (response) => {
      const chunks = [];
      response.on('data', (chunk) => chunks.push(chunk)).on('error', reject);
      response.on('end', () => {
        const body = Buffer.concat(chunks);
        const isSuccess =
          /^\{"data":\{"found":[[{]/.test(body.toString('latin1', 0, 20)) &&
          !body.includes('"errors":') &&
          !body.includes('"userErrors":[{');
        if (isSuccess) resolve(body);
        else reject(new Error(`${name} answered ${response.statusCode}: ${body.subarray(0, 1000)}`));
      });
    };
    const headers = {
      'content-type': 'application/json',
      accept: 'application/json',
      ...(token && { authorization: `Bearer ${token}` }),
    };
    http
      .request(url, { method: 'POST', agent, headers }, receive)
      .on('error', reject)
      .end(JSON.stringify(request));
  });
}

const ask = async (server, request) => JSON.parse(await post(server, request)).data.found;

/** Keeps a server busy for some seconds, and gives its requests a second. */
async function rate(server, nextRequest, seconds, clients = CLIENTS) {
  const start = performance.now();
  let count = 0;
  const client = async () => {
    for (; performance.now() - start < seconds * 1000; count++) await post(server, nextRequest());
  };
  await Promise.all(Array.from({ length: clients }, client));
  return count / ((performance.now() - start) / 1000);
}

async function getPage({ url }, path) {
  const response = await fetch(new URL(path, url));
  await response.arrayBuffer();
  if (response.status !== 200) throw new Error(`${path} answered ${response.status}`);
}

/** The time of one request, in milliseconds. It is a GraphQL request, or the path of a page. */
async function latency(server, request) {
  const start = performance.now();
  await (typeof request === 'string' ? getPage : post)(server, request);
  return performance.now() - start;
}

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

module.exports = { ask, CLIENTS, latency, median, rate };
