// Asks an SRU server for the records with an ISBN.
import type { LookupSource } from '../../entities/copy-cataloguing/lookup-source';
import { present } from '../../values/collections';
import { joined } from '../../values/text';
import { MAX_DRAFTS } from '../book-drafts/drafts';
import { fetchAnswer } from '../remote/fetch-answer';
import type { Findings } from './findings';
import type { Isbn } from './scanned-isbn';
import { readSruAnswer } from './sru-answer';

/** Parameters in the source's own address, such as an access token, are kept. */
function searchUrl(source: LookupSource, { isbn13, isbn10 }: Isbn): URL {
  // A catalogue indexes the form that is printed in the book, and books from before 2007 have only the short one.
  const clauses = [isbn13, isbn10]
    .filter(present)
    .map((isbn) => joined(' ', source.isbnIndex, source.isbnRelation, `"${isbn}"`));
  const parameters = {
    version: source.sruVersion,
    operation: 'searchRetrieve',
    query: clauses.join(' or '),
    recordSchema: source.recordSchema,
    maximumRecords: String(MAX_DRAFTS),
  };
  const url = new URL(source.url ?? '');
  for (const [name, value] of Object.entries(parameters)) url.searchParams.set(name, value ?? '');
  // Only forms write a space as a plus sign, and SRU asks for percent-encoding.
  url.search = url.search.replaceAll('+', '%20');
  return url;
}

export const askSru = async (source: LookupSource, isbn: Isbn): Promise<Findings> =>
  readSruAnswer(source.name, await fetchAnswer(source.name, searchUrl(source, isbn), source.timeoutSeconds));
