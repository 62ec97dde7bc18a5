// The ZeeRex record, in which the server tells a client what it offers.
import { element, textElement, type Xml } from '../../formats/xml/write';
import type { Site } from '../site';
import { RECORD_COUNTS, recordElement, SCHEMAS } from './elements';
import { CONTEXT_SETS, INDEXES } from './indexes';

const NAMESPACE = 'http://explain.z3950.org/dtd/2.0/';

function serverInfo({ baseUrl }: Site, version: string): Xml {
  const { protocol, hostname, port, pathname } = new URL(`${baseUrl}/sru`);
  return element(
    'serverInfo',
    { protocol: 'SRU', version, transport: protocol.slice(0, -1), method: 'GET POST' },
    textElement('host', hostname),
    textElement('port', port || (protocol === 'https:' ? 443 : 80)),
    textElement('database', pathname.slice(1)),
  );
}

const indexInfo = (): Xml =>
  element(
    'indexInfo',
    {},
    Object.entries(CONTEXT_SETS).map(([name, [identifier]]) => element('set', { name, identifier })),
    INDEXES.map(({ title, names, relations }) =>
      element(
        'index',
        { search: 'true', scan: 'false', sort: 'false' },
        textElement('title', title),
        names
          .map((full) => full.split('.'))
          .map(([set, name]) => element('map', {}, element('name', { set }, name))),
        element(
          'configInfo',
          {},
          Object.keys(relations).map((relation) => element('supports', { type: 'relation' }, relation)),
        ),
      ),
    ),
  );

export function explainRecord(site: Site, version: string, packing: string): Xml {
  const explain = element(
    'explain',
    { xmlns: NAMESPACE },
    serverInfo(site, version),
    element('databaseInfo', {}, textElement('title', site.name)),
    indexInfo(),
    element(
      'schemaInfo',
      {},
      SCHEMAS.map(({ names: [name], identifier, title }) =>
        element('schema', { name, identifier, retrieve: 'true', sort: 'false' }, textElement('title', title)),
      ),
    ),
    element(
      'configInfo',
      {},
      element('default', { type: 'numberOfRecords' }, RECORD_COUNTS.usual),
      element('default', { type: 'retrieveSchema' }, SCHEMAS[0]?.names[0]),
      element('setting', { type: 'maximumRecords' }, RECORD_COUNTS.most),
      element('supports', { type: 'maskingCharacter' }, '*'),
    ),
  );
  return recordElement(NAMESPACE, packing, explain.markup);
}
