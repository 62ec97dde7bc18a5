// Asks another server over HTTP, with limits on the wait, on the size of the answer, and on where a redirect may lead.
import { causeOf, PlainError } from '../../values/errors';
import { RELEASE } from '../../values/release';
import { MEGABYTE } from '../../values/request-limits';

const MAX_ANSWER_MB = 4;
const MAX_REDIRECTS = 3;
const MAX_EXPLANATION_LENGTH = 200;

export interface Answer {
  status: number;
  headers: Headers;
  body: Buffer;
}

/** Another server cannot be used now. The message is a sentence about it. */
export class ServiceFailure extends PlainError {}

/** `explanation` is in the words of the other server or of the system, and so is cut short. */
export function serviceFailure(service: string, what: string, explanation = ''): ServiceFailure {
  const short = explanation.slice(0, MAX_EXPLANATION_LENGTH).toWellFormed().replace(/\.$/, '');
  return new ServiceFailure(`${service} ${what}${short && `: ${short}`}.`);
}

/** Undefined unless the text is an http or https address without a user or password. */
export function serviceUrl(text: string): URL | undefined {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return url && /^https?:$/.test(url.protocol) && !url.username && !url.password ? url : undefined;
}

/** The same server, or the usual move from http to https on its host. */
const isSameServer = (from: URL, to: URL): boolean =>
  to.origin === from.origin || (from.port === '' && to.origin === `https://${from.hostname}`);

/** The size is counted after decompression. Leaving the loop closes the connection. */
async function bodyOf(response: Response, service: string): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    if ((size += chunk.length) > MAX_ANSWER_MB * MEGABYTE)
      throw serviceFailure(service, `sent an answer larger than the limit of ${MAX_ANSWER_MB} MB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function followingRedirects(service: string, url: URL, signal: AbortSignal): Promise<Answer> {
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const response = await fetch(url, {
      signal,
      redirect: 'manual',
      headers: { 'user-agent': `Pressmark/${RELEASE}` },
    });
    const { status, headers } = response;
    const location = status >= 300 && status < 400 ? headers.get('location') : null;
    if (location === null) return { status, headers, body: await bodyOf(response, service) };
    await response.body?.cancel();
    const target = URL.canParse(location, url.href) ? serviceUrl(new URL(location, url).href) : undefined;
    // What is asked, and any key that is sent with it, must reach only the server that was configured.
    if (!target || !isSameServer(url, target))
      throw serviceFailure(
        service,
        `answered with status ${status}, a redirect to another server, which is not followed`,
        target?.origin,
      );
    url = target;
  }
  throw serviceFailure(service, `redirects more than ${MAX_REDIRECTS} times`);
}

/** Resolves to an answer of any status, or throws a `ServiceFailure` that names the server as `service`. */
export async function fetchAnswer(service: string, url: URL, timeoutSeconds: number): Promise<Answer> {
  const signal = AbortSignal.timeout(timeoutSeconds * 1000);
  try {
    return await followingRedirects(service, url, signal);
  } catch (error) {
    if (error instanceof ServiceFailure) throw error;
    if (signal.aborted) throw serviceFailure(service, `did not answer within ${timeoutSeconds} s`);
    throw serviceFailure(service, 'cannot be reached', causeOf((error as Error).cause ?? error));
  }
}
