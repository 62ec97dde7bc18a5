import { NOBODY } from '../../catalogue/access/viewer';
import { Reader } from '../../catalogue/reading/reader';
import type { Database, Sql } from '../../database/database';
import { present } from '../../values/collections';

export const ROOT = '/opds';
/** Under this path are the same feeds, which all ask for a password. Some apps answer such a question only on a feed. */
export const MEMBERS = '/members';

/** A feed, or a page of one, by its path from the root. */
export interface Place {
  path: string;
  query?: Record<string, string | undefined>;
}

export interface Site {
  database: Database;
  baseUrl: string;
  name: string;
}

function relative({ path, query = {} }: Place): string {
  const pairs = Object.entries(query).filter((pair): pair is [string, string] => present(pair[1]));
  return pairs.length > 0 ? `${path}?${new URLSearchParams(pairs).toString()}` : path;
}

/** What the parts of one answer share. */
export class Visit {
  /** Members see the same records as the public, and a reading app is no place for what editors hid. */
  readonly viewer = NOBODY;
  readonly reader: Reader;
  readonly time = new Date().toISOString();
  /** Links name no host, so they work by whichever name a device on the network reaches the server. */
  readonly basePath: string;

  constructor(
    readonly site: Site,
    readonly reads: Sql,
    private readonly root: string,
    readonly isSignedIn: boolean,
    /** The value of a parameter of the request. */
    readonly asked: (name: string) => string | undefined,
  ) {
    this.reader = new Reader(reads, this.viewer);
    this.basePath = new URL(site.baseUrl).pathname.replace(/\/$/, '');
  }

  href(place: Place): string {
    return this.basePath + this.root + relative(place);
  }

  /** A feed's `atom:id`, which is the same under both roots. */
  idOf(place: Place): string {
    return new URL(this.site.baseUrl + ROOT + relative(place)).href;
  }
}
