// Clients of the two feeds, as a union catalogue would write them.
import { setTimeout as sleep } from 'node:timers/promises';
import { SaxesParser } from 'saxes';
import { descendants, elementsIn, readXml, textOf } from '../../src/formats/xml';
import { HttpServer } from '../../src/http/server';
import { httpSettings } from '../../src/http/settings';
import { append } from '../../src/values/collections';
import { atEnd } from '../support/scratch';

export const identifierOf = (id) => `oai:pressmark.invalid:${id}`;
export const nextSecond = () => sleep(1010 - (Date.now() % 1000));

function recordOf(header, metadata, findingAid = undefined) {
  const texts = (name) => descendants(header, name).map(textOf);
  const dc = new Map();
  for (const value of metadata ? elementsIn(metadata) : []) append(dc, value.name, textOf(value));
  return {
    id: texts('identifier')[0].split(':').at(-1),
    datestamp: texts('datestamp')[0],
    sets: texts('setspec'),
    deleted: header.attributes.status === 'deleted',
    dc: metadata && Object.fromEntries(dc),
    codes: findingAid && descendants(findingAid, 'unitid').map(textOf),
  };
}

export function parsed(xml) {
  // The importer's reader forgives characters that XML forbids, and this one throws.
  new SaxesParser({ xmlns: true }).write(xml).close();
  const root = readXml(Buffer.from(xml), 'The response', { warn: () => undefined });
  const all = (name) => descendants(root, name.toLowerCase());
  const texts = (name) => all(name).map(textOf);
  const [token] = all('resumptionToken');
  const whole = all('record').map((record) =>
    recordOf(elementsIn(record)[0], descendants(record, 'dc')[0], descendants(record, 'ead')[0]),
  );
  return {
    xml,
    texts,
    responseDate: texts('responseDate')[0],
    request: all('request')[0].attributes,
    errors: all('error').map(({ attributes }) => attributes.code),
    records: whole.length > 0 ? whole : all('header').map((header) => recordOf(header, undefined)),
    token: token && {
      text: textOf(token),
      cursor: Number(token.attributes.cursor),
      size: Number(token.attributes.completelistsize),
    },
  };
}

export function harvester(address) {
  /** Takes the arguments as an object or as a query string. */
  async function ask(args, options = {}) {
    const query = typeof args === 'string' ? args : new URLSearchParams(args);
    const response = await fetch(`${address}/oai?${query}`, options);
    expect([response.status, response.headers.get('content-type')]).toEqual([200, 'text/xml; charset=utf-8']);
    return parsed(await response.text());
  }

  /** A whole list, with the date of its last page. */
  async function list(args = {}, verb = 'ListRecords') {
    const pages = [await ask({ verb, metadataPrefix: 'oai_dc', ...args })];
    while (pages.at(-1).token?.text)
      pages.push(await ask({ verb, resumptionToken: pages.at(-1).token.text }));
    expect(pages.flatMap(({ errors }) => errors).filter((code) => code !== 'noRecordsMatch')).toEqual([]);
    return {
      pages,
      records: pages.flatMap(({ records }) => records),
      responseDate: pages.at(-1).responseDate,
    };
  }

  /** A copy that is kept up to date by asking only for what changed since the last response. */
  function follower(args = {}) {
    const copy = new Map();
    let since = {};
    return async () => {
      const { records, responseDate } = await list({ ...args, ...since });
      for (const { id, deleted, sets, dc, codes } of records)
        void (deleted ? copy.delete(id) : copy.set(id, { sets, dc, codes }));
      since = { from: responseDate };
      return Object.fromEntries(copy);
    };
  }

  const get = (id) => ask({ verb: 'GetRecord', metadataPrefix: 'oai_dc', identifier: identifierOf(id) });
  return { ask, list, follower, get, record: async (id) => (await get(id)).records[0] };
}

/** Another server on a database, with its own OAI-PMH settings. */
export async function serveAgain(database, oai = {}) {
  const server = new HttpServer();
  const address = await server.listen('127.0.0.1', 0);
  const usual = httpSettings();
  await server.serve(
    database,
    'https://library.example',
    { failure: console.error },
    {
      ...usual,
      oai: { ...usual.oai, ...oai },
    },
  );
  atEnd(() => server.close());
  return { ...harvester(address), address };
}

/** Follows `changes` to its end. */
export async function changesAfter(client, after = undefined, { first = 1000, record = 'id label' } = {}) {
  const nodes = [];
  for (let more = true; more;) {
    const { changes } = await client.query(
      `query ($after: String, $first: Int) { changes(first: $first, after: $after) {
        nodes { recordId action mergedIntoId changedAt record { ${record} } } pageInfo { hasNextPage endCursor }
      } }`,
      { after, first },
    );
    nodes.push(...changes.nodes);
    ({ endCursor: after, hasNextPage: more } = changes.pageInfo);
  }
  return {
    nodes,
    cursor: after,
    actions: Object.fromEntries(nodes.map(({ recordId, action }) => [recordId, action])),
  };
}

/** Moves every public change back in time, in order, so that `from` can tell later ones without a wait. */
export const backdate = (catalogue) =>
  catalogue.database.rows('UPDATE change_log SET public_position = public_position - 3600e6::bigint');
