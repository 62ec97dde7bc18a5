import { lookUp } from '../../values/collections';
import { imprintCredit } from '../../values/imprint';
import {
  AgentType,
  evidentlySame,
  meansNobody,
  type Name,
  NameKind,
  organisationName,
  resemblance,
} from '../../values/names';
import { comparisonKey } from '../../values/text';
import type { Credit, KnownName } from '../interchange';
import type { Entry } from './entry';
import type { ListedName } from './name-lists';

const RELATOR_CODES = Object.entries({
  compiler: 'com', editor: 'edt', editora: 'edt', editorb: 'edt', editorc: 'edt', translator: 'trl',
  commentator: 'cwt', annotator: 'ann', illustrator: 'ill', transcriber: 'trc', composer: 'cmp',
  introduction: 'win', foreword: 'wpr', afterword: 'aft', holder: 'pth',
}); // prettier-ignore

/** What `editortype` and its like may say instead. */
export const EDITOR_TYPES: Record<string, string> = {
  compiler: 'com', redactor: 'red', collaborator: 'ctb', director: 'drt', organizer: 'orm', producer: 'pro',
  composer: 'cmp', performer: 'prf', translator: 'trl', illustrator: 'ill', commentator: 'cwt',
  transcriber: 'trc',
}; // prettier-ignore

const OTHER_NAME_FIELDS = [
  ['origauthor', NameKind.ORIGINAL],
  ['pseudo_author', NameKind.PSEUDONYM],
  ['altauthor', NameKind.VARIANT],
] as const;

type OtherName = ListedName & { nameKind: NameKind };

function credit(relatorCode: string, { agentType, name }: ListedName, nameKind = NameKind.PREFERRED): Credit {
  return {
    relatorCode,
    agentType,
    creditedAs: name.name,
    names: [Object.assign({}, name, { nameKind, identifies: true })],
  };
}

/** Sources also file arrangers and doubtful attributions as variants, so one joins agents only if it is evidently a spelling. */
function knownName(bearer: Credit, { name, nameKind }: OtherName): KnownName {
  const identifies =
    nameKind === NameKind.ORIGINAL || (nameKind === NameKind.VARIANT && evidentlySame(bearer.names[0], name));
  return { ...name, nameKind, identifies };
}

const EVIDENT_RESEMBLANCE = 0.55;
const CLEAR_LEAD = 0.15;
const MOST_COMPARISONS = 10_000;

function evidentBearer(authors: Credit[], name: Name): Credit | undefined {
  // A relative among the authors resembles the name too, but does not spell it.
  const key = comparisonKey(name.name);
  const [spelt, another] = authors.filter(({ creditedAs }) => comparisonKey(creditedAs) === key);
  if (spelt && !another) return spelt;
  const [best, next] = authors
    .map((author) => ({ author, score: Math.max(...author.names.map((known) => resemblance(known, name))) }))
    .sort((a, b) => b.score - a.score);
  const evident = best && best.score >= EVIDENT_RESEMBLANCE && best.score - (next?.score ?? 0) >= CLEAR_LEAD;
  return evident ? best.author : undefined;
}

/** With no author, a lone original name or pseudonym is all that is known of one. */
function standIn(others: OtherName[]): OtherName | undefined {
  const [first] = others;
  const alone = others.filter(({ nameKind }) => nameKind === first?.nameKind).length === 1;
  return alone && first?.nameKind !== NameKind.VARIANT ? first : undefined;
}

/** The authors with their other names, which do not line up with them by position. */
function authorship(entry: Entry): { authors: Credit[]; otherNames: string[] } {
  const authors = entry
    .names('author')
    .filter(({ name }) => !meansNobody(name.name))
    .map((listed) => credit('aut', listed));
  const others = OTHER_NAME_FIELDS.flatMap(([field, nameKind]) =>
    entry.names(field).map((listed) => ({ ...listed, nameKind })),
  );
  const sole = authors.length === 0 ? standIn(others) : undefined;
  if (sole) authors.push(credit('aut', sole, sole.nameKind));
  const otherNames: string[] = [];
  const compared = authors.length * others.length > MOST_COMPARISONS ? [] : authors;
  for (const other of others.filter((candidate) => candidate !== sole)) {
    const bearer = authors.length === 1 ? authors[0] : evidentBearer(compared, other.name);
    if (bearer) bearer.names.push(knownName(bearer, other));
    else otherNames.push(other.name.name);
  }
  return { authors, otherNames };
}

export function creditsOf(entry: Entry): { credits: Credit[]; otherNames: string[] } {
  const { authors, otherNames } = authorship(entry);
  const contributors = RELATOR_CODES.filter(([field]) => entry.has(field)).flatMap(([field, usual]) => {
    const names = entry.names(field);
    const stated = field.startsWith('editor') ? entry.line(`${field}type`) : null;
    return names.map((listed) => credit(lookUp(EDITOR_TYPES, stated?.toLowerCase() ?? '') ?? usual, listed));
  });
  const publishers = entry.publishers().map((printed) => {
    const { name, relatorCode } = imprintCredit(printed);
    const firm = credit(relatorCode, { agentType: AgentType.ORGANISATION, name: organisationName(name) });
    return Object.assign(firm, { creditedAs: printed });
  });
  return {
    credits: [...authors, ...contributors, ...publishers],
    otherNames: [...otherNames, ...entry.list('othernames')],
  };
}
