import { type Life, sameLife } from '../../values/lives';
import { type Name, similarity } from '../../values/names';
import { fold, foldedWords, quoted } from '../../values/text';
import { type DuplicateRules, haveSameNumbers, identifiersOf } from './rules';

interface Facts extends Life, Name {
  /** Pseudonyms are left out, because different people may share one. */
  nameKeys: string[];
  identifiers: string[];
}

const LEGAL_FORMS = new Set(
  foldedWords(`the and inc ltd limited llc co company corp corporation gmbh ag sa cie et sons son publishers publisher
    publishing publications press books verlag editions forlag издательство`),
);

/** An organisation's name without words such as "Ltd" or "Press". */
const withoutLegalForms = (name: string): string =>
  foldedWords(name)
    .filter((word) => !LEGAL_FORMS.has(word))
    .join(' ');

/** Whether one list of given names may abbreviate the other: `D. E.` fits both `Donald` and `Donald Ervin`. */
export function mayAbbreviate(a: string[], b: string[]): boolean {
  const fits = (word: string, other = word): boolean =>
    word === other || (Math.min(word.length, other.length) === 1 && word[0] === other[0]);
  return a.length > 0 && b.length > 0 && a.every((word, index) => fits(word, b[index]));
}

function personReason(a: Facts, b: Facts): string | undefined {
  const [given, otherGiven] = [foldedWords(a.givenName ?? ''), foldedWords(b.givenName ?? '')];
  const [family, otherFamily] = [fold(a.familyName ?? ''), fold(b.familyName ?? '')];
  if (family === otherFamily)
    return mayAbbreviate(given, otherGiven) ? 'One name may be short for the other.' : undefined;
  const isTypo =
    given.length > 0 && given.join() === otherGiven.join() && similarity(family, otherFamily) >= 0.8;
  return isTypo ? 'The given names are the same, and the family names nearly.' : undefined;
}

function reason(a: Facts, b: Facts): string | undefined {
  const identifier = a.identifiers.find((own) => b.identifiers.includes(own));
  if (identifier) return `Both have the identifier ${quoted(identifier)}.`;
  if (a.dates && b.dates && !sameLife(a, b)) return undefined;
  if (a.nameKeys.some((key) => b.nameKeys.includes(key))) return 'They have a name in common.';
  if (a.familyName && b.familyName) return personReason(a, b);
  const coreName = withoutLegalForms(a.name);
  return coreName && coreName === withoutLegalForms(b.name) && haveSameNumbers(a.name, b.name)
    ? 'The names differ only in words such as "Ltd" or "Press".'
    : undefined;
}

const NAMES = `agent_name WHERE name_kind <> 'PSEUDONYM'`;

export const agents: DuplicateRules<Facts> = {
  table: 'agent',
  // Three kinds of key: the start of the filing name with an initial, each whole name, and each identifier.
  blockingKeys: `SELECT left(split_part(regexp_replace(t.filing_key, '^the ', ''), ' ', 1), 4) || coalesce(' ' || left(t.given_name, 1), '')
    UNION ALL SELECT '=' || key FROM ${NAMES} AND record_id = t.id
    UNION ALL SELECT '#' || scheme || key FROM identifier WHERE record_id = t.id`,
  sortKey: 't.filing_key',
  factColumns: `r.label AS name, t.family_name AS "familyName", t.given_name AS "givenName", t.dates, t.qualifier,
    ARRAY(SELECT key FROM ${NAMES} AND record_id = t.id) AS "nameKeys", ${identifiersOf()}`,
  reason,
};
