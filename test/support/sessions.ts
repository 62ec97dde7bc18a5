import { request as httpRequest } from 'node:http';
import { text } from 'node:stream/consumers';
import { hashPassword } from '../../src/catalogue/accounts/passwords';
import { httpSettings } from '../../src/http/settings';
import { HttpServer } from '../../src/http/server';
import { client } from './client';
import { atEnd } from './scratch';

export const PASSWORD = 'a long enough password';

/** Sends exactly these headers. Node's `fetch` would add `Sec-Fetch-Mode`, and drop `Host`. */
export function rawRequest(url, headers = {}, { method = 'GET', body = undefined } = {}) {
  return new Promise<{ status; headers; text }>((resolve, reject) => {
    const answered = async (response) =>
      resolve({ status: response.statusCode, headers: response.headers, text: await text(response) });
    httpRequest(url, { method, headers, agent: false }, answered).on('error', reject).end(body);
  });
}

/** Posts an operation. `setCookie` is the response's header, and `cookie` what a browser would send back. */
export async function post({ address }, query, variables = {}, headers = {}) {
  const response = await rawRequest(
    `${address}/graphql`,
    { 'content-type': 'application/json', ...headers },
    { method: 'POST', body: JSON.stringify({ query, variables }) },
  );
  const [setCookie] = response.headers['set-cookie'] ?? [];
  return { ...response, ...JSON.parse(response.text), setCookie, cookie: setCookie?.split(';')[0] };
}

export const SESSION_FIELDS =
  'user { name email role } expiresAt userErrors { code field } warnings { field }';

export const startSession = (server, input, headers = {}) =>
  post(
    server,
    `mutation ($input: SignInInput!) { result: sessionStart(input: $input) { ${SESSION_FIELDS} } }`,
    { input: { password: PASSWORD, ...input } },
    headers,
  );

/** Gives a user a password and signs them in. Resolves to a client that sends what the workspace does. */
export async function sessionOf({ address, database }, { id, email }) {
  await database.rows('UPDATE user_account SET password_hash = $1 WHERE id = $2', [
    await hashPassword(PASSWORD),
    id,
  ]);
  const { cookie } = await startSession({ address }, { email });
  return { ...client(address, undefined, { cookie, 'pressmark-session': 'required' }), id, email, cookie };
}

/** One more server of a catalogue, with a base URL or settings of its own. */
export async function anotherServer({ database, logged }, options = {}) {
  const { baseUrl, ...settings } = { baseUrl: undefined, ...options };
  const server = new HttpServer();
  const address = await server.listen('127.0.0.1', 0);
  const log = { failure: (error) => logged.push(error) };
  await server.serve(database, baseUrl ?? address, log, { ...httpSettings(), ...settings });
  atEnd(() => server.close());
  return { address };
}
