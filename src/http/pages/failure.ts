import { signInPath } from '../../values/workspace-paths';
import { type Markup, markup } from './markup';
import type { HtmlPage } from './page';
import { link, nofollowLink } from './parts/links';
import { message, rich, t } from './messages';
import { SOURCE_LANGUAGE } from './languages';

const TITLES: Record<number, string> = {
  400: message('That cannot be looked up'),
  401: message('This is for members'),
  404: message('Nothing is here'),
  429: message('Too many requests at once'),
  503: message('The catalogue cannot answer just now'),
};

/** The same text for every URL, so that a hidden record cannot be told from one that never existed. */
const NOT_FOUND = message(
  'The catalogue has nothing at this address. It may be mistyped, or the record may have been withdrawn.',
);

export const failureTitle = (status: number): string => t(TITLES[status] ?? message('Something went wrong'));

/** The API and the parsers of parameters explain an error only in English. */
export const explanation = (text: string): Markup => markup`<p lang="${SOURCE_LANGUAGE}">${text}</p>`;

/** For a browser that needs a session to open `next`. */
export function signInPage(next: string): HtmlPage {
  const title = failureTitle(401);
  return {
    title,
    body: markup`<div class="notice">
<h1>${title}</h1>
<p>${rich('{signIn} to open it. If you have no account, ask the staff of the library or archive.', { signIn: nofollowLink(signInPath(next), t('Sign in')) })}</p>
</div>`,
  };
}

export function failurePage(status: number, cause: string): HtmlPage {
  const title = failureTitle(status);
  return {
    title,
    body: markup`<div class="notice">
<p class="kind">${t('Error {status}', { status: String(status) })}</p>
<h1>${title}</h1>
${status === 404 ? markup`<p>${t(NOT_FOUND)}</p>` : explanation(cause)}
<p>${[429, 503].includes(status) ? t('Wait a moment and reload this page.') : t('Try a search.')} ${link('/', t('Go to the first page'))}</p>
</div>`,
  };
}
