import { distance } from 'fastest-levenshtein';
import { isGenericTitle } from '../../values/generic-titles';
import { titleKey } from '../../values/work-titles';
import { type Comparison, haveSameNumbers } from './comparison';

interface Facts {
  key: string;
  title: string;
  numbering: string | null;
  scope: string;
  textKeys: string[];
  /** The start of each creator's filing name, since one person may be two agents. */
  families: string[];
}

/** In letters. More would pair a `Septième recueil` with the `Huitième`. */
const LARGEST_SLIP = 2;

/** An edition often fails to say that it is a play or a collection. It seldom fails to say anything else. */
const firmScope = ({ scope }: Facts): string => scope.replace(/\|+(?:play|collection)$/, '');

const withoutSubtitle = ({ title }: Facts): string => titleKey(title.split(/[:(]|\. | [-–—] /)[0] ?? '');

function titleReason(a: Facts, b: Facts): string | undefined {
  if (a.key === b.key) return 'the same title';
  if (a.textKeys.some((key) => key === b.key || b.textKeys.includes(key)) || b.textKeys.includes(a.key))
    return 'editions with the same title';
  if (!haveSameNumbers(a.title, b.title)) return undefined;
  if (withoutSubtitle(a) === b.key || withoutSubtitle(b) === a.key)
    return 'the same title but for a subtitle';
  const allowed = Math.min(LARGEST_SLIP, a.key.length / 6);
  return distance(a.key, b.key) <= allowed ? 'nearly the same title' : undefined;
}

function reason(a: Facts, b: Facts): string | undefined {
  if (firmScope(a) !== firmScope(b) || (a.numbering && b.numbering && a.numbering !== b.numbering))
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

export const works: Comparison<Facts> = {
  table: 'work',
  // A slip spares either the start of a title or its end.
  keys: `SELECT w.id, k.key FROM work w
      LEFT JOIN (${CREATORS}) ON c.record_id = w.id AND c.ordinal = 0 LEFT JOIN expression e ON e.work_id = w.id,
      unnest(ARRAY[w.title_key, ${FAMILY} || '<' || left(w.title_key, 6), ${FAMILY} || '>' || right(w.title_key, 8),
        ${FAMILY} || '<' || left(e.title_key, 6)]) k (key)
    WHERE w.match_scope IS NOT NULL AND w.title IS NOT NULL AND k.key IS NOT NULL GROUP BY 1, 2`,
  facts: `t.title_key AS key, t.title, t.numbering, t.match_scope AS scope,
    ARRAY(SELECT DISTINCT title_key FROM expression WHERE work_id = t.id AND title_key IS NOT NULL) AS "textKeys",
    ARRAY(SELECT ${FAMILY} FROM ${CREATORS} WHERE c.record_id = t.id) AS families`,
  reason,
};
