// What tells one edition from another, in a line.
import { editionStatement, englishOrdinal, withDash } from '../../../formats/citations/punctuation';
import { type Content, separated } from '../markup';
import type { Credit } from './credits';
import { phrase, shortened } from './text';
import { term, words } from './wording';

export interface Dated {
  date: { text: string } | null;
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
  phrase(editionStatement(edition, (number) => `${englishOrdinal(number)} ed.`));

export function imprint(book: Imprint): Content {
  const { edition, places, publishers, hostTitle, volume, number, part, pages, date } = book;
  const numbering = [
    volume && ['vol. ', phrase(volume)],
    number && ['no. ', phrase(number)],
    part && ['part ', phrase(part)],
  ];
  if (hostTitle)
    return separated(
      ', ',
      ['In ', phrase(shortened(hostTitle, 80))],
      ...numbering,
      phrase(date?.text),
      pages && [/^\w+$/.test(pages) ? 'p. ' : 'pp. ', phrase(withDash(pages))],
    );
  // The day matters only for an issue of a periodical.
  const year = book.entryType === 'PERIODICAL' ? date?.text : date?.text.replace(/^(\d{4})-\d\d-\d\d$/, '$1');
  const issuers = separated(
    ': ',
    separated('; ', ...places.map((place) => phrase(place))),
    separated('; ', ...publishers.map(({ creditedAs, agent }) => phrase(creditedAs ?? agent.label))),
  );
  return separated(', ', issuers, phrase(year), editionWords(edition), ...numbering);
}

/** Among the editions of one text. It is never blank, and says the type where the imprint would not. */
export function editionName(book: Imprint): Content {
  const { entryType, hostTitle, places, publishers } = book;
  if (!hostTitle && places.length + publishers.length === 0)
    return separated(', ', term(entryType), imprint(book));
  return [imprint(book), !hostTitle && !entryType.endsWith('BOOK') && ` (${words(entryType)})`];
}
