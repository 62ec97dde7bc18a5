// Maps a book of a Calibre library to the interchange record. docs/ebooks.md has the same as a table.
import { dayIn } from '../../values/dates';
import type { Warn } from '../../values/errors';
import { publicationOf } from '../blank-publication';
import { creditsFor, distinctCredits, publisherCredits } from '../credits';
import { publicationDate } from '../ebook/dates';
import { calibreRatings, seriesEntries } from '../ebook/fields';
import { firstLanguage, keywordsFrom } from '../common-fields';
import { descriptionHtml, plainLine } from '../../values/markup';
import { peopleIn } from '../../values/name-lists';
import { identifiersAndUrls } from '../ebook/identifiers';
import type { Publication } from '../interchange';
import type { Row } from './database';
import { cellLine, type LibraryBook } from './library';
import { customColumnsOf } from './custom-columns';

/** Older versions stored the colons of an address as bars. */
function identifierValue(row: Row): string {
  const value = cellLine(row, 'val');
  return /^(?:urn|https?)\|/.test(value) ? value.replaceAll('|', ':') : value;
}

export function publicationIn(rows: LibraryBook, warn: Warn): Publication {
  const { book } = rows;
  const authors = rows.authors.flatMap((author) => {
    const filedAs = cellLine(author, 'sort') || cellLine(book, 'author_sort');
    // Calibre stores the commas of a name as bars.
    const people = peopleIn(cellLine(author, 'name').replaceAll('|', ','), warn);
    return people.flatMap((person) => creditsFor('aut', person, { filedAs }));
  });
  const stated = [
    ...rows.identifiers.map((row) => ({ scheme: cellLine(row, 'type'), value: identifierValue(row) })),
    // Older schemas have columns for these two.
    ...['isbn', 'lccn'].map((scheme) => ({ scheme, value: cellLine(book, scheme) })),
  ];
  return publicationOf(
    {
      title: plainLine(cellLine(book, 'title')) || null,
      date: publicationDate(cellLine(book, 'pubdate'), warn),
      description: descriptionHtml(String(rows.comments[0]?.text ?? '')),
      addedOn: dayIn(cellLine(book, 'timestamp')),
      ...identifiersAndUrls(stated, warn),
    },
    {
      language: firstLanguage(
        rows.languages.map((row) => cellLine(row, 'lang_code')),
        warn,
      ),
      credits: distinctCredits([
        ...authors,
        ...rows.publishers.flatMap((row) => publisherCredits(cellLine(row, 'name'))),
      ]),
      keywords: keywordsFrom(
        rows.tags.map((row) => cellLine(row, 'name')),
        warn,
      ),
      ...customColumnsOf(rows, warn),
      work: {
        series: seriesEntries(cellLine(rows.series[0], 'name'), cellLine(book, 'series_index')),
        ratings: calibreRatings(cellLine(rows.ratings[0], 'rating')),
      },
    },
  );
}
