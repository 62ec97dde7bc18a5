// The elements that the responses of SRU share.
import type { ExportedRecord } from '../../formats/exported';
import { marcXmlWriter } from '../../formats/marc';
import { sruDublinCore } from '../../formats/oai-dc';
import { element, textElement, Xml } from '../../formats/xml/write';
import type { Diagnostic } from '../../values/sru-diagnostics';

export const NAMESPACE = 'http://www.loc.gov/zing/srw/';
export const VERSIONS = ['1.1', '1.2'];
export const RECORD_COUNTS = { usual: 10, most: 100 };

export interface RecordSchema {
  /** The first is the one that is announced. */
  names: string[];
  identifier: string;
  title: string;
  /** Undefined for a record that the schema cannot describe. */
  markupOf: (record: ExportedRecord) => string | undefined;
}

/** The first is the default. */
export const SCHEMAS: RecordSchema[] = [
  {
    names: ['marcxml', 'marc21', 'usmarc'],
    identifier: 'info:srw/schema/1/marcxml-v1.1',
    title: 'MARCXML',
    markupOf: (record) => (record.kind === 'publication' ? marcXmlWriter.xml?.element?.(record) : undefined),
  },
  { names: ['dc'], identifier: 'info:srw/schema/1/dc-v1.1', title: 'Dublin Core', markupOf: sruDublinCore },
];

export const diagnosticElement = ({ uri, details, message }: Diagnostic): Xml =>
  element(
    'diag:diagnostic',
    { 'xmlns:diag': `${NAMESPACE}diagnostic/` },
    textElement('diag:uri', uri),
    textElement('diag:details', details),
    textElement('diag:message', message),
  );

export const diagnosticsElement = (diagnostics: Diagnostic[]): Xml | false =>
  diagnostics.length > 0 && element('zs:diagnostics', {}, diagnostics.map(diagnosticElement));

export const recordElement = (schema: string, packing: string, markup: string, position?: number): Xml =>
  element(
    'zs:record',
    {},
    textElement('zs:recordSchema', schema),
    textElement('zs:recordPacking', packing),
    element('zs:recordData', {}, packing === 'xml' ? new Xml(markup) : markup),
    textElement('zs:recordPosition', position),
  );
