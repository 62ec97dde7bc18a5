// A plain reference in English, in the manner of Chicago's author-date style.
import type { DateValue } from '../../values/dates';
import { EntryType, isInJournal, isPart } from '../../values/entry-types';
import { PUBLISHING_ROLES, Role } from '../../values/roles';
import { joined } from '../../values/text';
import type { ExportedCredit, ExportedPublication } from '../exported';
import {
  creditsAs,
  holdingOf,
  identifiersIn,
  inverted,
  titleOf,
  webAddressOf,
  withHostsImprint,
} from '../exported-facts';
import {
  capitalised,
  dayOf,
  editionStatement,
  englishOrdinal,
  sentences,
  stopped,
  withDash,
} from './punctuation';

const [MOST_NAMED, NAMED_OF_MORE] = [10, 7];

/** Who is cited when there is no author, and what follows their name. */
const LEADS: [Role, string?][] = [
  [Role.AUTHOR],
  [Role.COMPOSER],
  [Role.COMPILER, 'comp'],
  [Role.EDITOR, 'ed'],
];
const BY: [Role, string][] = [
  [Role.EDITOR, 'edited by'],
  [Role.COMPILER, 'compiled by'],
  [Role.TRANSLATOR, 'translated by'],
];

function listed(names: string[]): string {
  if (names.length > MOST_NAMED) return `${names.slice(0, NAMED_OF_MORE).join(', ')}, et al.`;
  if (names.length < 2) return names.join('');
  const before = names.slice(0, -1).join(', ');
  return `${before}${before.includes(',') ? ',' : ''} and ${names.at(-1) ?? ''}`;
}

function year(date: DateValue | null): string {
  if (!date?.edtf) return date?.text ?? 'n.d.';
  const { edtf, earliestYear: from, latestYear: to, uncertain } = date;
  const years = from === to ? String(from) : `${from ?? ''}–${to ?? ''}`;
  if (/[~%]/.test(edtf)) return `[ca. ${years}]`;
  return uncertain || edtf.includes('X') ? `[${years}?]` : years;
}

function madeBy(credits: ExportedCredit[]): string[] {
  return BY.flatMap(([role, wording]) => {
    const names = creditsAs({ credits }, role).map(({ printed }) => printed.name);
    return names.length > 0 ? [`${wording} ${listed(names)}`] : [];
  });
}

function imprint(publication: ExportedPublication): string {
  const { places, degree, institution } = publication.description;
  const publishers = creditsAs(publication, ...PUBLISHING_ROLES).map(({ printed }) => printed.name);
  return joined(', ', degree, joined(': ', places.join('; '), publishers.join('; ') || institution));
}

/** What follows the title. `others` are the credits that the reference does not start with. */
function source(
  publication: ExportedPublication,
  others: ExportedCredit[],
): (string | false | null | undefined)[] {
  const { description: own, host, series } = publication;
  const pages = own.pages && withDash(own.pages);
  if (isInJournal(own.entryType)) {
    const issue = joined(
      ' ',
      own.hostTitle,
      own.volume,
      own.number && (own.volume ? `(${own.number})` : `no. ${own.number}`),
    );
    const day = dayOf(own.date, 'en-US', 'long');
    return [
      own.part && `Part ${own.part}`,
      ...madeBy(others).map(capitalised),
      day ? joined(', ', issue, day, pages) : joined(': ', issue, pages),
    ];
  }
  const edition = editionStatement(own.edition, (number) => `${englishOrdinal(number)} ed.`);
  const volume = series.some(({ number }) => number === own.volume) ? null : own.volume;
  const numbers = joined(
    ', ',
    volume && `vol. ${volume}`,
    own.number && `no. ${own.number}`,
    own.part && `part ${own.part}`,
  );
  const numbering = joined(numbers ? ' of ' : '', capitalised(numbers), own.setTitle);
  const inSeries = series.map(({ name, number }) => joined(' ', name, number));
  const details = [edition, numbering, ...inSeries, imprint(publication)];
  if (own.hostTitle === null) return [...madeBy(others).map(capitalised), ...details];

  const editors =
    [others, host?.credits ?? []]
      .map((credits) => creditsAs({ credits }, Role.EDITOR))
      .find(({ length }) => length > 0) ?? [];
  const bookAuthors = creditsAs(host ?? { credits: [] }, Role.AUTHOR).map(({ printed }) => printed.name);
  return [
    ...madeBy(others.filter((credit) => !editors.includes(credit))).map(capitalised),
    joined(
      ', ',
      `In ${own.hostTitle}`,
      bookAuthors.length > 0 && `by ${listed(bookAuthors)}`,
      ...madeBy(editors),
      pages,
    ),
    ...details,
  ];
}

export function authorDateCitation(cited: ExportedPublication): string {
  const publication = withHostsImprint(cited);
  const { entryType, subtitle, date } = publication.description;
  const [role = Role.AUTHOR, mark] =
    LEADS.find(
      ([lead]) => creditsAs(publication, lead).length > 0 && !(lead === Role.EDITOR && isPart(entryType)),
    ) ?? [];
  const leads = creditsAs(publication, role);
  const names = listed(leads.map(({ printed }, place) => (place === 0 ? inverted(printed) : printed.name)));
  const lead = joined(', ', names, mark && `${mark}${leads.length > 1 ? 's' : ''}.`);
  const bare = joined(': ', titleOf(publication) ?? `[${publication.label}]`, subtitle);
  const title = isPart(entryType) ? `“${stopped(bare)}”` : bare;
  const holding = entryType === EntryType.UNPUBLISHED && holdingOf(publication);
  const [doi] = identifiersIn(publication, 'doi');
  return sentences(
    ...(lead ? [lead, year(date), title] : [title, year(date)]),
    ...source(
      publication,
      publication.credits.filter((credit) => !leads.includes(credit)),
    ),
    holding && joined(', ', 'Manuscript', holding.holdingInstitution, holding.city, holding.shelfMark),
    doi ? `https://doi.org/${doi}` : entryType === EntryType.ONLINE && webAddressOf(publication),
  );
}
