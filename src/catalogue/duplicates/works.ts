import { distance } from 'fastest-levenshtein';
import { isGenericTitle } from '../../values/generic-titles';
import { titleKey } from '../../values/work-titles';
import { beforeSubtitle, type DuplicateRules, haveSameNumbers } from './rules';

interface Facts {
  key: string;
  title: string;
  numbering: string | null;
  scope: string;
  expressionKeys: string[];
  /** The start of each creator's filing name, since one person may be two agents. */
  families: string[];
}

/** As an edit distance. A larger one would pair `Septième recueil` with `Huitième recueil`. */
const MAX_TYPO_DISTANCE = 2;

/** The match scope without "play" or "collection". Editions often fail to state those two, but seldom the rest. */
const reliableScope = ({ scope }: Facts): string => scope.replace(/\|+(?:play|collection)$/, '');

const withoutSubtitle = ({ title }: Facts): string => titleKey(beforeSubtitle(title));

function titleReason(a: Facts, b: Facts): string | undefined {
  if (a.key === b.key) return 'the same title';
  if (
    a.expressionKeys.some((key) => key === b.key || b.expressionKeys.includes(key)) ||
    b.expressionKeys.includes(a.key)
  )
    return 'editions with the same title';
  if (!haveSameNumbers(a.title, b.title)) return undefined;
  if (withoutSubtitle(a) === b.key || withoutSubtitle(b) === a.key)
    return 'the same title but for a subtitle';
  const allowed = Math.min(MAX_TYPO_DISTANCE, a.key.length / 6);
  return distance(a.key, b.key) <= allowed ? 'nearly the same title' : undefined;
}

function reason(a: Facts, b: Facts): string | undefined {
  if (reliableScope(a) !== reliableScope(b) || (a.numbering && b.numbering && a.numbering !== b.numbering))
    return undefined;
  const isAnonymous = a.families.length === 0 || b.families.length === 0;
  if (isAnonymous && a.key !== b.key) return undefined;
  if (!isAnonymous && !a.families.some((family) => b.families.includes(family))) return undefined;
  const titles = titleReason(a, b);
  if (!titles || isGenericTitle(a.title) || isGenericTitle(b.title)) return undefined;
  const creators = isAnonymous ? 'one names no creator' : 'creators of one name';
  const doubt = a.scope === b.scope ? '' : ' Only one is called a play or a collection.';
  return `They have ${titles}, and ${creators}.${doubt}`;
}

const FAMILY = `split_part(a.filing_key, ' ', 1)`;
const CREATORS = 'contribution c JOIN agent a ON a.id = c.agent_id';

export const works: DuplicateRules<Facts> = {
  table: 'work',
  // A work that only tables of contents name is compared with others of its kind, and not with the collection that has its title.
  isCompared: `t.title IS NOT NULL AND (t.match_scope IS NOT NULL OR NOT EXISTS (
    SELECT FROM expression e JOIN manifestation m ON m.expression_id = e.id WHERE e.work_id = t.id))`,
  // There are keys for both the start and the end of a title, because a typo leaves one of them intact.
  blockingKeys: `SELECT t.title_key UNION ALL SELECT ${FAMILY} || part FROM ${CREATORS}, LATERAL (
      VALUES ('<' || left(t.title_key, 6)), ('>' || right(t.title_key, 8))
      UNION ALL SELECT '<' || left(title_key, 6) FROM expression WHERE work_id = t.id
    ) title (part) WHERE c.record_id = t.id AND c.ordinal = 0`,
  sortKey: 't.title_key',
  factColumns: `t.title_key AS key, t.title, t.numbering, coalesce(t.match_scope, 'without editions') AS scope,
    ARRAY(SELECT DISTINCT title_key FROM expression WHERE work_id = t.id AND title_key IS NOT NULL) AS "expressionKeys",
    ARRAY(SELECT ${FAMILY} FROM ${CREATORS} WHERE c.record_id = t.id) AS families`,
  reason,
};
