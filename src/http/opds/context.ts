import { NOBODY } from '../../catalogue/access/viewer';
import { Reader } from '../../catalogue/reading/reader';
import type { Queryable } from '../../database/database';
import { present } from '../../values/collections';
import { basePathOf } from '../base-path';
import type { Site } from '../site';

export const OPDS_ROOT = '/opds';
/**
 * The same feeds are served under this path, but require a password. Some apps prompt for one only on a feed, and
 * not on a download.
 */
export const MEMBERS_PATH = '/members';

/** The address of a feed, or of one page of it, relative to the OPDS root. */
export interface FeedAddress {
  path: string;
  query?: Record<string, string | undefined>;
}

function relativeUrl({ path, query = {} }: FeedAddress): string {
  const pairs = Object.entries(query).filter((pair): pair is [string, string] => present(pair[1]));
  return pairs.length > 0 ? `${path}?${new URLSearchParams(pairs).toString()}` : path;
}

/** The context of one OPDS request: it reads the catalogue, and builds links under the root that was requested. */
export class OpdsContext {
  /**
   * Feeds always show the public view. Members see the same records anyway, and hidden records should not reach an
   * editor's reading app.
   */
  readonly viewer = NOBODY;
  readonly reader: Reader;
  readonly time = new Date().toISOString();
  /** Links have no host, so they work under whichever host name a device uses for the server. */
  readonly basePath: string;

  constructor(
    readonly site: Site,
    readonly db: Queryable,
    private readonly root: string,
    readonly isSignedIn: boolean,
    /** Gives the value of a query parameter. */
    readonly parameter: (name: string) => string | undefined,
  ) {
    this.reader = new Reader(db, this.viewer);
    this.basePath = basePathOf(site.baseUrl);
  }

  href(address: FeedAddress): string {
    return this.basePath + this.root + relativeUrl(address);
  }

  /** A feed's `atom:id`, which is the same under both roots. */
  idOf(address: FeedAddress): string {
    return new URL(this.site.baseUrl + OPDS_ROOT + relativeUrl(address)).href;
  }
}
