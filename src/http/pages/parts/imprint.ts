// Renders the imprint of a manifestation: the line of place, publisher, date, edition and numbering that
// distinguishes it from other editions.
import { editionStatement, withDash } from '../../../formats/citations/punctuation';
import { type Content, joinContent } from '../markup';
import type { Credit } from './credits';
import { bidiText, truncate } from './text';
import { enumLabel, enumWords, formatDate, type ShownDate } from './display-values';
import { rich, t } from '../messages';

export interface Dated {
  date: ShownDate | null;
}

export interface Imprint extends Dated {
  entryType: string;
  edition: string | null;
  places: string[];
  publishers: Credit[];
  hostTitle: string | null;
  volume: string | null;
  number: string | null;
  part: string | null;
  pages: string | null;
}

export const editionWords = (edition: string | null): Content =>
  bidiText(
    editionStatement(edition, (number) =>
      t('{number, selectordinal, one {#st} two {#nd} few {#rd} other {#th}} ed.', { number }),
    ),
  );

/** The date as typed, but only the year of a full date: `1847-03-05` gives `1847`. */
export const withoutDay = ({ date }: Dated): string | undefined =>
  /^(\d{4})-\d\d-\d\d$/.exec(date?.text ?? '')?.[1] ?? formatDate(date);

export function pageWords(range: string): Content {
  const pages = bidiText(withDash(range));
  return /^\w+$/.test(range) ? rich('p. {pages}', { pages }) : rich('pp. {pages}', { pages });
}

export function imprint(manifestation: Imprint): Content {
  const { edition, places, publishers, hostTitle, volume, number, part, pages, date } = manifestation;
  const numbering = [
    volume && rich('vol. {number}', { number: bidiText(volume) }),
    number && rich('no. {number}', { number: bidiText(number) }),
    part && rich('part {number}', { number: bidiText(part) }),
  ];
  if (hostTitle)
    return joinContent(
      ', ',
      rich('In {place}', { place: bidiText(truncate(hostTitle, 80)) }),
      ...numbering,
      bidiText(formatDate(date)),
      pages && pageWords(pages),
    );
  // The day matters only for an issue of a periodical.
  const year = manifestation.entryType === 'PERIODICAL' ? formatDate(date) : withoutDay(manifestation);
  const issuers = joinContent(
    ': ',
    joinContent('; ', ...places.map((place) => bidiText(place))),
    joinContent('; ', ...publishers.map(({ creditedAs, agent }) => bidiText(creditedAs ?? agent.label))),
  );
  return joinContent(', ', issuers, bidiText(year), editionWords(edition), ...numbering);
}

/**
 * Names a manifestation among those of one expression. It is never blank, and adds the entry type where the
 * imprint does not imply it.
 */
export function editionName(manifestation: Imprint): Content {
  const { entryType, hostTitle, places, publishers } = manifestation;
  if (!hostTitle && places.length + publishers.length === 0)
    return joinContent(', ', enumLabel(entryType), imprint(manifestation));
  return [imprint(manifestation), !hostTitle && !entryType.endsWith('BOOK') && ` (${enumWords(entryType)})`];
}
