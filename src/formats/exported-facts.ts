// What several writers want to know of an exported record.
import type { DateValue } from '../values/dates';
import { isPart } from '../values/entry-types';
import type { Name } from '../values/names';
import { PUBLISHING_ROLES, type Role } from '../values/roles';
import { comparisonKey, joined } from '../values/text';
import type { ExportedCredit, ExportedPublication, ExportedRecord, Holding } from './exported';
import type { Publication } from './interchange';

export const creditsAs = ({ credits }: Pick<ExportedRecord, 'credits'>, ...roles: Role[]): ExportedCredit[] =>
  credits.filter(({ role }) => roles.includes(role));

export const identifiersIn = (record: ExportedRecord, scheme: string): string[] =>
  (record.kind === 'unit' ? record : record.description).identifiers
    .filter((identifier) => identifier.scheme === scheme)
    .map(({ value }) => value);

/** Cataloguers put in brackets what stands in for a title. */
export function titleOf({ description: { title, shortLabel, incipit } }: ExportedPublication): string | null {
  const standIn = shortLabel ?? incipit;
  return title ?? (standIn && `[${standIn}]`);
}

export function hostTitleOf({ description, host }: ExportedPublication): string | null {
  return description.hostTitle ?? (host && isPart(description.entryType) ? titleOf(host) : null);
}

/** A part is found by its host's imprint and numbering, where it has none of its own. */
export function withHostsImprint(part: ExportedPublication): ExportedPublication {
  const { description: own, host } = part;
  if (!host || !isPart(own.entryType)) return part;
  const lent = host.description;
  const hasPublisher = creditsAs(part, ...PUBLISHING_ROLES).length > 0;
  const publishers = hasPublisher ? [] : creditsAs(host, ...PUBLISHING_ROLES);
  return {
    ...part,
    description: {
      ...own,
      hostTitle: hostTitleOf(part),
      date: own.date ?? lent.date,
      places: own.places.length > 0 ? own.places : lent.places,
      edition: own.edition ?? lent.edition,
      volume: own.volume ?? lent.volume,
      number: own.number ?? lent.number,
    },
    credits: [...part.credits, ...publishers],
  };
}

/** What the work has that this publication does not say itself. */
export function originalOf({ description, language, work }: ExportedPublication): Publication['original'] {
  const { title, shortLabel, incipit, hostTitle, citationKey, date } = description;
  const own = title ?? shortLabel ?? incipit ?? hostTitle ?? citationKey;
  const start = (value: DateValue | null): number => value?.earliestYear ?? value?.latestYear ?? Infinity;
  return {
    title: comparisonKey(work.title ?? '') === comparisonKey(own ?? '') ? null : work.title,
    language: work.language === language ? null : work.language,
    date: start(work.date) < start(date) ? work.date : null,
  };
}

/** Where it is kept: for a publication, the first copy that says so. */
export function holdingOf(record: ExportedRecord): Holding | undefined {
  const holdings: Holding[] = record.kind === 'unit' ? [record] : record.copies;
  return holdings.find(({ holdingInstitution, city, shelfMark }) => holdingInstitution ?? city ?? shelfMark);
}

export interface NameParts {
  family: string;
  given: string;
  /** Such as `Jr.` */
  suffix: string;
}

/** Undefined for a name that has no parts, such as an organisation's. */
export function partsOf({ name, familyName, givenName }: Name): NameParts | undefined {
  if (!familyName) return undefined;
  const [family, given] = [familyName, givenName ?? ''];
  const start = `${given} ${family}`.trim();
  return {
    family,
    given,
    suffix: name.startsWith(start) ? name.slice(start.length).replace(/^[, ]+/, '') : '',
  };
}

/** Family name first, as a catalogue files it: `Dumas, Alexandre, fils`. */
export function inverted(name: Name): string {
  const parts = partsOf(name);
  return parts ? joined(', ', parts.family, parts.given, parts.suffix) : name.name;
}

const ARCHIVE_ADDRESSES: Record<string, string> = {
  arxiv: 'https://arxiv.org/abs/',
  hdl: 'https://hdl.handle.net/',
  jstor: 'https://www.jstor.org/stable/',
};

/** Its own web address, or else where an archive of e-prints has it. */
export function webAddressOf(publication: ExportedPublication): string | undefined {
  const archived = Object.entries(ARCHIVE_ADDRESSES).flatMap(([scheme, start]) =>
    identifiersIn(publication, scheme).map((value) => start + value),
  );
  return publication.description.urls[0] ?? archived[0];
}
