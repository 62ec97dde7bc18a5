// Gives what authority records say of subjects and genres as the lines of a dump.
import { visibleRows } from '../../catalogue/access/policy';
import { isEditor, type Viewer } from '../../catalogue/access/viewer';
import { GENRES, SUBJECTS } from '../../catalogue/records/vocabularies';
import type { Queryable } from '../../database/database';
import { raw, sql } from '../../database/sql';
import type { TermVersion } from '../../entities/authorities/term-authorities';
import { tagKey } from '../../values/tags';

const BATCH_SIZE = 500;

type Version = Pick<TermVersion, 'key' | 'authority' | 'content'>;

/** The public gets the headings that public records have, and nothing of their sources. */
async function publicLines(db: Queryable, viewer: Viewer, versions: Version[]): Promise<object[]> {
  const keys = versions.map(({ authority }) => tagKey(authority.path));
  const seen = new Set<string>();
  for (const { noun, term } of [SUBJECTS, GENRES]) {
    const { from, conditions } = visibleRows(viewer, term);
    const rows = await db.rows<{ key: string }>(
      sql`SELECT t.key FROM ${raw(from)} WHERE t.key = ANY (${keys}::text[]) AND ${raw(conditions.join(' AND '))}`,
    );
    for (const { key } of rows) seen.add(`${noun} ${key}`);
  }
  return versions
    .map(({ authority }) => ({
      kind: 'TermAuthority',
      key: `${authority.vocabulary} ${tagKey(authority.path)}`,
      ...authority,
    }))
    .filter(({ key }) => seen.has(key));
}

export async function* termAuthorityLines(db: Queryable, viewer: Viewer): AsyncGenerator<object[]> {
  for (let after: string | undefined = ''; ;) {
    const versions: Version[] = await db.rows(sql`
      SELECT DISTINCT ON (key) key, authority, content FROM term_version WHERE key > ${after}
      ORDER BY key, version DESC LIMIT ${BATCH_SIZE}`);
    after = versions.at(-1)?.key;
    if (after === undefined) return;
    yield isEditor(viewer)
      ? versions.map(({ key, authority, content }) => ({ kind: 'TermAuthority', key, ...authority, content }))
      : await publicLines(db, viewer, versions);
  }
}
