// Which language a reader gets the pages in.
import type { Request, Response } from 'express';
import { baseLanguage } from '../../values/languages';
import { basePathOf } from '../base-path';
import { parametersOf } from '../parameter';
import type { Site } from '../site';
import { findLanguage } from './languages';

/** The parameter of the links that switch the language. */
export const LANGUAGE_PARAMETER = 'lang';

const COOKIE = 'pressmark-language';
const REMEMBERED = new RegExp(`(?:^|; *)${COOKIE}=([\\w-]+)`);
const YEAR_MS = 365 * 24 * 3600 * 1000;

/** The reader's switch, which a cookie remembers, or else the browser's first choice that we have, or else the site's. */
export function chooseLanguage(request: Request, response: Response, site: Site): string {
  const switched = findLanguage(parametersOf(request).get(LANGUAGE_PARAMETER));
  if (switched)
    response.cookie(COOKIE, switched, {
      path: basePathOf(site.baseUrl) || '/',
      maxAge: YEAR_MS,
      sameSite: 'lax',
      httpOnly: true,
    });
  const wanted = [
    REMEMBERED.exec(request.headers.cookie ?? '')?.[1],
    ...request.acceptsLanguages().flatMap((tag) => [tag, baseLanguage(tag)]),
  ];
  const language = switched ?? wanted.map(findLanguage).find(Boolean) ?? site.language;
  response.vary('Accept-Language, Cookie').set('Content-Language', language);
  return language;
}
