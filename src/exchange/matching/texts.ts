// Which editions of a work have the same text.
import type { Rows, State } from '../../catalogue/records/states';
import { baseLanguage } from '../../values/languages';
import { Role, roleOf } from '../../values/roles';
import { comparisonKey } from '../../values/text';
import { keyOfMainTitle } from '../../values/work-titles';

type Text = Pick<State<'Expression'>, 'title' | 'language' | 'contributions'>;

const isTranslation = ({ relatorCode }: Rows['contributions']): boolean =>
  roleOf(relatorCode) === Role.TRANSLATOR;

/** Texts differ by title, translators or signature. */
function textKey({ title, contributions }: Text): string {
  const credits = contributions.map(
    (row) => row.agentId + (isTranslation(row) ? '' : comparisonKey(row.creditedAs ?? '')),
  );
  return JSON.stringify([keyOfMainTitle(title ?? ''), credits.sort()]);
}

/** An edition that names no language is taken to be in that of its fellows. */
const mayBeSameLanguage = (a: string | null, b: string | null): boolean =>
  !a || !b || baseLanguage(a) === baseLanguage(b);

export function sameTextAmong<Candidate extends { state: Text }>(
  candidates: Candidate[] | undefined,
  text: Text,
): Candidate | undefined {
  if (!candidates) return undefined;
  const key = textKey(text);
  return candidates.find(
    ({ state }) => mayBeSameLanguage(state.language, text.language) && textKey(state) === key,
  );
}
