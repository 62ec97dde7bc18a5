import { setting } from '../database/settings';
import { PlainError } from '../values/errors';
import { type AllowedOrigins, allowedOrigins } from './cors';
import { type OaiSettings, oaiSettings } from './oai/settings';

export interface HttpSettings {
  /** What the catalogue is called on its pages and in its feeds. */
  name: string;
  corsOrigins: AllowedOrigins;
  /** How many proxies a request passes, each of which adds to `X-Forwarded-For`. */
  proxies: number;
  oai: OaiSettings;
}

function proxyCount(text = '0'): number {
  if (/^\d$/.test(text)) return Number(text);
  throw new PlainError(
    'PRESSMARK_PROXIES must be the number of proxies in front of the server, from 0 to 9.',
  );
}

export function httpSettings(): HttpSettings {
  return {
    name: setting('PRESSMARK_NAME') ?? 'Pressmark',
    corsOrigins: allowedOrigins(setting('PRESSMARK_CORS_ORIGINS')),
    proxies: proxyCount(setting('PRESSMARK_PROXIES')),
    oai: oaiSettings(),
  };
}
