import { getNamedType, isObjectType } from 'graphql';
import { schema } from '../../src/graphql/schema';

const mutationNamed = (name) => schema().getMutationType().getFields()[name];

/** A client of the server at `address`, for the user with `token` or else for the public, unless `otherHeaders` have a session. */
export function client(address, token = undefined, otherHeaders = {}) {
  const headers = { ...(token && { authorization: `Bearer ${token}` }), ...otherHeaders };

  /** The whole response, errors included. */
  async function request(query, variables = {}) {
    const response = await fetch(`${address}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify({ query, variables }),
    });
    return JSON.parse(await response.text());
  }

  /** The data of an operation that must succeed. */
  async function query(text, variables = {}) {
    const { data, errors } = await request(text, variables);
    if (errors) throw new Error(JSON.stringify(errors, null, 2));
    return data;
  }

  /** The whole response to one mutation. */
  function send(name, args = {}, selection = '') {
    const given = mutationNamed(name).args.filter((arg) => arg.name in args);
    const list = (format) => (given.length > 0 ? `(${given.map(format).join(', ')})` : '');
    return request(
      `mutation ${list((arg) => `$${arg.name}: ${arg.type}`)} {
        result: ${name}${list((arg) => `${arg.name}: $${arg.name}`)} { ${selection} userErrors { code field message } }
      }`,
      args,
    );
  }

  /** The payload of a mutation, which may have user errors. */
  async function attempt(name, args = {}, selection = '') {
    const { data, errors } = await send(name, args, selection);
    if (errors) throw new Error(JSON.stringify(errors, null, 2));
    return data.result;
  }

  /** The payload of a mutation that must have no user errors. */
  async function mutate(name, args = {}, selection = '') {
    const { userErrors, ...payload } = await attempt(name, args, selection);
    expect(userErrors).toEqual([]);
    return payload;
  }

  /** Runs a mutation that must succeed, and resolves to the `fields` of the record in its payload. */
  async function edit(name, args, fields = 'id') {
    const payload = getNamedType(mutationNamed(name).type);
    const [field] = isObjectType(payload)
      ? Object.keys(payload.getFields()).filter((key) => !/^(userErrors|warnings)$/.test(key))
      : [];
    return (await mutate(name, args, `${field} { ${fields} }`))[field];
  }

  /** Uploads `body`, and resolves to the JSON response with its HTTP status. */
  async function put(route, name, body, more) {
    const response = await fetch(`${address}/${route}?name=${encodeURIComponent(name)}${more}`, {
      method: 'PUT',
      headers,
      body,
    });
    return { status: response.status, ...JSON.parse(await response.text()) };
  }

  return {
    token,
    headers,
    request,
    query,
    send,
    attempt,
    mutate,
    edit,
    upload: (itemId, name, body, more = '') => put(`items/${itemId}/file`, name, body, more),
    uploadCover: (id, name, body, more = '') => put(`records/${id}/cover`, name, body, more),
    uploadToImport: (name, body, more = '') => put('uploads', name, body, more),
    get: (url, more = {}) => fetch(url, { headers: { ...headers, ...more } }),
    /** Calls the create mutation of a kind, such as `workCreate` for 'work', and resolves to the new id. */
    create: async (noun, input) => (await edit(`${noun}Create`, { input })).id,
    /** The first user error of a mutation, as `CODE path.to.field`. */
    refusal: async (name, args) =>
      (await attempt(name, args)).userErrors.map(({ code, field }) =>
        `${code} ${field?.join('.') ?? ''}`.trim(),
      )[0],
    /** The `fields` of a record, or null if this client cannot see the record. */
    read: async (type, id, fields) =>
      (await query(`query ($id: ID!) { node(id: $id) { ... on ${type} { ${fields} } } }`, { id })).node,
  };
}
