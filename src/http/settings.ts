import { numberSetting, setting } from '../database/settings';
import { PlainError } from '../values/errors';
import { USUAL } from '../values/request-limits';
import { type AllowedOrigins, allowedOrigins } from './cors';
import { type OaiSettings, oaiSettings } from './oai/settings';
import { findLanguage, SOURCE_LANGUAGE, pageLanguages } from './pages/languages';

export interface HttpSettings {
  /** What the catalogue is called on its pages and in its feeds, in place of the name that is stored. */
  name: string | undefined;
  /** The pages' language for a browser that asks for none that we have. */
  language: string;
  /** The user that anyone may sign in as. Only `serve --demo` sets it. */
  demoAdminId?: string;
  corsOrigins: AllowedOrigins;
  /** How many proxies a request passes, each of which adds to `X-Forwarded-For`. */
  proxies: number;
  /** The limit for one IP address. 0 means no limit, and undefined the default. */
  requestsPerMinute: number | undefined;
  uploadMegabytes: number;
  /** Whether the look-ahead answers the queries that it can. If not, the resolvers and DataLoaders answer them all. */
  lookAhead: boolean;
  oai: OaiSettings;
}

function lookAheadSetting(): boolean {
  const value = setting('PRESSMARK_LOOK_AHEAD')?.toLowerCase() ?? 'on';
  if (value !== 'on' && value !== 'off') throw new PlainError('PRESSMARK_LOOK_AHEAD must be on or off.');
  return value === 'on';
}

function languageSetting(): string {
  const language = findLanguage(setting('PRESSMARK_LANGUAGE') ?? SOURCE_LANGUAGE);
  if (!language) throw new PlainError(`PRESSMARK_LANGUAGE must be one of ${pageLanguages().join(', ')}.`);
  return language;
}

export function httpSettings(): HttpSettings {
  return {
    name: setting('PRESSMARK_NAME'),
    language: languageSetting(),
    corsOrigins: allowedOrigins(setting('PRESSMARK_CORS_ORIGINS')),
    proxies: numberSetting('PRESSMARK_PROXIES', 'the number of proxies in front of the server,', 0, 9) ?? 0,
    requestsPerMinute: numberSetting('PRESSMARK_MAX_REQUESTS_PER_MINUTE', 'a number', 0, 1e9),
    uploadMegabytes: numberSetting('PRESSMARK_MAX_UPLOAD_MB', 'a number', 1, 1e9) ?? USUAL.uploadMegabytes,
    lookAhead: lookAheadSetting(),
    oai: oaiSettings(),
  };
}
