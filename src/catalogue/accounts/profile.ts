// The catalogue's profile is what it says about itself, such as its name.
import type { EntityManager } from 'typeorm';
import type { Database, Queryable } from '../../database/database';
import { CatalogueProfile } from '../../entities/accounts/catalogue-profile';

const DEFAULT_NAME = 'Pressmark';
const ONLY_ROW = 1;
const REFRESH_MS = 2000;

export interface Profile {
  name: string;
}

/** `fixedName` is the operator's PRESSMARK_NAME, which wins over the stored name. */
export async function loadProfile(db: Queryable, fixedName?: string): Promise<Profile> {
  const [stored] = await db.rows<Pick<CatalogueProfile, 'name'>>('SELECT name FROM catalogue_profile');
  return { name: fixedName ?? stored?.name ?? DEFAULT_NAME };
}

export async function updateProfile(manager: EntityManager, { name }: Partial<Profile>): Promise<void> {
  if (name !== undefined) await manager.update(CatalogueProfile, ONLY_ROW, { name });
}

/**
 * A server's copy of the profile, so that a page or a feed needs no statement for it. It is read again every few
 * seconds, since another server may have changed it.
 */
export class CachedProfile {
  private timer?: NodeJS.Timeout;
  private isStopped = false;

  private constructor(
    private readonly database: Database,
    readonly fixedName: string | undefined,
    public current: Profile,
  ) {}

  static async start(database: Database, fixedName: string | undefined): Promise<CachedProfile> {
    const cached = new CachedProfile(database, fixedName, await loadProfile(database, fixedName));
    cached.refreshLater();
    return cached;
  }

  /** While the database does not answer, the last copy stays in use. */
  async refresh(): Promise<void> {
    this.current = await loadProfile(this.database.outsidePool, this.fixedName).catch(() => this.current);
  }

  stop(): void {
    this.isStopped = true;
    clearTimeout(this.timer);
  }

  private refreshLater(): void {
    if (this.isStopped) return;
    this.timer = setTimeout(() => void this.refresh().then(() => this.refreshLater()), REFRESH_MS).unref();
  }
}
