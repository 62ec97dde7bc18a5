// The SRU 1.1 and 1.2 endpoint, by which other libraries search this catalogue and copy its records. It serves only public
// records, whoever asks.
import { type RequestHandler, Router } from 'express';
import { readsFor } from '../../catalogue/access/reads';
import { NOBODY } from '../../catalogue/access/viewer';
import type { Database } from '../../database/database';
import { element, textElement, type XmlContent, xmlDocument } from '../../formats/xml/write';
import { Diagnostic } from '../../values/sru-diagnostics';
import { callerOf } from '../admission';
import { formParametersOf, readForm } from '../parameter';
import type { Site } from '../site';
import { diagnosticsElement, NAMESPACE, VERSIONS } from './elements';
import { explainRecord } from './explain';
import { searchRetrieve } from './search-retrieve';

const PARAMETERS =
  `operation version query startRecord maximumRecords recordPacking recordSchema recordXPath resultSetTTL sortKeys stylesheet`.split(
    ' ',
  );

/** A client that asks for a later version is answered in our latest, as the standard says. */
function checkParameters(given: Partial<Record<string, string>>, operation: string): void {
  const { version = '1.2', recordPacking = 'xml', stylesheet } = given;
  if (!/^\d+\.\d+$/.test(version) || Number(version) < 1.1)
    throw new Diagnostic('Unsupported version', '1.2');
  if (operation !== 'explain' && operation !== 'searchRetrieve')
    throw new Diagnostic('Unsupported operation', operation);
  const unknown = Object.keys(given).find((name) => !PARAMETERS.includes(name) && !name.startsWith('x-'));
  if (unknown !== undefined) throw new Diagnostic('Unsupported parameter', unknown);
  if (recordPacking !== 'xml' && recordPacking !== 'string')
    throw new Diagnostic('Unsupported record packing', recordPacking);
  if (stylesheet) throw new Diagnostic('Stylesheets not supported');
}

export function sru(
  database: Database,
  site: Site,
  admit: RequestHandler,
  ifChanged: RequestHandler,
): Router {
  const handler: RequestHandler = async (request, response) => {
    const given: Partial<Record<string, string>> = Object.fromEntries(
      [...formParametersOf(request)].filter(([, value]) => value),
    );
    const { operation = given.query ? 'searchRetrieve' : 'explain', recordPacking = 'xml' } = given;
    const version = VERSIONS.find((known) => known === given.version) ?? '1.2';
    const isSearch = operation === 'searchRetrieve';
    let content: XmlContent;
    try {
      if (request.is(['xml', 'text/xml']))
        throw new Diagnostic('Unsupported operation', 'SOAP. Use GET, or post a form');
      checkParameters(given, operation);
      content = isSearch
        ? await searchRetrieve(
            readsFor(database, NOBODY, callerOf(request).gone),
            site.baseUrl,
            given,
            recordPacking,
          )
        : explainRecord(site, version, recordPacking);
    } catch (error) {
      if (!(error instanceof Diagnostic)) throw error;
      // Each kind of response has one element that it must never lack.
      content = [
        isSearch ? textElement('zs:numberOfRecords', 0) : explainRecord(site, version, 'xml'),
        diagnosticsElement([error]),
      ];
    }
    const name = isSearch ? 'zs:searchRetrieveResponse' : 'zs:explainResponse';
    response
      .type('text/xml')
      .send(
        xmlDocument(element(name, { 'xmlns:zs': NAMESPACE }, textElement('zs:version', version), content)),
      );
  };
  return Router().get('/sru', admit, ifChanged, handler).post('/sru', readForm, admit, handler);
}
