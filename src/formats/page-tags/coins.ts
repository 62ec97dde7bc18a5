// COinS: a reference as an OpenURL 1.0 ContextObject, in the title of an empty `<span>`.
import {
  datePartsOf,
  fullTitleOf,
  nameText,
  pageRangeOf,
  type Reference,
  type Tag,
  tagsOf,
  zoteroTypeOf,
} from './reference';

const BOOK_GENRES: Partial<Record<string, string>> = {
  book: 'book',
  bookSection: 'bookitem',
  conferencePaper: 'proceeding',
  report: 'report',
};

/** Given as `aulast` and `aufirst` too, for link resolvers, only if it has both: Zotero would otherwise list the first author twice. */
function authorTags({ author = [] }: Reference): Tag[] {
  const [first] = author;
  return [
    ...tagsOf(first?.given && !first.suffix ? { aulast: first.family, aufirst: first.given } : {}),
    ...author.map((name): Tag => [name.literal ? 'aucorp' : 'au', nameText(name)]),
  ];
}

/** The metadata format of OpenURL that fits the reference, with the keys that are its own. */
function formatOf(reference: Reference): [format: string, tags: Tag[]] {
  const [type, title, container] = [
    zoteroTypeOf(reference),
    fullTitleOf(reference),
    reference['container-title'],
  ];
  const [spage, epage] = pageRangeOf(reference);
  const { volume, issue, edition, publisher, ISBN: isbn, ISSN: issn, 'number-of-pages': tpages } = reference;
  const withAuthors = (values: Parameters<typeof tagsOf>[0]): Tag[] => [
    ...tagsOf(values),
    ...authorTags(reference),
  ];
  if (type === 'journalArticle')
    return [
      'journal',
      withAuthors({ genre: 'article', atitle: title, jtitle: container, volume, issue, spage, epage, issn }),
    ];
  if (type === 'thesis')
    return ['dissertation', withAuthors({ title, inst: publisher, degree: reference.genre, tpages, isbn })];
  const genre = BOOK_GENRES[type];
  if (!genre)
    return [
      'dc',
      tagsOf({
        type,
        title,
        creator: reference.author?.map(nameText),
        publisher,
        source: container,
        identifier: reference['call-number'],
      }),
    ];
  const titles =
    genre === 'book' || genre === 'report'
      ? { btitle: title, tpages }
      : { atitle: title, btitle: container, spage, epage };
  return [
    'book',
    withAuthors({
      genre,
      ...titles,
      pub: publisher,
      place: reference['publisher-place'],
      edition,
      volume,
      series: reference['collection-title'],
      isbn,
    }),
  ];
}

export function contextObject(reference: Reference, pageUrl: string): string {
  const [format, own] = formatOf(reference);
  // OpenURL has no keys for editors and translators. Zotero reads these two of Dublin Core in any format.
  const others = [reference.editor, reference.translator].flatMap((names) => names ?? []).map(nameText);
  const shared = tagsOf({
    date: datePartsOf(reference).join('-'),
    contributor: others,
    language: reference.language,
  });
  return [
    ...tagsOf({
      ctx_ver: 'Z39.88-2004',
      rft_val_fmt: `info:ofi/fmt:kev:mtx:${format}`,
      rft_id: [pageUrl, ...(reference.DOI ? [`info:doi/${reference.DOI}`] : [])],
    }),
    ...[...own, ...shared].map(([name, value]): Tag => [`rft.${name}`, value]),
  ]
    .map(([name, value]) => `${name}=${encodeURIComponent(value.toWellFormed())}`)
    .join('&');
}
