import { groupBy, lookUp, uniqueBy } from '../../../values/collections';
import { foldedWords } from '../../../values/text';
import { type Content, separated, unlessBlank } from '../markup';
import { link, recordPath } from './links';
import { aside, type Fact, lines } from './sections';
import { phrase } from './text';
import { term, words } from './wording';

export const CREDIT = `
fragment Credit on Contribution { role relatorCode creditedAs agent { id label agentType } }`;

export interface Named {
  id: string;
  label: string;
}

export interface Credit {
  role: string;
  relatorCode: string | null;
  creditedAs: string | null;
  agent: Named & { agentType: string };
}

/** The MARC relators that the importers give and that have no role of their own. */
const RELATORS: Record<string, string> = {
  abr: 'abridger', act: 'actor', adp: 'adapter', aft: 'author of the afterword', art: 'artist',
  aui: 'author of the introduction', aus: 'screenwriter', clr: 'colourist', cng: 'cinematographer',
  col: 'collector', cov: 'cover designer', cre: 'creator', drt: 'director', fmo: 'former owner',
  lbt: 'librettist', lyr: 'lyricist', nrt: 'narrator', pht: 'photographer', pro: 'producer',
  pth: 'patent holder', win: 'author of the introduction', wpr: 'author of the preface',
}; // prettier-ignore

const MOST_IN_A_LINE = 3;

export const roleWords = ({ role, relatorCode }: Credit): string =>
  lookUp(RELATORS, relatorCode ?? '') ?? (role === 'OTHER' ? 'contributor' : words(role));

export const recordLink = ({ id, label }: Named, language?: string | null): Content =>
  link(recordPath(id), phrase(label, language));

export const inRole = (credits: Credit[], ...roles: string[]): Credit[] =>
  credits.filter(({ role }) => roles.includes(role));

/** The authors or, for want of any, whoever else is credited, with their role. */
export function creators(credits: Credit[], show = ({ label }: Named): Content => phrase(label)): Content {
  const authors = inRole(credits, 'AUTHOR');
  const leading = uniqueBy(authors.length > 0 ? authors : credits, ({ agent }) => agent.id);
  const names = leading
    .slice(0, MOST_IN_A_LINE)
    .map((credit) => [show(credit.agent), credit.role !== 'AUTHOR' && ` (${roleWords(credit)})`]);
  return [separated('; ', ...names), leading.length > MOST_IN_A_LINE && ' and others'];
}

export function translatedBy(
  credits: Credit[],
  show = ({ label }: Named): Content => phrase(label),
): Content {
  const names = inRole(credits, 'TRANSLATOR').map(({ agent }) => show(agent));
  return unlessBlank(names, () => ['translated by ', separated('; ', ...names)]);
}

const wordsOf = (name: string): string => foldedWords(name).sort().join(' ');

/** The name as it is printed, unless that is only the agent's own, turned round. */
const printedName = ({ agent, creditedAs }: Credit): string | null =>
  creditedAs && wordsOf(creditedAs) !== wordsOf(agent.label) ? creditedAs : null;

/** For a page whose byline names the authors: they are listed again only if there is more to say. */
export function beyondByline(credits: Credit[]): Credit[] {
  const authors = inRole(credits, 'AUTHOR');
  const isAllSaid = authors.length <= MOST_IN_A_LINE && !authors.some(printedName);
  return isAllSaid ? credits.filter((credit) => !authors.includes(credit)) : credits;
}

/** Who wrote a text, and who translated it. */
export const responsibility = (credits: Credit[], show?: (agent: Named) => Content): Content =>
  separated(
    ', ',
    creators(
      credits.filter(({ role }) => role !== 'TRANSLATOR'),
      show,
    ),
    translatedBy(credits, show),
  );

/** A row for each role, with each name also as it is printed. */
export function creditFacts(credits: Credit[]): Fact[] {
  return [...groupBy(credits, roleWords)].map(([role, group]) => [
    term(role),
    lines(
      group.map((credit) => [
        recordLink(credit.agent),
        printedName(credit) && aside(['as ', phrase(credit.creditedAs)]),
      ]),
    ),
  ]);
}
