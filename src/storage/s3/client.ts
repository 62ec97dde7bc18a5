// A store needs seven calls of the S3 API. They are sent with Node's own client and signed by aws4, so that no
// host but the endpoint is ever contacted: there is no search for credentials, and no redirect is followed.
import { createHash } from 'node:crypto';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { connectionFault, refusalIn, S3Fault, silence } from './faults';

export interface S3Service {
  endpoint: URL;
  region: string;
  credentials: { accessKeyId: string; secretAccessKey: string };
}

export interface Call {
  method: 'GET' | 'PUT' | 'POST' | 'DELETE';
  /** The bucket and the key, which need no escaping. */
  path: string;
  query?: Record<string, string>;
  headers?: Record<string, string>;
  body?: Buffer;
  /** For what is tried again later anyway, or has a person waiting: one attempt, and a short one. */
  isHasty?: boolean;
}

const SILENCE_MS = 30_000;
const HASTY_SILENCE_MS = 5000;
const PAUSES_MS = [100, 1000];

/** Only waiting for the service counts as silence, and not a listener who has paused. */
export async function* bodyOf(response: IncomingMessage): AsyncGenerator<Buffer> {
  const watch = (): NodeJS.Timeout => setTimeout(() => response.destroy(silence()), SILENCE_MS);
  let timer = watch();
  try {
    for await (const chunk of response) {
      clearTimeout(timer);
      yield chunk as Buffer;
      timer = watch();
    }
  } catch (error) {
    throw connectionFault(error);
  } finally {
    clearTimeout(timer);
  }
}

async function sendOnce({ endpoint, region, credentials }: S3Service, call: Call): Promise<IncomingMessage> {
  const { default: aws4 } = await import('aws4');
  const { method, query = {}, body, isHasty } = call;
  const search = Object.entries(query).map(([name, value]) => `${name}=${encodeURIComponent(value)}`);
  // The signature covers the body's SHA-256 too. A bucket with object locks asks for the MD5 as well.
  const described = body && {
    'Content-Type': 'application/octet-stream',
    'Content-Length': body.length,
    'Content-MD5': createHash('md5').update(body).digest('base64'),
  };
  const { path, headers } = aws4.sign(
    {
      service: 's3',
      region,
      host: endpoint.host,
      method,
      path: `/${call.path}${search.length > 0 ? `?${search.join('&')}` : ''}`,
      headers: { ...described, ...call.headers },
      body,
    },
    credentials,
  );
  const timeout = isHasty ? HASTY_SILENCE_MS : SILENCE_MS;
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    const request = (endpoint.protocol === 'https:' ? https : http)
      .request(endpoint, { method, path, headers, timeout }, (answer) => {
        request.setTimeout(0);
        resolve(answer);
      })
      .on('timeout', () => request.destroy(silence()))
      .on('error', (error) => reject(connectionFault(error)));
    request.end(body);
  });
  const { statusCode = 0 } = response;
  if (statusCode >= 300) throw refusalIn(await text(bodyOf(response)), statusCode);
  return response;
}

async function persisting<T>({ isHasty }: Call, attempt: () => Promise<T>): Promise<T> {
  for (const pause of isHasty ? [] : PAUSES_MS) {
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof S3Fault && error.mayPass)) throw error;
      await sleep(pause);
    }
  }
  return attempt();
}

/** The caller reads the body, or destroys the response. */
export function open(service: S3Service, call: Call): Promise<IncomingMessage> {
  return persisting(call, () => sendOnce(service, call));
}

export function send(service: S3Service, call: Call): Promise<{ xml: string; etag: string }> {
  return persisting(call, async () => {
    const response = await sendOnce(service, call);
    const xml = await text(bodyOf(response));
    // Joining parts can fail after the status has been sent.
    if (xml.includes('<Error>')) throw refusalIn(xml, 500);
    return { xml, etag: response.headers.etag ?? '' };
  });
}
