// The fields that a column of a book list can be mapped to.
import type { MappableFields, SheetField } from '../csv/column-mapping';
import { headerList } from '../csv/rows';
import { VISIBILITY_FIELDS, visibilityFieldOf } from '../csv/visibility';
import { hasColumn, type Meaning, programThatWrote, useOf } from './columns';

const FURTHER_AUTHORS = 'additional_authors co_author co_authors author_2 author_3 author_4';

/** No header here may be one that shows a program, or that means something else in a program's export. */
const FIELDS: Record<Meaning, [name: string, description: string, spareHeaders?: string]> = {
  title: ['title', 'The title. Every book list needs one.'],
  subtitle: ['subtitle', 'The subtitle.'],
  shortTitle: ['short_title', 'A short form of the title.'],
  author: ['author', 'The authors, with semicolons between them.', FURTHER_AUTHORS],
  authorFamilyName: ['author_last_name', 'The family name of the author.'],
  authorGivenName: ['author_first_name', 'The given names of the author.'],
  authorRole: ['primary_author_role', 'The role of the author, such as Editor.'],
  furtherAuthor: ['additional_authors', 'Further authors.', FURTHER_AUTHORS],
  furtherAuthorRole: ['secondary_author_roles', 'The roles of the further authors, with | between them.'],
  editor: ['editor', 'The editors.'],
  translator: ['translator', 'The translators.'],
  illustrator: ['illustrator', 'The illustrators.'],
  composer: ['composer', 'The composers.'],
  contributor: ['contributor', 'Other contributors. A role may follow a name in brackets.'],
  publisher: ['publisher', 'The publishers.'],
  imprint: ['publication', 'The publisher, followed by a year in brackets. Only the publisher is read.'],
  place: ['place', 'The places of publication.'],
  year: ['year', 'The year of publication.'],
  date: ['date', 'The date of publication.'],
  edition: ['edition', 'The edition statement.'],
  language: ['language', 'The language, by its name or code.'],
  itemType: ['item_type', 'The type of publication, such as book, article or thesis.'],
  genre: ['type', 'The degree of a thesis, or a type that needs no warning if it is unknown.'],
  documentType: ['document_type', 'The type of publication, as databases of articles name it.'],
  hostTitle: ['host_title', 'The title of the book or journal that it is a part of.'],
  sourceTitle: ['source_title', 'The journal. The row is an article, unless it states another type.'],
  citation: ['citation', 'A citation from Embase. Only the article number is read.'],
  volume: ['volume', 'The volume number.'],
  volumeCount: ['number_of_volumes', 'How many volumes it has.'],
  number: ['issue', 'The number of the issue.'],
  pages: ['pages', 'The pages that it is on, or how many it has.'],
  firstPage: ['first_page', 'The page that it starts on.'],
  lastPage: ['last_page', 'The page that it ends on.'],
  articleNumber: ['article_number', 'The number of an article that has no pages.'],
  pageCount: ['number_of_pages', 'How many pages it has.'],
  series: ['series', 'The series that the work belongs to.'],
  publishersSeries: ['collection', "The publisher's series."],
  seriesNumber: ['series_number', 'The number in the series.'],
  originalTitle: ['original_title', 'The title of the original.'],
  originalLanguage: ['original_language', 'The language of the original.'],
  originalDate: ['original_year', 'When the work was first published.'],
  isbn: ['isbn', 'The ISBNs.', 'isbn10 isbn_10 isbns'],
  isbnOrOther: ['isbn_or_other', 'An identifier that is read only if it is an ISBN.'],
  issn: ['issn', 'The ISSNs.', 'e_issn eissn'],
  doi: ['doi', 'The DOI.'],
  lccn: ['lccn', 'The Library of Congress control number.'],
  oclc: ['oclc', 'The OCLC number.'],
  pmid: ['pubmed_id', 'The PubMed id.'],
  url: ['url', 'A web address.', 'link full_text_link'],
  description: ['description', 'A public description or abstract.'],
  rights: ['rights', 'A statement of rights.'],
  tags: ['tags', 'Public tags, with commas or semicolons between them.', 'keywords genre genres shelves bookshelves'],
  headings: ['subjects', 'Public tags that may have commas of their own.', 'subject sujet sujets'],
  rating: ['rating', 'A rating from 0 to 5.'],
  privateNote: ['private_note', 'A note that only editors see.', 'private_comment notes note comment comments'],
  addedOn: ['date_added', 'When it was added to the collection.'],
  key: ['id', 'What the row is recognised by when the list is imported again.'],
  barcode: ['barcode', 'The barcode of each copy.'],
  shelfMark: ['shelf_mark', 'The shelf mark of the copy.'],
  location: ['location', 'Where the copy is kept, such as a room.'],
  holdingInstitution: ['holding_institution', 'The library or branch that holds the copy.'],
  copyCount: ['copies', 'How many copies there are.'],
}; // prettier-ignore

export const bookListFields: MappableFields = {
  fields: [
    ...Object.values(FIELDS).map(([name, description, spare]): SheetField => ({
      name,
      description,
      spareHeaders: spare ? headerList(spare) : undefined,
    })),
    ...VISIBILITY_FIELDS,
  ],
  fieldsIn(columns) {
    const program = programThatWrote(columns);
    return (column) => {
      const use = useOf(column, program);
      return use ? FIELDS[use.meaning][0] : visibilityFieldOf(column);
    };
  },
  isImpliedBy: (_fields, columns) => hasColumn(columns, 'title'),
};
