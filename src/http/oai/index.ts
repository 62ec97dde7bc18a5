// The OAI-PMH 2.0 endpoint, from which other catalogues harvest this one. It serves only public records, whoever
// asks.
import express, { type Request, type RequestHandler, type Response, Router } from 'express';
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
import type { Site } from '../site';
import { datestamp } from './datestamps';
import { OaiError } from './errors';
import { endpointOf, PATH, type Repository } from './repository';
import { type OaiRequest, parseRequest } from './request';
import type { OaiSettings } from './settings';
import { verbHandlers } from './verbs';

const NAMESPACE = 'http://www.openarchives.org/OAI/2.0/';
const LARGEST_REQUEST = '16kb';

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

async function respond(repository: Repository, given: URLSearchParams, now: Date): Promise<string> {
  let request: OaiRequest | undefined;
  let body: XmlContent;
  try {
    request = parseRequest(given);
    body = element(request.verb, {}, await verbHandlers[request.verb](repository, request, now));
  } catch (error) {
    if (!(error instanceof OaiError)) throw error;
    body = error.messages.map((message) => element('error', { code: error.code }, message));
  }
  return xmlDocument(
    element(
      'OAI-PMH',
      { xmlns: NAMESPACE, ...schemaLocation(NAMESPACE, `${NAMESPACE}OAI-PMH.xsd`) },
      textElement('responseDate', datestamp(now)),
      element('request', request ? echoedArguments(request) : {}, endpointOf(repository)),
      body,
    ),
  );
}

/**
 * Parses the raw query string and body, because Express's parsers would turn repeated arguments and brackets into
 * arrays and objects.
 */
function argumentsOf({ url, body }: Request): URLSearchParams {
  return new URLSearchParams(`${/\?(.*)/.exec(url)?.[1] ?? ''}&${typeof body === 'string' ? body : ''}`);
}

export function oai(database: Database, site: Site, settings: OaiSettings, admit: RequestHandler): Router {
  const handler = async (request: Request, response: Response): Promise<void> => {
    // The responseDate is taken before anything is read, so that every change which this response misses is dated
    // at or after it.
    const now = await settledTime(database);
    // A replica might lack changes that are dated before that.
    const db = primaryReads(database, NOBODY, callerOf(request).gone);
    const repository = { ...settings, name: site.name, baseUrl: site.baseUrl, db };
    response.type('text/xml').send(await respond(repository, argumentsOf(request), now));
  };
  return Router()
    .get(PATH, admit, handler)
    .post(
      PATH,
      express.text({ type: 'application/x-www-form-urlencoded', limit: LARGEST_REQUEST }),
      admit,
      handler,
    );
}
