// What every format reads into: plain data that knows nothing of the database.
import type { CustomFieldType } from '../values/custom-fields';
import type { DateValue } from '../values/dates';
import type { Warn } from '../values/errors';
import type { IdentifierValue } from '../values/identifiers';
import type { Json } from '../values/json';
import type { AgentType, Name, NameKind } from '../values/names';
import type { SeriesType } from '../values/series';
import type { WorkNature } from '../values/work-titles';
import type { WorkForm } from '../values/works';
import type { DescribedFields } from './described-fields';
import type { AuthorityRecord } from './interchange-authorities';
import type { CustomValues, UnitRecord } from './interchange-units';
import type { WorkReference } from '../values/work-references';

export * from './interchange-authorities';
export * from './interchange-units';

export interface KnownName extends Name {
  nameKind: NameKind;
  /** Whether any other credit with this name means the same agent. */
  identifies: boolean;
  /** It may be another person's. It counts only if a credit of that name gives this credit's name in return. */
  isDoubtful?: boolean;
}

export interface Credit {
  relatorCode: string;
  agentType: AgentType;
  creditedAs: string;
  /** The first is the one that the source files the agent under. */
  names: [KnownName, ...KnownName[]];
  /** These tell a person from others of the name: `1775-1817`, or failing that `Singer`. */
  dates?: string;
  qualifier?: string;
  /** The agent's numbers in authority files. */
  identifiers?: IdentifierValue[];
}

export interface SeriesEntry {
  name: string;
  seriesType: SeriesType;
  number: string | null;
  /** By default, the number in `number`. */
  position?: number | null;
}

/** A volume with a title of its own, under which it may also be published alone. */
export interface NamedPart {
  name: string;
  of: string;
  number: string | null;
}

/** What a source says of the work rather than of one edition. */
export interface WorkFacts {
  /** The series that the story belongs to, whoever prints it. */
  series?: SeriesEntry[];
  /** From 0 to 5, in halves. */
  ratings?: { source: string; stars: number }[];
  /** Paths, written as those of tags are. */
  subjects?: string[];
  genres?: string[];
  form?: WorkForm;
  nature?: WorkNature;
  part?: NamedPart;
  /** Whatever else must agree for an edition to be of this work, such as who retold it. */
  distinction?: string;
  /** Addresses or numbers that an authority has given the work. */
  identifiers?: string[];
  /** The source names the work by a uniform title, which may be the printed one. */
  hasUniformTitle?: boolean;
  /** It holds several works under a title of its own. */
  isCollection?: boolean;
}

/** Where the cover of an e-book is. `readCover` gives its bytes. */
export interface CoverImage {
  name: string;
  /** The image file or, if `zipEntry` is set, the e-book that holds it. */
  path: string;
  zipEntry?: string;
  /** Lets an import notice a changed cover without holding the image in memory. */
  sha256: string;
}

export interface Copy {
  holdingInstitution: string | null;
  city: string | null;
  shelfMark: string | null;
  location?: string | null;
  provenance: string | null;
  originalPath: string | null;
  information?: string | null;
  privateNote?: string | null;
  /** A barcode is among them, with the scheme `barcode`. */
  identifiers?: IdentifierValue[];
  /** The source does not show it to the public, or it is withdrawn or lost. */
  isHidden?: boolean;
}

/** The fields that go to the manifestation as they are. */
export interface Description extends DescribedFields {
  information: string | null;
  privateNote: string | null;
  identifiers: IdentifierValue[];
}

export interface SourceField {
  name: string;
  label: string;
  fieldType: CustomFieldType;
  isRepeated: boolean;
}

export interface Publication {
  description: Description;
  language: string | null;
  original: { title: string | null; language: string | null; date: DateValue | null };
  /** For a source that can say so without naming the translator or the original language. */
  isTranslation?: boolean;
  credits: Credit[];
  series: SeriesEntry[];
  keywords: string[];
  copies: Copy[];
  /** The chapter number, which tells apart the parts of a book that have the book's own title. */
  chapter: string | null;
  /** Its title in other scripts. */
  parallelTitles?: string[];
  /** The headings of its table of contents. */
  contents?: string[];
  references?: WorkReference[];
  notes?: { noteType: string; text: string }[];
  work?: WorkFacts;
  customValues?: CustomValues;
  /** The fields of `customValues` that the source itself defines. Those that the catalogue lacks are added. */
  customFields?: SourceField[];
  /** The source does not show it to the public. */
  isHidden?: boolean;
  /** The agents and series that the source does not show to the public, although it shows the record. */
  hiddenNames?: string[];
}

/** A file of an import, as a reader sees it. */
export interface InputFile {
  /** Names the file in messages. Only a format that `needsPath` opens it. */
  path: string;
  /** The path that the user gave: the file itself, or a folder that it is in. */
  givenPath: string;
  size: number;
  sha256: string;
  /** The bytes from the start. A reader may call this several times, to go through a file more than once. */
  open: () => AsyncIterable<Buffer>;
  /** Set for a file that was sent or unpacked, which may name only the files that came with it. Finds one of those. */
  findSentFile?: (name: string) => { path: string } | { error: string };
}

/** Names the publication that a part appeared in, such as the book of a chapter. Links must not form a cycle. */
export interface HostReference {
  /** The first of these that is the `localId` of exactly one record of the import is the host. */
  localIds?: string[];
  /** Failing that, the host is this manifestation of the catalogue. */
  manifestationId?: string;
}

/** One record of a source, and the publication that it describes. */
export interface InterchangeRecord {
  file: InputFile;
  where: string;
  format: string;
  /** Null if the source gives it none. */
  key: string | null;
  /** No other record anywhere has its key, so it is the same record however much it has changed. */
  keyIsUnique?: boolean;
  /** The source that its key belongs to, where that is not the file. */
  source?: string;
  /** Its id in the Pressmark catalogue that exported it. */
  originId?: string;
  /** The record as the source has it, to be kept. */
  content: Json;
  /** False if it uses a BibTeX @string or @xdata that none of the files defines. */
  complete: boolean;
  /**
   * How often it uses a command from a BibTeX @preamble. If the same bytes used more before, a file is missing
   * now.
   */
  definitionsUsed: number;
  publication: Publication;
  /**
   * The id by which parts name this record as their `host`. Its reader makes it up, and it is valid for one
   * import.
   */
  localId?: string;
  host?: HostReference;
  /** The paths of the book's own files, which exist. Each becomes an item. */
  files?: string[];
  cover?: CoverImage;
}

export interface Problem {
  severity: 'error' | 'warning';
  file: string;
  where: string | null;
  message: string;
}

/** A source record that an earlier import stored. `id` is that of its manifestation. */
export interface EarlierRecord {
  id: string;
  key: string;
  format: string;
  content: Json;
}

/** Says what a column of a sheet means. With `field` null, the column is not read. */
export interface ColumnMapping {
  header: string;
  field: string | null;
}

/** What the user has said of the files, if anything. */
export interface ReadHints {
  format?: string;
  encoding?: string;
  columns?: ColumnMapping[];
}

export interface ReadContext extends ReadHints {
  /** Gets each of `columns` that a sheet has the header of. */
  onColumnMapped?: (mapping: ColumnMapping) => void;
  warn: (file: InputFile, where: string | null, message: string) => void;
  /** Reports a source record that cannot be read or, with no place, a whole file. */
  fail: (file: InputFile, where: string | null, message: string) => void;
  /** The source records already in the catalogue that have these keys, in any letter case. */
  earlier: (keys: string[]) => Promise<EarlierRecord[]>;
}

/** What a reader gives. Apart from `file` it must be plain JSON, because an import keeps it on disk until its turn comes. */
export type ReadRecord = DescriptiveRecord | AuthorityRecord;

/** A record of something that the catalogue holds, as an authority record is not. */
export type DescriptiveRecord = InterchangeRecord | UnitRecord;

export interface Format {
  /** What `--format` accepts. */
  names: string[];
  /** Decides from the first bytes of a file. A file that was only found in a folder needs better evidence. */
  recognises: (head: Buffer, fileName: string, foundInFolder: boolean, hints?: ReadHints) => boolean;
  /** The reader opens `InputFile.path` itself, as a ZIP archive or a database requires, and so cannot read a pipe. */
  needsPath?: boolean;
  /**
   * A file whose bytes were first imported under another name never updates the records, even on a later import.
   * Spare copies of e-books are common, and must not undo a correction that was made to the original.
   */
  ignoresRenamedCopies?: boolean;
  /** A recognised file of this name describes its whole folder, which is not searched further. */
  folderIndexFile?: string;
  /**
   * Gives the records one at a time, and holds as little as it can meanwhile. It gets all of an import's files
   * in its format at once, since they may refer to each other.
   */
  read: (files: InputFile[], context: ReadContext) => AsyncIterable<ReadRecord>;
  /**
   * Reads a publication again from the `content` that an import stored, so that it can be refreshed, and its match keys
   * rebuilt, without the file. Gives every reading that is possible without the rest of the file, and none if too little was stored.
   */
  readStored?: (
    record: EarlierRecord,
    context: Pick<ReadContext, 'earlier'> & { warn: Warn },
  ) => Publication[] | Promise<Publication[]>;
  /** The same for an archival unit. Only its description is taken from the result. */
  readStoredUnit?: (content: Json, place: Pick<UnitRecord, 'file' | 'where'>) => UnitRecord[];
  /** For a format whose keys release 0.1.0 made in another way: the key that `read` gives a record with this content. */
  keyOfStored?: (content: Json) => string | null;
}
