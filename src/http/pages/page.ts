import type { Content } from './markup';

export interface Site {
  name: string;
  baseUrl: string;
}

export type Variables = Record<string, unknown>;

/** One request for a page. Its only way to the catalogue is `ask`. */
export interface Visit {
  site: Site;
  path: string;
  parameters: URLSearchParams;
  /** Runs a named operation as the public, and resolves to its data. */
  ask: <Data>(operation: string, variables: Variables) => Promise<Data>;
}

export interface Page {
  title: string;
  body: Content;
  /** The permanent address. A page without one is not for search engines. */
  canonical?: string;
  /** A thing in the terms of schema.org. */
  thing?: object;
  /** It has a search box of its own, so the masthead needs none. */
  hasSearch?: boolean;
}

export interface Redirection {
  movedTo: string;
}
