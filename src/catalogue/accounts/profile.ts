// The catalogue's profile is what it says about itself, such as its name.
import type { EntityManager } from 'typeorm';
import type { Database, Queryable } from '../../database/database';
import { CatalogueProfile } from '../../entities/accounts/catalogue-profile';
import { mediaTypeOf } from '../../storage/inspection';
import { invalid } from '../../values/errors';
import { isPicture } from '../../values/pictures';
import { sha256 } from '../../values/text';

const DEFAULT_NAME = 'Pressmark';
const ONLY_ROW = 1;
const REFRESH_MS = 2000;

export const LARGEST_LOGO_KB = 500;

export type Profile = { name: string } & Pick<CatalogueProfile, 'introduction' | 'contact' | 'logoChecksum'>;

/** `fixedName` is the operator's PRESSMARK_NAME, which wins over the stored name. */
export async function loadProfile(db: Queryable, fixedName?: string): Promise<Profile> {
  const [stored] = (await db.rows(`
    SELECT name, introduction, contact, logo_checksum AS "logoChecksum"
    FROM catalogue_profile`)) as [Omit<Profile, 'name'> & { name: string | null }];
  return { ...stored, name: fixedName ?? stored.name ?? DEFAULT_NAME };
}

/** The path changes with the picture, so a browser can keep it. */
export const logoPath = ({ logoChecksum }: Profile): string | null =>
  logoChecksum && `/logo?v=${logoChecksum.slice(0, 12)}`;

export async function loadLogo(db: Queryable): Promise<{ bytes: Buffer; mediaType: string } | undefined> {
  const [logo] = await db.rows<{ bytes: Buffer; mediaType: string }>(
    'SELECT logo AS bytes, logo_type AS "mediaType" FROM catalogue_profile WHERE logo IS NOT NULL',
  );
  return logo;
}

async function logoColumns(logo: Buffer | null): Promise<Partial<CatalogueProfile>> {
  if (!logo) return { logo, logoType: null, logoChecksum: null };
  if (logo.length > LARGEST_LOGO_KB * 1024)
    throw invalid('logo', `A logo may have at most ${LARGEST_LOGO_KB} KB.`);
  const logoType = await mediaTypeOf(logo);
  if (!isPicture(logoType) && logoType !== 'image/svg+xml')
    throw invalid('logo', `A logo is a JPEG, PNG, GIF, WebP, AVIF or SVG picture, and this is ${logoType}.`);
  return { logo, logoType, logoChecksum: sha256(logo) };
}

/** A field that is undefined stays as it is. */
export async function updateProfile(
  manager: EntityManager,
  { logo, ...fields }: Partial<Pick<CatalogueProfile, 'name' | 'introduction' | 'contact' | 'logo'>>,
): Promise<void> {
  const columns = { ...fields, ...(logo !== undefined && (await logoColumns(logo))) };
  await manager.update(CatalogueProfile, ONLY_ROW, { id: ONLY_ROW, ...columns });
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
