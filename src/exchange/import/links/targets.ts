// Finds the work that a reference names. If the catalogue has none, the import makes one without editions, which is
// called a placeholder here. Editions never join a placeholder, so it cannot lead them into a wrong work. Once they have
// a work of their own, the links go there, and the placeholder is merged into it.
import type { Queryable } from '../../../database/database';
import { raw, sql, type SqlFragment } from '../../../database/sql';
import { append, compareText, unique } from '../../../values/collections';
import type { Name } from '../../../values/names';
import { fold, foldedWords } from '../../../values/text';
import type { WorkReference } from '../../../values/work-references';
import { keyOfMainTitle } from '../../../values/work-titles';
import { ChangeOrigin } from '../../../entities/history/changeset';

export interface Text {
  id: string;
  titleKey: string | null;
  language: string | null;
  translatorIds: string[];
  hasEditions: boolean;
  /** It is hidden only because no public record has needed it. */
  isWithheld: boolean;
}

export interface Target {
  id: string;
  titleKey: string | null;
  scope: string | null;
  /** Every name of its creators. */
  names: Name[];
  editionCount: number;
  texts: Text[];
  isPublic: boolean;
  isDeleted: boolean;
  /** An edition of it holds a work of the same title, so it is a collection that is named after a story. */
  hasTitleStory: boolean;
}

export const isPlaceholder = ({ scope, editionCount }: Target): boolean =>
  scope === null && editionCount === 0;

/** A text as its author wrote it: no adaptation, film, study, omnibus or single volume. */
const PLAIN_SCOPE = /^\|*(?:play|music)?\|?(?:short story)?$/;

const isLive = (alias: string): SqlFragment =>
  sql`(SELECT deleted_at IS NULL FROM record WHERE id = ${raw(alias)}.id)`;

/** A deleted work is loaded only if an editor deleted it, so that it is not made again. */
const selectTargets = (keys: string[]): SqlFragment => sql`
  SELECT w.id, w.title_key AS "titleKey", w.match_scope AS scope, r.is_public AS "isPublic", r.deleted_at IS NOT NULL AS "isDeleted",
    (SELECT coalesce(json_agg(json_build_object('name', n.name, 'familyName', n.family_name, 'givenName', n.given_name)), '[]')
      FROM contribution c JOIN agent_name n ON n.record_id = c.agent_id WHERE c.record_id = w.id) AS names,
    editions.count AS "editionCount", coalesce(editions.has_title_story, false) AS "hasTitleStory",
    (SELECT coalesce(json_agg(json_build_object('id', e.id, 'titleKey', e.title_key, 'language', e.language,
        'translatorIds', ARRAY(SELECT agent_id FROM contribution WHERE record_id = e.id AND role = 'TRANSLATOR'),
        'hasEditions', EXISTS (SELECT FROM manifestation m WHERE m.expression_id = e.id AND ${isLive('m')}),
        'isWithheld', er.hidden_until_cited) ORDER BY e.id), '[]')
      FROM expression e JOIN record er USING (id) WHERE e.work_id = w.id AND er.deleted_at IS NULL) AS texts
  FROM work w JOIN record r USING (id), LATERAL (
    SELECT count(*)::integer, bool_or(s.fingerprint @> '{"references": [{"type": "CONTAINS"}]}'
      AND s.fingerprint -> 'soughtKeys' ?| ARRAY[w.title_key, s.fingerprint #>> '{evidence,printed}', s.fingerprint #>> '{evidence,original}']) AS has_title_story
    FROM expression e JOIN manifestation m ON m.expression_id = e.id LEFT JOIN source_record s ON s.record_id = m.id AND s.ordinal = 0
    WHERE e.work_id = w.id AND ${isLive('m')}
  ) editions
  WHERE w.id = ANY (ARRAY(
    SELECT id FROM work WHERE title_key = ANY (${keys}::text[]) UNION SELECT work_id FROM expression WHERE title_key = ANY (${keys}::text[])
  )) AND (r.deleted_at IS NULL OR (r.merged_into_id IS NULL AND w.match_scope IS NULL AND EXISTS (
    SELECT FROM revision v JOIN changeset c ON c.id = v.changeset_id
    WHERE v.record_id = w.id AND v.version = r.version AND c.origin = ${ChangeOrigin.EDIT} AND c.undone_at IS NULL)))`;

/** With the same title, a family name and an initial are enough: `N. Hawthorne` is Nathaniel Hawthorne. */
function mayBeSameAuthor(a: Name, b: Name): boolean {
  const surnameOf = ({ name, familyName }: Name): string | undefined =>
    foldedWords(familyName ?? name).at(-1);
  const [one, other] = [a, b].map(({ givenName }) => fold(givenName ?? '').charAt(0));
  return (
    fold(a.name) === fold(b.name) ||
    (a.familyName !== null && surnameOf(a) === surnameOf(b) && (!one || !other || one === other))
  );
}

export class Targets {
  private readonly byKey = new Map<string | null, Target[]>();

  static async load(db: Queryable, references: WorkReference[]): Promise<Targets> {
    const targets = new Targets();
    const keys = unique(references.map(({ title }) => keyOfMainTitle(title)));
    for (const target of await db.rows<Target>(selectTargets(keys))) targets.add(target);
    return targets;
  }

  add(target: Target): void {
    for (const key of unique([target.titleKey, ...target.texts.map(({ titleKey }) => titleKey)]))
      append(this.byKey, key, target);
  }

  /**
   * The works that a reference may mean, the likeliest first: that with the most editions. A public record is never linked
   * to a work whose editions are all hidden, since the link would publish it.
   */
  of({ type, title, author }: WorkReference, source: { workId: string; isPublic: boolean }): Target[] {
    const key = keyOfMainTitle(title);
    const isApt = (target: Target): boolean =>
      isPlaceholder(target) ||
      (PLAIN_SCOPE.test(target.scope ?? 'none') &&
        (target.isPublic || !source.isPublic) &&
        !(type === 'CONTAINS' && (target.hasTitleStory || target.id === source.workId)));
    return (this.byKey.get(key) ?? [])
      .filter((target) => isApt(target) && target.names.some((name) => mayBeSameAuthor(author, name)))
      .sort(
        (a, b) =>
          b.editionCount - a.editionCount ||
          Number(b.titleKey === key) - Number(a.titleKey === key) ||
          compareText(a.id, b.id),
      );
  }
}
