// Asks Google Books for the volumes with an ISBN.
import type { LookupSource } from '../../entities/copy-cataloguing/lookup-source';
import { publicationOf } from '../../formats/blank-publication';
import { creditsFor, publisherCredits } from '../../formats/credits';
import type { Publication } from '../../formats/interchange';
import { present } from '../../values/collections';
import { parseIsoDate } from '../../values/dates';
import { languageTag } from '../../values/languages';
import { descriptionHtml } from '../../values/markup';
import { relatorCodeOf, Role } from '../../values/roles';
import { TAG_SEPARATOR } from '../../values/tags';
import { GoogleBooks } from '../enrich/google-books';
import type { Volume } from '../enrich/volumes';
import type { Findings } from './findings';
import type { Isbn } from './scanned-isbn';

function publicationOfVolume(volume: Volume): Publication {
  const { title, subtitle, publishedDate, pageCount, maturityRating, isbns, authors, publisher } = volume;
  return publicationOf(
    {
      title: title || null,
      subtitle: subtitle || null,
      date: publishedDate ? parseIsoDate(publishedDate) : null,
      pageCount,
      maturityRating,
      description: descriptionHtml(volume.description),
      identifiers: isbns.map((value) => ({ scheme: 'isbn', value, misprinted: false })),
    },
    {
      // Google writes `un` for a language that it does not know.
      language: /^(?:un)?$/.test(volume.language) ? null : (languageTag(volume.language) ?? null),
      credits: [
        ...authors.flatMap((name) => creditsFor(relatorCodeOf(Role.AUTHOR), name)),
        ...publisherCredits(publisher),
      ],
      work: { subjects: volume.categories.map((category) => category.replaceAll(' / ', TAG_SEPARATOR)) },
    },
  );
}

export async function askGoogleBooks(
  { timeoutSeconds, url }: LookupSource,
  { isbn13, isbn10 }: Isbn,
): Promise<Findings> {
  // Someone is waiting, so a refusal is reported and not waited out.
  const service = new GoogleBooks(timeoutSeconds, undefined, url ?? undefined);
  // The second form is asked for only if the first finds nothing, since each request counts against the quota.
  for (const isbn of [isbn13, isbn10].filter(present)) {
    // Google also offers unrelated books when it has none with the ISBN.
    const volumes = (await service.search(`isbn:${isbn}`)).filter(
      ({ isbns }) => isbns.length === 0 || isbns.includes(isbn13),
    );
    const records = volumes.map((volume) => ({ publication: publicationOfVolume(volume), warnings: [] }));
    if (records.length > 0) return { records, total: records.length, problems: [] };
  }
  return { records: [], total: 0, problems: [] };
}
