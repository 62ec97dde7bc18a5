import { signInPath } from '../../values/workspace-paths';
import { markup } from './markup';
import type { HtmlPage } from './page';
import { link, nofollowLink } from './parts/links';

const TITLES: Record<number, string> = {
  400: 'That cannot be looked up',
  401: 'This is for members',
  404: 'Nothing is here',
  429: 'Too many requests at once',
  503: 'The catalogue cannot answer just now',
};

/** The same text for every URL, so that a hidden record cannot be told from one that never existed. */
const NOT_FOUND =
  'The catalogue has nothing at this address. It may be mistyped, or the record may have been withdrawn.';

export const failureTitle = (status: number): string => TITLES[status] ?? 'Something went wrong';

/** For a browser that needs a session to open `next`. */
export function signInPage(next: string): HtmlPage {
  const title = failureTitle(401);
  return {
    title,
    body: markup`<div class="notice">
<h1>${title}</h1>
<p>${nofollowLink(signInPath(next), 'Sign in')} to open it. If you have no account, ask the staff of the library or archive.</p>
</div>`,
  };
}

export function failurePage(status: number, message: string): HtmlPage {
  const title = failureTitle(status);
  return {
    title,
    body: markup`<div class="notice">
<p class="kind">Error ${status}</p>
<h1>${title}</h1>
<p>${status === 404 ? NOT_FOUND : message}</p>
<p>${[429, 503].includes(status) ? 'Wait a moment and reload this page' : 'Try a search'}, or ${link('/', 'start from the first page')}.</p>
</div>`,
  };
}
