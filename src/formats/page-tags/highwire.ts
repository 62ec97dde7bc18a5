// Highwire Press tags, which Google Scholar and Zotero's translator Embedded Metadata read from a page's `<meta>` elements.
import type { CslName } from '../csl-json/item';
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

/** Zotero takes the type of a reference from which of these tags it has. */
const CONTAINER_TAGS: Partial<Record<string, string>> = {
  journalArticle: 'citation_journal_title',
  bookSection: 'citation_book_title',
  conferencePaper: 'citation_conference_title',
};
const PUBLISHER_TAGS: Partial<Record<string, string>> = {
  thesis: 'citation_dissertation_institution',
  report: 'citation_technical_report_institution',
};

/**
 * Zotero would split "Royal Society" into a given and a family name, unless a comma follows. It would also take a lone
 * "Le Guin, Ursula K." for two people, unless a semicolon does.
 */
const namesOf = (names: CslName[] = []): string[] =>
  names.map(nameText).map((name) => {
    if (!name.includes(',')) return name.includes(' ') ? `${name},` : name;
    return names.length === 1 && /^[^,]* [^,]*, [^,]* /.test(name) ? `${name};` : name;
  });

export function highwireTags(reference: Reference, pageUrl: string, pdfUrl?: string): Tag[] {
  const type = zoteroTypeOf(reference);
  const [firstPage, lastPage] = pageRangeOf(reference);
  return tagsOf({
    // Highwire has no tag for the type. Without this one, Zotero takes a book that has no ISBN for an article.
    'DC.type': type,
    citation_title: fullTitleOf(reference),
    citation_author: namesOf(reference.author),
    citation_editor: namesOf(reference.editor),
    citation_publication_date: datePartsOf(reference).join('/'),
    [CONTAINER_TAGS[type] ?? 'citation_inbook_title']: reference['container-title'],
    // Google Scholar knows the book of a chapter only by this name.
    ...(type === 'bookSection' && { citation_inbook_title: reference['container-title'] }),
    [PUBLISHER_TAGS[type] ?? 'citation_publisher']: reference.publisher,
    citation_technical_report_number: type === 'report' && reference.number,
    citation_series_title: reference['collection-title'],
    citation_volume: reference.volume,
    citation_issue: reference.issue,
    citation_firstpage: firstPage,
    citation_lastpage: lastPage,
    citation_isbn: reference.ISBN,
    citation_issn: reference.ISSN,
    citation_doi: reference.DOI,
    citation_pmid: reference.PMID,
    citation_language: reference.language,
    citation_abstract: reference.abstract,
    citation_abstract_html_url: pageUrl,
    citation_pdf_url: pdfUrl,
    'bibo.edition': reference.edition,
    'bibo.numPages': reference['number-of-pages'],
  });
}
