import type { Site } from '../site';
import type { Content } from './markup';

export type Variables = Record<string, unknown>;

/** The context of one request for a page. `runQuery` is a page's only access to the catalogue. */
export interface PageContext {
  site: Site;
  path: string;
  parameters: URLSearchParams;
  /** Runs one of the named operations in operations.ts as an anonymous user, and resolves to its data. */
  runQuery: <Data>(operation: string, variables: Variables) => Promise<Data>;
}

export interface HtmlPage {
  title: string;
  body: Content;
  /** By default, 200. */
  status?: number;
  /** The canonical URL. A page without one is marked `noindex`. */
  canonical?: string;
  /** Structured data about the page's subject, in the vocabulary of schema.org. */
  jsonLd?: object;
  /** True if the body has its own search box, so that the masthead omits it. */
  hasSearch?: boolean;
}

export interface Redirect {
  movedTo: string;
}

/** It is called in the reader's language. */
export type RenderPage = () => HtmlPage;

/** What a route gives once it has its data. */
export interface LoadedPage {
  render: RenderPage;
  /** The record that the page is about, which an editor gets a link to edit. */
  recordId?: string;
}
