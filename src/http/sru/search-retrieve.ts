import { NOBODY } from '../../catalogue/access/viewer';
import { booleanSearch } from '../../catalogue/search/boolean-search';
import type { Queryable } from '../../database/database';
import { readExported } from '../../exchange/export/records';
import { element, textElement, type Xml, type XmlContent } from '../../formats/xml/write';
import { parseCql } from '../../values/cql';
import { Diagnostic } from '../../values/sru-diagnostics';
import { storable } from '../../values/text';
import {
  diagnosticElement,
  diagnosticsElement,
  RECORD_COUNTS,
  recordElement,
  type RecordSchema,
  SCHEMAS,
} from './elements';
import { criterionOf } from './indexes';

const DIAGNOSTIC_SCHEMA = 'info:srw/schema/1/diagnostics-v1.1';

type Given = Partial<Record<string, string>>;

function numberIn(given: Given, name: string, usual: number, least: number): number {
  const text = given[name] ?? String(usual);
  if (!/^\d{1,9}$/.test(text) || Number(text) < least)
    throw new Diagnostic('Unsupported parameter value', name);
  return Number(text);
}

function schemaIn({ recordSchema = 'marcxml' }: Given): RecordSchema {
  const schema = SCHEMAS.find(({ names, identifier }) =>
    [...names, identifier].includes(recordSchema.toLowerCase()),
  );
  if (!schema) throw new Diagnostic('Unknown schema for retrieval', recordSchema);
  return schema;
}

/** The content of a `searchRetrieveResponse`, after its version. */
export async function searchRetrieve(
  db: Queryable,
  baseUrl: string,
  given: Given,
  packing: string,
): Promise<XmlContent> {
  if (!given.query) throw new Diagnostic('Mandatory parameter not supplied', 'query');
  if (given.recordXPath) throw new Diagnostic('XPath retrieval unsupported');
  const [schema, start] = [schemaIn(given), numberIn(given, 'startRecord', 1, 1)];
  const limit = Math.min(numberIn(given, 'maximumRecords', RECORD_COUNTS.usual, 0), RECORD_COUNTS.most);
  const { root, asksForSorting } = parseCql(storable(given.query));
  const { total, ids } = await booleanSearch(db, NOBODY, criterionOf(root), { offset: start - 1, limit });

  const found = new Map((await readExported(db, NOBODY, baseUrl, ids)).map((record) => [record.id, record]));
  const records = ids.map((id, index): Xml => {
    // A record may have been hidden since it was found.
    const record = found.get(id);
    const markup = record && schema.markupOf(record);
    if (markup) return recordElement(schema.identifier, packing, markup, start + index);
    const surrogate = record
      ? new Diagnostic('Record not available in this schema', schema.identifier)
      : new Diagnostic('Record does not exist');
    return recordElement(DIAGNOSTIC_SCHEMA, packing, diagnosticElement(surrogate).markup, start + index);
  });
  const next = start + ids.length;
  return [
    textElement('zs:numberOfRecords', total),
    records.length > 0 && element('zs:records', {}, records),
    textElement('zs:nextRecordPosition', ids.length > 0 && next <= total && next),
    diagnosticsElement([
      ...(start > Math.max(total, 1) && limit > 0
        ? [new Diagnostic('First record position out of range')]
        : []),
      ...(asksForSorting || given.sortKeys ? [new Diagnostic('Sort not supported')] : []),
    ]),
  ];
}
