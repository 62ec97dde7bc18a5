import { setting } from '../database/settings';
import { PlainError } from '../values/errors';
import { serverAddress } from '../values/server-address';

export const hostSetting = (): string => setting('HOST') ?? '127.0.0.1';
export const portSetting = (): string => setting('PORT') ?? '4000';

export function baseUrlSetting(): string | undefined {
  const url = setting('PRESSMARK_BASE_URL')?.replace(/\/+$/, '');
  if (url === undefined || (/^https?:\/\/[^\s?#]+$/i.test(url) && URL.canParse(url))) return url;
  throw new PlainError('PRESSMARK_BASE_URL must look like https://library.example, and may have a path.');
}

/** The base URL that `serve` would have with these settings, and with no option. */
export const expectedBaseUrl = (): string => baseUrlSetting() ?? serverAddress(hostSetting(), portSetting());
