// Looks up an ISBN in one other catalogue, and makes drafts of its records. It does not use the database.
import { LookupProtocol, type LookupSource } from '../../entities/copy-cataloguing/lookup-source';
import type { Publication } from '../../formats/interchange';
import { PlainError } from '../../values/errors';
import { identifierKey } from '../../values/identifiers';
import { grouped } from '../../values/request-limits';
import { quoted } from '../../values/text';
import { type BookDrafts, draftOf, MAX_DRAFTS, noDrafts, ownIsbns } from '../book-drafts/drafts';
import type { Findings } from './findings';
import { askGoogleBooks } from './google-books';
import { type Isbn, scannedIsbn } from './scanned-isbn';
import { askSru } from './sru';

const ASK = { [LookupProtocol.SRU]: askSru, [LookupProtocol.GOOGLE_BOOKS]: askGoogleBooks };

/** The other library's notes for its staff, and what it hides from its readers, do not concern this one. */
const withoutLocalData = (publication: Publication): Publication => ({
  ...publication,
  description: { ...publication.description, privateNote: null },
  isHidden: false,
});

/** Catalogues also index the ISBNs that a record cites for other editions, so such records come last, with a warning. */
function draftsOf(
  { records, total, problems }: Findings,
  { name }: LookupSource,
  { isbn13 }: Isbn,
): BookDrafts {
  const own = records.filter(({ publication }) =>
    ownIsbns(publication).some((isbn) => identifierKey('isbn', isbn) === isbn13),
  );
  const doubt = `This record does not give ${isbn13} as its own ISBN, so it may be of another edition.`;
  const drafts = [
    ...own.map(({ publication, warnings }) => draftOf(withoutLocalData(publication), warnings)),
    ...records
      .filter((record) => !own.includes(record))
      .map(({ publication, warnings }) => draftOf(withoutLocalData(publication), [doubt, ...warnings])),
  ].slice(0, MAX_DRAFTS);
  // Where there are problems, they tell why records are missing.
  const hasMore = total > drafts.length && drafts.length > 0 && (total > MAX_DRAFTS || problems.length === 0);
  const more = `${name} has ${grouped(total)} records for this ISBN, and only the first are shown.`;
  return { drafts, problems: hasMore ? [...problems, more] : problems };
}

/** Whatever goes wrong with the ISBN or the source is among the `problems`. A source that has no such book gives none. */
export async function lookUpIsbn(source: LookupSource, typed: string): Promise<BookDrafts> {
  const isbn = scannedIsbn(typed);
  if (!isbn) return noDrafts(`${quoted(typed)} is no valid ISBN. Check its 10 or 13 digits.`);
  if (!source.isEnabled) return noDrafts(`${source.name} is turned off. An admin can turn it on.`);
  try {
    return draftsOf(await ASK[source.protocol](source, isbn), source, isbn);
  } catch (error) {
    if (!(error instanceof PlainError)) throw error;
    return noDrafts(error.message);
  }
}
