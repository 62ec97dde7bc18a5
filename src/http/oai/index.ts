// The OAI-PMH 2.0 endpoint, from which other catalogues harvest this one. It serves only public records, whoever
// asks.
import { type Request, type RequestHandler, type Response, Router } from 'express';
import { settledTime } from '../../catalogue/changes/numbering';
import { primaryReads } from '../../catalogue/access/reads';
import { NOBODY } from '../../catalogue/access/viewer';
import type { Database } from '../../database/database';
import {
  element,
  schemaLocation,
  textElement,
  type XmlAttributes,
  type XmlContent,
  xmlDocument,
} from '../../formats/xml/write';
import { callerOf } from '../admission';
import { formParametersOf, readForm } from '../parameter';
import { isStreamed, sendXml, STREAMED } from '../streamed-xml';
import { refreshHarvestSets } from '../../catalogue/harvest-sets';
import type { Site } from '../site';
import { datestamp } from './datestamps';
import { OaiError } from './errors';
import { endpointOf, PATH, type Repository } from './repository';
import { type OaiRequest, parseRequest } from './request';
import type { OaiSettings } from './settings';
import { verbHandlers } from './verbs';

const NAMESPACE = 'http://www.openarchives.org/OAI/2.0/';

// Matches only valid URIs, though not all of them.
const PLAIN_URI = /^[a-z][a-z\d+.-]*:(?!\/)(?:[\w.!~*'();/?:@&=+$,-]|%[\da-f]{2})+$/i;

/**
 * The arguments that a response repeats. An identifier that is not a URI is left out, because it would make the
 * response invalid.
 */
const echoedArguments = (request: OaiRequest): XmlAttributes => ({
  ...request,
  identifier: PLAIN_URI.test(request.identifier ?? '') && request.identifier,
});

async function respond(
  repository: Repository,
  given: URLSearchParams,
  now: Date,
  response: Response,
): Promise<void> {
  let request: OaiRequest | undefined;
  const documentWith = (body: XmlContent): string =>
    xmlDocument(
      element(
        'OAI-PMH',
        { xmlns: NAMESPACE, ...schemaLocation(NAMESPACE, `${NAMESPACE}OAI-PMH.xsd`) },
        textElement('responseDate', datestamp(now)),
        element('request', request ? echoedArguments(request) : {}, endpointOf(repository)),
        body,
      ),
    );
  try {
    request = parseRequest(given);
    const answer = await verbHandlers[request.verb](repository, request, now);
    response.type('text/xml');
    if (isStreamed(answer))
      await sendXml(response, documentWith(element(request.verb, {}, STREAMED)), answer);
    else response.send(documentWith(element(request.verb, {}, answer)));
  } catch (error) {
    if (!(error instanceof OaiError)) throw error;
    response
      .type('text/xml')
      .send(documentWith(error.messages.map((message) => element('error', { code: error.code }, message))));
  }
}

export function oai(
  database: Database,
  site: Site,
  settings: OaiSettings,
  admit: RequestHandler,
  ifChanged: RequestHandler,
): Router {
  const handler = async (request: Request, response: Response): Promise<void> => {
    // The responseDate is taken before anything is read, so that every change which this response misses is dated
    // at or after it.
    const now = await settledTime(database);
    const { gone, beginLongExport } = callerOf(request);
    // A replica might lack changes that are dated before that.
    const db = primaryReads(database, NOBODY, gone);
    const given = formParametersOf(request);
    // Once is enough for a list: what joins or leaves a set meanwhile is dated by the next refresh, and so comes in the next harvest.
    if (!given.has('resumptionToken')) await refreshHarvestSets(database);
    await respond(
      { ...settings, name: site.name, baseUrl: site.baseUrl, db, beginLongExport },
      given,
      now,
      response,
    );
  };
  return Router().get(PATH, admit, ifChanged, handler).post(PATH, readForm, admit, handler);
}
