// Unqualified Dublin Core, which every OAI-PMH repository offers.
import { unique } from '../../values/collections';
import type { ExportedRecord } from '../exported';
import type { Writer } from '../writer';
import { element, schemaLocation, textElement } from '../xml/write';
import { ELEMENTS } from './elements';
import { publicationElements } from './publication';
import { unitElements } from './unit';

const NAMESPACE = 'http://www.openarchives.org/OAI/2.0/oai_dc/';
const SCHEMA = 'http://www.openarchives.org/OAI/2.0/oai_dc.xsd';

function inContainer(record: ExportedRecord, prefix: string, namespace: string, schema: string): string {
  const values = record.kind === 'publication' ? publicationElements(record) : unitElements(record);
  return element(
    `${prefix}:dc`,
    {
      [`xmlns:${prefix}`]: namespace,
      'xmlns:dc': 'http://purl.org/dc/elements/1.1/',
      ...schemaLocation(namespace, schema),
    },
    ELEMENTS.map((name) => unique(values[name] ?? []).map((text) => textElement(`dc:${name}`, text))),
  ).markup;
}

const dublinCore = (record: ExportedRecord): string => inContainer(record, 'oai_dc', NAMESPACE, SCHEMA);

/** SRU has a container of its own for the same elements. */
export const sruDublinCore = (record: ExportedRecord): string =>
  inContainer(
    record,
    'srw_dc',
    'info:srw/schema/1/dc-schema',
    'http://www.loc.gov/z3950/agency/zing/srw/dc-schema.xsd',
  );

export const oaiDcWriter: Writer = {
  name: 'oai-dc',
  mediaType: 'application/xml',
  extension: 'xml',
  kinds: ['publication', 'unit'],
  open: () => ({
    head: '<?xml version="1.0" encoding="UTF-8"?>\n<records>\n',
    record: (record) => `${dublinCore(record)}\n`,
    tail: () => '</records>\n',
  }),
  xml: { prefix: 'oai_dc', namespace: NAMESPACE, schema: SCHEMA, element: dublinCore },
};
