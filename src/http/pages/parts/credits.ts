// Renders contributions: bylines, and the rows that list who did what.
import { groupBy, lookUp, uniqueBy } from '../../../values/collections';
import { foldedWords } from '../../../values/text';
import { type Content, joinContent, unlessBlank } from '../markup';
import { link, recordPath } from './links';
import { remark, type Fact, joinWithBreaks } from './sections';
import { bidiText } from './text';
import { enumWords } from './display-values';
import { rich } from '../messages';
import { capitalised } from '../../../formats/citations/punctuation';

export const CREDIT_FRAGMENT = `
fragment Credit on Contribution { role relatorCode creditedAs agent { id label agentType } }`;

/** Enough of a record to link to it. */
export interface RecordRef {
  id: string;
  label: string;
}

export interface Credit {
  role: string;
  relatorCode: string | null;
  creditedAs: string | null;
  agent: RecordRef & { agentType: string };
}

/** Labels for the MARC relator codes that imports produce and that have no `Role` of their own. */
export const RELATORS: Record<string, string> = {
  abr: 'abridger', act: 'actor', adp: 'adapter', aft: 'author of the afterword', art: 'artist',
  aui: 'author of the introduction', aus: 'screenwriter', clr: 'colourist', cng: 'cinematographer',
  col: 'collector', cov: 'cover designer', cre: 'creator', drt: 'director', fmo: 'former owner',
  lbt: 'librettist', lyr: 'lyricist', nrt: 'narrator', pht: 'photographer', pro: 'producer',
  pth: 'patent holder', win: 'author of the introduction', wpr: 'author of the preface',
}; // prettier-ignore

const MAX_BYLINE_NAMES = 3;

export const roleWords = ({ role, relatorCode }: Credit): string =>
  enumWords(lookUp(RELATORS, relatorCode ?? '') ?? (role === 'OTHER' ? 'contributor' : role));

export const recordLink = ({ id, label }: RecordRef, language?: string | null): Content =>
  link(recordPath(id), bidiText(label, language));

export const inRole = (credits: Credit[], ...roles: string[]): Credit[] =>
  credits.filter(({ role }) => roles.includes(role));

const plainName = ({ label }: RecordRef): Content => bidiText(label);

/** The authors or, if there are none, the other contributors with their roles. */
export function creators(credits: Credit[], show = plainName): Content {
  const authors = inRole(credits, 'AUTHOR');
  const leading = uniqueBy(authors.length > 0 ? authors : credits, ({ agent }) => agent.id);
  const names = leading
    .slice(0, MAX_BYLINE_NAMES)
    .map((credit) => [show(credit.agent), credit.role !== 'AUTHOR' && ` (${roleWords(credit)})`]);
  const listed = joinContent('; ', ...names);
  return leading.length > MAX_BYLINE_NAMES ? rich('{names} and others', { names: listed }) : listed;
}

export function translatedBy(credits: Credit[], show = plainName): Content {
  const names = inRole(credits, 'TRANSLATOR').map(({ agent }) => show(agent));
  return unlessBlank(names, () => rich('translated by {names}', { names: joinContent('; ', ...names) }));
}

export const sortedWords = (name: string): string => foldedWords(name).sort().join(' ');

/** The name as printed, or null if it differs from the agent's name only in word order, case or punctuation. */
const printedName = ({ agent, creditedAs }: Credit): string | null =>
  creditedAs && sortedWords(creditedAs) !== sortedWords(agent.label) ? creditedAs : null;

/**
 * The credits to list below a byline. Authors are repeated only if the byline cut them short, or if a name is
 * printed differently.
 */
export function creditsBelowByline(credits: Credit[]): Credit[] {
  const authors = inRole(credits, 'AUTHOR');
  const isBylineComplete = authors.length <= MAX_BYLINE_NAMES && !authors.some(printedName);
  return isBylineComplete ? credits.filter((credit) => !authors.includes(credit)) : credits;
}

/** The creators, followed by the translators. */
export const statementOfResponsibility = (credits: Credit[], show?: (agent: RecordRef) => Content): Content =>
  joinContent(
    ', ',
    creators(
      credits.filter(({ role }) => role !== 'TRANSLATOR'),
      show,
    ),
    translatedBy(credits, show),
  );

/** One fact for each role. A name that is printed differently is followed by its printed form. */
export function creditFacts(credits: Credit[]): Fact[] {
  return [...groupBy(credits, roleWords)].map(([role, group]) => [
    capitalised(role),
    joinWithBreaks(
      group.map((credit) => [
        recordLink(credit.agent),
        printedName(credit) && remark(rich('as {name}', { name: bidiText(credit.creditedAs) })),
      ]),
    ),
  ]);
}
