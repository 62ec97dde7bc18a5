// Maps a row to the interchange record. docs/book-lists.md has the same as a table.
import type { DateValue } from '../../values/dates';
import { EntryType, isInJournal, isPart } from '../../values/entry-types';
import { withoutEntities } from '../../values/markup';
import { pageCountIn, volumeCountIn } from '../../values/numbers';
import { lengthInPages, statedPageCount } from '../counts';
import { TAG_SEPARATOR } from '../../values/tags';
import { comparisonKey, joined, quoted, singleLine } from '../../values/text';
import { publicationOf } from '../blank-publication';
import { keywordsFrom } from '../common-fields';
import { numberOrText } from '../csv/sheet-numbers';
import { typedDescription } from '../csv/typed-cells';
import type { Publication, WorkFacts } from '../interchange';
import { ignore } from '../refusals';
import { holdingsOf } from './copies';
import { creditsOf, publishersIn } from './credits';
import { identifiersOf } from './identifiers';
import { entryTypeOf } from './item-types';
import { languageOf } from './languages';
import type { Row } from './row';
import { seriesOf, titleAndSeries } from './series';
import { customValuesIn } from '../csv/custom-columns';

/**
 * The row's date. If it is not in the row's year, it is probably the date of something else, such as the purchase,
 * and the year is used.
 */
function dateOf(row: Row): DateValue | null {
  const year = row.date('year');
  if (!year) return row.date('date');
  const date = row.date('date', ignore);
  return date?.edtf && date.earliestYear === year.earliestYear ? date : year;
}

function addedOn(row: Row): string | null {
  const date = row.date('addedOn', ignore);
  if (date?.edtf && /^[12]\d{3}-\d\d-\d\d$/.test(date.edtf)) return date.edtf;
  if (date) row.warn(`The date added, ${quoted(date.text)}, was left out. Write it as YYYY-MM-DD.`);
  return null;
}

function keywordsOf(row: Row): string[] {
  // A subject heading such as `Pilate, Pontius` has commas of its own.
  const listed = [
    ...row.all('tags').flatMap((cell) => cell.split(/[;|]/.test(cell) ? /[;|\n]/ : /,(?![^()]{0,100}\))|\n/)),
    ...row.all('headings').flatMap((cell) => cell.split(/[;|\n]/)),
  ];
  return keywordsFrom(
    listed.map((keyword) => singleLine(keyword).replaceAll(' > ', TAG_SEPARATOR)),
    row.warn,
  );
}

function ratingsOf(row: Row): WorkFacts['ratings'] {
  const typed = row.line('rating') ?? '0';
  const stars = Number(
    typed
      .normalize('NFKC')
      .replace(',', '.')
      .replace(/ ?\/ ?5$/, ''),
  );
  // Goodreads and others write 0 for a book that is not rated.
  if (stars === 0) return [];
  if (stars > 0 && stars <= 5)
    return [{ source: row.sheet.program?.name ?? 'Book list', stars: Math.round(stars * 2) / 2 }];
  row.warn(`The rating ${quoted(typed)} is no number from 0 to 5, and was left out.`);
  return [];
}

/** An article without pages is cited by its number, which Embase gives only in its citation. */
function pagesOf(row: Row): string | null {
  const [first, last] = [row.line('firstPage'), row.line('lastPage')].map(
    (page) => page && numberOrText(page),
  );
  const range = joined('-', first, last !== first && last);
  const cited = /Article Number: (\w+)/.exec(row.line('citation') ?? '')?.[1];
  return row.line('pages') ?? (range || null) ?? row.line('articleNumber') ?? cited ?? null;
}

/** A note in HTML, as Zotero writes it, is kept as it is. */
const privateNoteOf = (row: Row): string | null =>
  row
    .marked('privateNote')
    .map((note) => (note.includes('</') ? note : withoutEntities(note)))
    .join('\n\n') || null;

/** `furtherRows` differ from `row` only in what they say of a copy. Throws if the book exceeds a limit. */
export function publicationIn(row: Row, furtherRows: Row[]): Publication {
  const typedTitle = row.line('title') ?? '';
  const entryType = entryTypeOf(row);
  const { title, series: inTitle } = titleAndSeries(typedTitle);
  const series = seriesOf(row, inTitle);
  const originalTitle = titleAndSeries(row.line('originalTitle') ?? title).title;
  const pages = pagesOf(row);
  // `xii, 212 p.` is the length of a book, and `17-34` and `17, 21` are places in one.
  const isRange =
    (/\p{Pd}/u.test(pages ?? '') && lengthInPages(pages ?? '') === undefined) ||
    (pages?.includes(', ') && pageCountIn(pages) === undefined);
  const pagesAreLength = !isPart(entryType) && !isRange && pages === row.line('pages');
  // A library's statement of extent may count volumes, with or without their pages.
  const volumes = volumeCountIn(row.line('pageCount') ?? pages ?? '') ?? 0;
  const pagesIn = (text: string): number | undefined =>
    statedPageCount(text) ?? (volumeCountIn(text) ? 0 : undefined);
  // Zotero puts a thesis's university and a report's institution under `Publisher`.
  const isIssuedByInstitution = entryType === EntryType.THESIS || entryType === EntryType.REPORT;
  const publishers = publishersIn(row);
  return publicationOf(
    {
      entryType,
      title,
      subtitle: row.line('subtitle'),
      shortLabel: row.line('shortTitle'),
      hostTitle: row.line('hostTitle') ?? (isPart(entryType) ? row.line('sourceTitle') : null),
      edition: row.line('edition'),
      places: row.line('place')?.split(/ ?; ?/).filter(Boolean) ?? [],
      date: dateOf(row),
      volume: numberOrText(row.line('volume') ?? '') || null,
      number: row.line('number')?.replace(/^(\d+)\.0$/, '$1') ?? null,
      volumeCount: row.count('volumeCount', volumeCountIn) ?? (volumes > 1 ? volumes : null),
      pages: pagesAreLength ? null : pages,
      pageCount: row.count('pageCount', pagesIn) ?? (pagesAreLength ? row.count('pages', pagesIn) : null),
      // Zotero gives a thesis's degree in `Type`, beside `Item Type`. A `Type` by itself is the entry type.
      degree: entryType === EntryType.THESIS && row.line('itemType') ? row.line('genre') : null,
      institution: (isIssuedByInstitution && publishers.join('; ')) || null,
      description: typedDescription(row.marked('description')[0] ?? ''),
      rights: row.line('rights'),
      urls: row.all('url').map(singleLine),
      addedOn: addedOn(row),
      privateNote: privateNoteOf(row),
      identifiers: identifiersOf(row),
    },
    {
      language: languageOf(row, 'language'),
      original: {
        title: comparisonKey(originalTitle) === comparisonKey(title) ? null : originalTitle,
        language: languageOf(row, 'originalLanguage'),
        date: row.date('originalDate'),
      },
      credits: creditsOf(row, isIssuedByInstitution ? [] : publishers),
      series: isInJournal(entryType) ? [] : series.ofPublisher,
      keywords: keywordsOf(row),
      work: { series: series.ofWork, ratings: ratingsOf(row) },
      ...customValuesIn(row.cells),
      ...holdingsOf([row, ...furtherRows]),
    },
  );
}
