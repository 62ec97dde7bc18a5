import type { Site } from '../site';
import type { Content } from './markup';
import type { DescribedRecord } from './record-metadata';
import type { Viewer } from '../../catalogue/access/viewer';

export type Variables = Record<string, unknown>;

/** The context of one request for a page. `runQuery` is a page's only access to the catalogue. */
export interface PageContext {
  site: Site;
  path: string;
  parameters: URLSearchParams;
  /** Runs one of the named operations in operations.ts, by default as an anonymous user, and resolves to its data. */
  runQuery: <Data>(operation: string, variables: Variables, viewer?: Viewer) => Promise<Data>;
  /** The visitor. Whoever is signed in has a reader's rights here, so that no page shows a hidden record. */
  reader: Viewer;
}

export interface HtmlPage {
  title: string;
  body: Content;
  /** By default, 200. */
  status?: number;
  /** The canonical URL. A page without one is marked `noindex`. */
  canonical?: string;
  /** What the page of a record tells programs. */
  record?: DescribedRecord;
  /** True if the body has its own search box, so that the masthead omits it. */
  hasSearch?: boolean;
  /** A further script among the assets. */
  script?: string;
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
