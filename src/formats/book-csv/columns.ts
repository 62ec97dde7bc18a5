// What each column means, whichever program or person wrote the header.
import { isIgnored, withoutIgnoredMark } from '../csv/column-mapping';
import type { CommaUse } from '../csv/name-cells';
import { headerList } from '../csv/rows';
import { isVisibilityColumn } from '../csv/visibility';

/**
 * The headers for each meaning, with underscores for spaces and signs. Where one value is wanted, the first column that
 * is filled counts.
 */
const HEADERS = {
  key: 'key goodreads_book_id book_id id',
  itemType: 'item_type entry_type',
  genre: 'type',
  documentType: 'document_type publication_type',
  title: `title book_title titre titre_du_livre titel buchtitel titulo titolo article_title document_title
    tytuł название заглавие назва 书名 書名 题名 題名 タイトル 제목 서명 العنوان`,
  subtitle: 'subtitle sous_titre untertitel subtítulo sottotitolo ondertitel',
  shortTitle: 'short_title',
  hostTitle: 'publication_title journal journal_title host_title revue zeitschrift',
  // Databases of articles call the journal, or the book of a chapter, its source.
  sourceTitle: 'source_title journal_book journal_name',
  citation: 'citation',
  author: `author_full_names author authors author_s author_name primary_author writer creator auteur auteurs auteur_s autrice
    autor autoren autorin autor_in verfasser autore author_l_f author_names author_text creators author_1
    autores autori auteur_1 författare forfatter автор авторы 作者 著者 著者名 저자 المؤلف`,
  authorFamilyName: 'author_last_name author_surname author_family_name nom_de_l_auteur фамилия_автора',
  authorGivenName: 'author_first_name author_forename author_given_name prénom_de_l_auteur имя_автора',
  authorRole: 'primary_author_role',
  furtherAuthor: 'additional_authors secondary_author co_author co_authors author_2 author_3 author_4',
  furtherAuthorRole: 'secondary_author_roles',
  editor: 'editor editors editor_s herausgeber hrsg',
  translator: `translator translators translator_s traducteur traduction ubersetzer uebersetzer traductor
    traduttore vertaler переводчик 译者 訳者`,
  illustrator: 'illustrator illustrators illustrateur',
  composer: 'composer compositeur komponist',
  contributor: 'contributor contributors',
  // A French éditeur is a publisher.
  publisher: `publisher publishers editeur maison_d_edition verlag book_publisher editorial editora editore
    casa_editrice uitgever uitgeverij förlag wydawnictwo wydawca издательство видавництво 出版社 出版者 출판사 الناشر`,
  imprint: 'publication',
  place: `place place_of_publication lieu lieu_d_edition ort verlagsort erscheinungsort publication_place
    publisher_city место_издания 出版地`,
  year: `year publication_year year_published year_of_publication pub_year annee annee_de_publication
    annee_de_parution annee_d_edition jahr erscheinungsjahr año año_de_publicación anno jaar år rok
    rok_wydania год год_издания рік 出版年 출판년도`,
  date: `publication_date date_published published published_date pubdate date_de_publication
    date_de_parution parution erscheinungsdatum date datum date_of_publication publish_date
    fecha_de_publicación 出版日期`,
  edition: 'edition auflage ausgabe',
  volume: 'volume vol tome band',
  volumeCount: 'number_of_volumes volumes',
  number: 'issue number',
  pages: 'pages seiten',
  firstPage: 'first_page start_page page_start',
  lastPage: 'last_page end_page page_end',
  articleNumber: 'article_number art_no',
  pageCount: `num_pages number_of_pages page_count nombre_de_pages nb_pages seitenzahl páginas pagine
    страниц 页数 ページ数`,
  series: 'series series_name serie reihe',
  publishersSeries: 'collection',
  seriesNumber: 'series_number series_index number_in_series',
  language: `language languages language_code lang langue sprache article_language
    language_of_original_document idioma lingua taal язык 语言 言語`,
  originalTitle: 'original_title titre_original originaltitel',
  originalLanguage: 'original_language original_languages langue_originale originalsprache',
  originalDate: 'original_publication_year original_year first_published',
  isbn: 'isbn13 isbn_13 isbn isbn10 isbn_10 isbns ean isbn_nr isbn_nummer ean_isbn13',
  isbnOrOther: 'isbn_uid isbn_or_other',
  issn: 'issn e_issn eissn',
  doi: 'doi',
  lccn: 'lccn',
  oclc: 'oclc oclc_number',
  pmid: 'pmid medline_pmid pubmed_id pub_med_id',
  url: 'url link full_text_link',
  // LibraryThing's `Summary` only repeats title and author.
  description: 'abstract_note abstract description synopsis resume beschreibung',
  rights: 'rights',
  tags: `tags keywords genre genres bookshelves shelves exclusive_shelf read_status mots_cles schlagworter
    schlagworte stichworter author_keywords emtree_medical_index_terms_major_focus`,
  headings: 'manual_tags automatic_tags subjects subject sujet sujets',
  rating: 'my_rating star_rating rating bewertung',
  privateNote: `private_notes private_note private_comment notes note comment comments remarques commentaire
    commentaires notizen bemerkung bemerkungen anmerkungen`,
  addedOn: 'date_added entry_date',

  barcode: `barcode barcodes bar_code item_barcode copy_barcode code_barre code_barres code_à_barres codebarre strichcode
    mediennummer código_de_barras codice_a_barre streepjescode streckkod kod_kreskowy штрихкод штрих_код 条码 条码号 条形码
    條碼 バーコード 바코드 الباركود`,
  shelfMark: `shelf_mark shelfmark pressmark call_number callnumber call_no itemcallnumber item_call_number other_call_number
    class_mark classmark cote signatur signatura signatura_topográfica cota número_de_chamada segnatura collocazione
    signatuur plaatskenmerk hyllsignum sygnatura шифр шифр_хранения 索书号 索書號 請求記号 청구기호`,
  location: `location shelving_location shelf_location copy_location shelf room emplacement localisation standort regal
    ubicación localización localização ubicazione locatie standplaats placering lokalizacja место_хранения местонахождение
    馆藏地 馆藏地点 館藏地 配架場所 所蔵場所 소장위치`,
  holdingInstitution: `holding_institution holding_library library home_library homebranch branch repository bibliothèque
    établissement bibliothek biblioteca bibliotheek bibliotek biblioteka библиотека 图书馆 所蔵館`,
  copyCount: `copies number_of_copies no_of_copies num_copies copy_count total_copies quantity qty exemplaires
    nombre_d_exemplaires nb_exemplaires nb_d_exemplaires quantité exemplare anzahl anzahl_exemplare stückzahl ejemplares
    número_de_ejemplares cantidad exemplares quantidade copie numero_di_copie exemplaren aantal antal egzemplarze
    liczba_egzemplarzy экземпляры экз количество количество_экземпляров кол_во 册数 冊数 复本数 數量 数量 권수`,
};

export type Meaning = keyof typeof HEADERS;

/** Each column of names, its usual relator code, and the column that may give another for each name. */
export const NAME_COLUMNS: [Meaning, string, Meaning?][] = [
  ['author', 'aut', 'authorRole'],
  ['furtherAuthor', 'aut', 'furtherAuthorRole'],
  ['composer', 'cmp'],
  ['editor', 'edt'],
  ['translator', 'trl'],
  ['illustrator', 'ill'],
  ['contributor', 'ctb'],
];

export const COPY_MEANINGS: Meaning[] = [
  'barcode',
  'shelfMark',
  'location',
  'holdingInstitution',
  'copyCount',
];

/** What a list may say of each copy, and the catalogue keeps only in the source record. */
const COPY_DETAILS = `copy copy_no copy_number itemnumber item_number accession_no accession_number inventory_number condition
  status price cost acquired date_acquired acquisition_date donor exemplaire numéro_d_inventaire état prix
  date_d_acquisition exemplar inventarnummer zugangsnummer zustand preis ejemplar estado precio инвентарный_номер инв_номер цена`;

export interface ColumnUse {
  meaning: Meaning;
  /** Of two columns with one meaning, the one with the lower rank comes first. */
  rank: number;
}

const USES = new Map(
  Object.entries(HEADERS).flatMap(([meaning, list]) =>
    headerList(list).map((header, rank): [string, ColumnUse] => [
      header,
      { meaning: meaning as Meaning, rank },
    ]),
  ),
);

/** `program` wrote the sheet, and may mean something else by a header. */
export function useOf(column: string, program?: Program): ColumnUse | undefined {
  const own = program?.columns?.get(column);
  return own === undefined ? USES.get(column) : own ? { meaning: own, rank: Infinity } : undefined;
}

export const hasColumn = (columns: string[], ...meanings: Meaning[]): boolean =>
  columns.some((column) => meanings.some((meaning) => USES.get(column)?.meaning === meaning));

export const isKnownColumn = (column: string): boolean => USES.has(column) || isVisibilityColumn(column);

export const holdsDates = (column: string): boolean =>
  hasColumn([column], 'year', 'date', 'originalDate', 'addedOn');

const PER_COPY = new Set(headerList(COPY_DETAILS));

/** Whether the rows of two copies of one book may differ in this column. */
export const mayDifferByCopy = (column: string): boolean =>
  PER_COPY.has(column) ||
  isIgnored(column) ||
  isVisibilityColumn(column) ||
  hasColumn([column], ...COPY_MEANINGS, 'privateNote', 'addedOn');

export interface Program {
  name: string;
  /** Sets of columns that only its exports have. A stored row has only the filled ones, so one set is of those that always are. */
  signatures: string[];
  /** If it is not given, the cells of each column show it. */
  commaUse?: CommaUse;
  /** The headers that mean something else here. Null is nothing. */
  columns?: Map<string, Meaning | null>;
}

const PROGRAMS: Program[] = [
  // Zotero's call number is that of the library whose catalogue the reference was taken from.
  {
    name: 'Zotero',
    signatures: ['manual_tags', 'key item_type date_modified'],
    commaUse: 'inverts',
    columns: new Map([['call_number', null]]),
  },
  { name: 'Goodreads', signatures: ['exclusive_shelf'], commaUse: 'either' },
  { name: 'LibraryThing', signatures: ['primary_author', 'book_id sort_character'], commaUse: 'inverts' },
  { name: 'StoryGraph', signatures: ['isbn_uid', 'read_status read_count owned'], commaUse: 'either' },
  {
    name: 'BookWyrm',
    signatures: ['author_text', 'remote_id shelf'],
    commaUse: 'divides',
    columns: new Map([['shelf', 'tags']]),
  },
  { name: 'Embase', signatures: ['pui'], columns: new Map([['source', 'citation']]) },
  { name: 'Scopus', signatures: ['eid source_title'] },
  { name: 'Web of Science', signatures: ['ut_unique_wos_id'] },
  { name: 'PubMed', signatures: ['pmid create_date'] },
];

export function programThatWrote(columns: string[]): Program | undefined {
  const names = new Set(columns.map(withoutIgnoredMark));
  return PROGRAMS.find(({ signatures }) =>
    signatures.some((set) => set.split(' ').every((name) => names.has(name))),
  );
}
