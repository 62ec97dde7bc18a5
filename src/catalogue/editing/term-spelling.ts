// Changes the capitals of a tag, genre or subject. Terms that differ only in capitals are one term, so the term itself is
// changed, and no record's state is. Each record that has it still gets a revision, with a field that no state has:
//
//     tagSpelling: { before: 'dance: waltz', after: 'dance: Waltz' }
//
// That shows in its history, reaches harvesters, and is what an undoing works from.
import type { Queryable } from '../../database/database';
import { raw, sql } from '../../database/sql';
import type { Term } from '../../entities/owned-lists/terms';
import { idsOf } from '../../values/ids';
import { TAG_SEPARATOR, tagKey, tagNames } from '../../values/tags';
import type { Vocabulary } from '../records/vocabularies';
import { bearersOf } from '../relations/subqueries';
import type { Draft } from '../writing/draft';

export const spellingField = ({ noun }: Vocabulary): string => `${noun}Spelling`;

export const ownName = (path: string): string => tagNames(path).at(-1) ?? '';

/** The term with this path and its narrower terms, broader ones first. */
export function findBranch(db: Queryable, { noun }: Vocabulary, path: string): Promise<Term[]> {
  const key = tagKey(path);
  return db.rows<Term>(sql`
    SELECT id, parent_id AS "parentId", name, path, key FROM ${raw(noun)}
    WHERE key = ${key} OR starts_with(key, ${key + TAG_SEPARATOR}) ORDER BY key`);
}

/** The records that have the term or a narrower one, deleted ones too. */
export async function findBearers(db: Queryable, vocabulary: Vocabulary, path: string): Promise<string[]> {
  const bearers = bearersOf(vocabulary, '$1::text');
  return idsOf(
    await db.rows<{ id: string }>(`SELECT DISTINCT record_id AS id FROM (${bearers}) bearer ORDER BY id`, [
      tagKey(path),
    ]),
  );
}

/** Gives a term a name that differs from its present one only in capitals, and resolves to its new path. Narrower terms follow. */
export async function respellTerm(
  db: Queryable,
  { noun }: Vocabulary,
  id: string,
  name: string,
): Promise<string> {
  const respelled = await db.rows<Pick<Term, 'id' | 'path'>>(sql`
    UPDATE ${raw(noun)} t SET name = CASE WHEN t.id = top.id THEN ${name}::text ELSE t.name END,
      path = left(top.path, -char_length(top.name)) || ${name}::text || substr(t.path, char_length(top.path) + 1)
    FROM ${raw(noun)} top WHERE top.id = ${id} AND (t.id = top.id OR starts_with(t.key, top.key || ${TAG_SEPARATOR}::text))
    RETURNING t.id, t.path`);
  return respelled.find((term) => term.id === id)?.path ?? name;
}

export function noteSpelling(bearer: Draft, vocabulary: Vocabulary, before: string, after: string): void {
  const field = spellingField(vocabulary);
  Object.assign(bearer.stored.state, { [field]: before });
  bearer.derive({ [field]: after });
}
