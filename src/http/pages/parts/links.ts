import { recordAddress } from '../../../exchange/export/records';
import { type Content, local, type Markup, markup } from '../markup';
import type { Variables } from '../page';

export const recordPath = (id: string): string => recordAddress('', id);

export const bookPath = (author: string, slug: string): string =>
  `/books/${encodeURIComponent(author)}/${encodeURIComponent(slug)}`;

export function withParameters(path: string, parameters: URLSearchParams): string {
  // A colon needs no escape, and `facet=decade:1840` is easier to read.
  return parameters.size > 0 ? `${path}?${parameters.toString().replaceAll('%3A', ':')}` : path;
}

export const searchPath = (parameters: Record<string, string> | [string, string][]): string =>
  withParameters('/search', new URLSearchParams(parameters));

export const playgroundPath = (operation: string, variables: Variables): string =>
  `/graphql#${new URLSearchParams({ operation, variables: JSON.stringify(variables, null, 2) }).toString()}`;

export const link = (path: string, content: Content): Markup =>
  markup`<a href="${local(path)}">${content}</a>`;

/** For what a crawler should leave alone: exports, and the endless combinations of facets. */
export const unfollowedLink = (path: string, content: Content): Markup =>
  markup`<a rel="nofollow" href="${local(path)}">${content}</a>`;

export const isWebAddress = (address: string): boolean =>
  /^https?:\/\/\S+$/i.test(address) && URL.canParse(address);

/** Anything but a web address, such as `javascript:`, is shown as text. */
export function outsideLink(address: string, words?: string): Content {
  if (!isWebAddress(address)) return markup`<bdi>${words ? `${words} (${address})` : address}</bdi>`;
  return markup`<a rel="nofollow" href="${address}"><bdi>${words || address}</bdi></a>`;
}
