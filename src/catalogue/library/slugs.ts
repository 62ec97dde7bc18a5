import type { Sql } from '../../database/database';
import type { Slug } from '../../entities/library/slug';
import { idsOf } from '../../values/ids';

export type WantedSlug = Omit<Slug, 'slug'>;

/** The slugs that these books have, and those that are in their way. `dune-2` may be a title as well as a second `dune`. */
function slugsNear(sql: Sql, wanted: WantedSlug[], tried: Slug[]): Promise<Slug[]> {
  const columns = 'author_slug AS "authorSlug", slug, stem, manifestation_id AS "manifestationId"';
  return sql.rows<Slug>(
    `SELECT ${columns} FROM slug WHERE (author_slug, stem) IN (SELECT * FROM unnest($1::text[], $2::text[]))
     UNION ALL SELECT ${columns} FROM slug WHERE (author_slug, slug) IN (SELECT * FROM unnest($3::text[], $4::text[]))`,
    [
      wanted.map(({ authorSlug }) => authorSlug),
      wanted.map(({ stem }) => stem),
      tried.map(({ authorSlug }) => authorSlug),
      tried.map(({ slug }) => slug),
    ],
  );
}

/** Numbers those that clash, and adds all to `taken`. */
export function freeSlugs(wanted: WantedSlug[], taken: Set<string>): Slug[] {
  const nextNumber = new Map<string, number>();
  return wanted.map((book) => {
    const start = `${book.authorSlug}/${book.stem}`;
    const suffix = (number: number): string => (number > 1 ? `-${number}` : '');
    let number = nextNumber.get(start) ?? 1;
    while (taken.has(start + suffix(number))) number++;
    nextNumber.set(start, number);
    taken.add(start + suffix(number));
    return { slug: book.stem + suffix(number), ...book };
  });
}

/** For each book, the slug that it once had for this author and stem, or else the first free one. */
export async function reserveSlugs(sql: Sql, wanted: WantedSlug[]): Promise<Map<string, Slug>> {
  const given = new Map<string, Slug>();
  const taken = new Set<string>();
  const claimOf = ({ manifestationId, authorSlug, stem }: WantedSlug): string =>
    `${manifestationId} ${authorSlug} ${stem}`;
  // Another writer may take the same slug first, so those that are refused look again, until all have one.
  for (let tried: Slug[] = []; wanted.length > 0;) {
    const known = await slugsNear(sql, wanted, tried);
    const claims = new Map(known.map((row) => [claimOf(row), row]));
    for (const { authorSlug, slug } of known) taken.add(`${authorSlug}/${slug}`);
    for (const book of wanted) {
      const own = claims.get(claimOf(book));
      if (own) given.set(book.manifestationId, own);
    }
    wanted = wanted.filter(({ manifestationId }) => !given.has(manifestationId));
    tried = freeSlugs(wanted, taken);
    const refused = new Set(await claimSlugs(sql, tried));
    for (const slug of tried) if (!refused.has(slug.manifestationId)) given.set(slug.manifestationId, slug);
    wanted = wanted.filter(({ manifestationId }) => refused.has(manifestationId));
    tried = tried.filter(({ manifestationId }) => refused.has(manifestationId));
  }
  return given;
}

/** Takes those that are free, and resolves to the books whose slug was not. */
export async function claimSlugs(sql: Sql, slugs: Slug[]): Promise<string[]> {
  if (slugs.length === 0) return [];
  const refused = await sql.rows<{ id: string }>(
    `WITH claimed AS (
       INSERT INTO slug (author_slug, slug, stem, manifestation_id) SELECT * FROM unnest($1::text[], $2::text[], $3::text[], $4::uuid[])
       ON CONFLICT DO NOTHING RETURNING manifestation_id
     ) SELECT unnest($4::uuid[]) AS id EXCEPT SELECT manifestation_id FROM claimed`,
    (['authorSlug', 'slug', 'stem', 'manifestationId'] as const).map((part) =>
      slugs.map((slug) => slug[part]),
    ),
  );
  return idsOf(refused);
}
