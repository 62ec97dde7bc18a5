import { markup } from './markup';
import type { Page } from './page';
import { link } from './parts/links';

const TITLES: Record<number, string> = {
  400: 'That cannot be looked up',
  401: 'This is for members',
  404: 'Nothing is here',
};

/** The same for every address, so that what is hidden cannot be told from what never was. */
const NOT_FOUND =
  'The catalogue has nothing at this address. It may be mistyped, or the record may have been withdrawn.';

export function failure(status: number, message: string): Page {
  const title = TITLES[status] ?? 'Something went wrong';
  return {
    title,
    body: markup`<div class="notice">
<p class="kind">Error ${status}</p>
<h1>${title}</h1>
<p>${status === 404 ? NOT_FOUND : message}</p>
<p>Try a search, or ${link('/', 'start from the first page')}.</p>
</div>`,
  };
}
