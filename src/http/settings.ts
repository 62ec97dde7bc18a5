import { setting } from '../database/settings';
import { type AllowedOrigins, allowedOrigins } from './cors';
import { type OaiSettings, oaiSettings } from './oai/settings';

export interface HttpSettings {
  /** What the catalogue is called on its pages and in its feeds. */
  name: string;
  corsOrigins: AllowedOrigins;
  oai: OaiSettings;
}

export function httpSettings(): HttpSettings {
  return {
    name: setting('PRESSMARK_NAME') ?? 'Pressmark',
    corsOrigins: allowedOrigins(setting('PRESSMARK_CORS_ORIGINS')),
    oai: oaiSettings(),
  };
}
