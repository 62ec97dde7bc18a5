import { setTimeout as sleep } from 'node:timers/promises';
import { setting } from '../../database/settings';
import { PlainError } from '../../values/errors';
import { fetchAnswer, serviceFailure, serviceUrl } from '../remote/fetch-answer';
import { asArray, propertyOf, type Volume, parseVolumes, asText } from './volumes';

const DEFAULT_URL = 'https://www.googleapis.com/books/v1';
const DEFAULT_COUNTRY = 'US';
/** The most volumes that the API sends in one response. */
export const PAGE_SIZE = 40;
const MAX_ATTEMPTS = 6;
const MAX_WAIT_SECONDS = 120;
const KEY_ADVICE =
  'Without a key, this server shares one quota with all who have none, and that is nearly always spent. Get a key from Google, and set PRESSMARK_GOOGLE_BOOKS_KEY';

interface ApiResponse {
  status: number;
  retryAfter: string | null;
  body: unknown;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function parseError({ status, body }: ApiResponse): {
  message: string;
  isQuotaSpent: boolean;
  isLocationUnknown: boolean;
  isTemporary: boolean;
} {
  const error = propertyOf(body, 'error');
  const message = asText(propertyOf(error, 'message'));
  const reasons = asArray(propertyOf(error, 'errors')).map((entry) => asText(propertyOf(entry, 'reason')));
  return {
    message,
    // A spent daily quota also comes as `rateLimitExceeded`, and then only the message tells.
    isQuotaSpent:
      reasons.some((reason) => /^(dailyLimit|quota)Exceeded/.test(reason)) || /per day/i.test(message),
    isLocationUnknown: reasons.includes('unknownLocation'),
    isTemporary:
      status === 429 || status >= 500 || reasons.some((reason) => /rateLimitExceeded/i.test(reason)),
  };
}

/** `Retry-After` is a number of seconds or a date. Without it, each wait is twice the last. */
function secondsToWait(retryAfter: string | null, attempt: number): number {
  const header = retryAfter ?? '';
  const asked = /^\d+$/.test(header) ? Number(header) : (Date.parse(header) - Date.now()) / 1000;
  return Number.isNaN(asked) ? 2 ** (attempt - 1) + Math.random() : Math.max(asked, 0);
}

function volumesUrl(base = setting('PRESSMARK_GOOGLE_BOOKS_URL') ?? DEFAULT_URL): URL {
  const url = serviceUrl(base);
  if (!url)
    throw new PlainError(
      'PRESSMARK_GOOGLE_BOOKS_URL must be an http or https address without a user or password.',
    );
  url.pathname = url.pathname.replace(/\/*$/, '/volumes');
  return url;
}

/** Google refuses a server whose address it cannot place, as those of many hosting firms are, unless it is told a country. */
function countryCode(): string {
  const country = setting('PRESSMARK_GOOGLE_BOOKS_COUNTRY') ?? DEFAULT_COUNTRY;
  if (/^[a-z]{2}$/i.test(country)) return country.toUpperCase();
  throw new PlainError('PRESSMARK_GOOGLE_BOOKS_COUNTRY must be a country code of two letters, such as FR.');
}

/** A client for the volume search of the Google Books API. */
export class GoogleBooks {
  private readonly url: URL;
  private readonly key?: string;
  private readonly country = countryCode();
  private readonly name: string;

  /**
   * With `onWait`, it waits and tries again after rate limits and server errors. `ownUrl` replaces the address in the
   * server's settings, and is not sent the key that belongs with that.
   */
  constructor(
    private readonly timeoutSeconds: number,
    private readonly onWait?: (seconds: number) => void,
    ownUrl?: string,
  ) {
    this.url = volumesUrl(ownUrl);
    this.key = ownUrl ? undefined : setting('PRESSMARK_GOOGLE_BOOKS_KEY');
    this.name = `Google Books at ${this.url.host}`;
  }

  /** The first page of results. Throws a `ServiceFailure` if the service cannot be used now. */
  async search(query: string): Promise<Volume[]> {
    for (let attempt = 1; ; attempt++) {
      const answer = await this.request(query);
      if (answer.status === 200)
        return parseVolumes(answer.body) ?? this.fail('sent an answer that is no list of volumes');
      const { message, isQuotaSpent, isLocationUnknown, isTemporary } = parseError(answer);
      if (isQuotaSpent)
        this.fail(`says that today's quota is used up. ${this.key ? 'Try again tomorrow' : KEY_ADVICE}`);
      if (isLocationUnknown)
        this.fail(
          `does not accept ${this.country} as the country of this server. Set PRESSMARK_GOOGLE_BOOKS_COUNTRY`,
        );
      if (!isTemporary || !this.onWait) this.fail(`answered with status ${answer.status}`, message);
      if (attempt === MAX_ATTEMPTS)
        this.fail(`answered with status ${answer.status} ${MAX_ATTEMPTS} times running`, message);
      const seconds = secondsToWait(answer.retryAfter, attempt);
      if (seconds > MAX_WAIT_SECONDS) this.fail(`asks for a pause of ${Math.ceil(seconds / 60)} minutes`);
      this.onWait(seconds);
      await sleep(seconds * 1000);
    }
  }

  private async request(query: string): Promise<ApiResponse> {
    const url = new URL(this.url);
    const { key, country } = this;
    const parameters = { q: query, printType: 'books', maxResults: String(PAGE_SIZE), country, key };
    for (const [name, value] of Object.entries(parameters)) if (value) url.searchParams.set(name, value);
    const { status, headers, body } = await fetchAnswer(this.name, url, this.timeoutSeconds);
    return {
      status,
      retryAfter: headers.get('retry-after'),
      body: parseJson(new TextDecoder().decode(body)),
    };
  }

  private fail(what: string, cause = ''): never {
    // The service's error message may quote the request, and with it the API key.
    const safe = this.key
      ? cause.replaceAll(this.key, '…').replaceAll(encodeURIComponent(this.key), '…')
      : cause;
    throw serviceFailure(this.name, what, safe);
  }
}
