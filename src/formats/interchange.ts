// What every format reads into: plain data that knows nothing of the database.
import type { DateValue } from '../values/dates';
import type { EntryType } from '../values/entry-types';
import type { IdentifierValue } from '../values/identifiers';
import type { Json } from '../values/json';
import type { AgentType, Name, NameKind } from '../values/names';
import type { SeriesType } from '../values/series';
import type { WorkNature } from '../values/work-titles';
import type { WorkForm } from '../values/works';

export interface KnownName extends Name {
  nameKind: NameKind;
  /** Whether whoever else bears this name is the same agent. */
  identifies: boolean;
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
}

export interface CoverImage {
  name: string;
  /** Where it is a file of its own. */
  path?: string;
  /** Of the bytes, so that a changed cover is noticed without holding every cover in memory. */
  sha256: string;
  read: () => Promise<Buffer>;
}

export interface Copy {
  holdingInstitution: string | null;
  city: string | null;
  shelfMark: string | null;
  provenance: string | null;
  originalPath: string | null;
  information?: string | null;
  privateNote?: string | null;
  identifiers?: IdentifierValue[];
}

/** The fields that go to the manifestation as they are. */
export interface Description {
  entryType: EntryType;
  title: string | null;
  subtitle: string | null;
  /** The start of the title that it is not filed under. */
  nonFilingArticle?: string | null;
  incipit: string | null;
  shortLabel: string | null;
  citationKey: string | null;
  hostTitle: string | null;
  setTitle: string | null;
  edition: string | null;
  places: string[];
  date: DateValue | null;
  volume: string | null;
  number: string | null;
  part: string | null;
  volumeCount: number | null;
  pages: string | null;
  pageCount: number | null;
  degree: string | null;
  institution: string | null;
  description: string | null;
  rights: string | null;
  /** Who made the e-book, or with what. */
  productionCredit?: string | null;
  maturityRating?: string | null;
  urls: string[];
  otherNames: string[];
  addedOn: string | null;
  information: string | null;
  privateNote: string | null;
  identifiers: IdentifierValue[];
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
  /** Tells apart the parts of one book that bear its title. */
  chapter: string | null;
  /** Its title in other scripts. */
  parallelTitles?: string[];
  /** The headings of its table of contents. */
  contents?: string[];
  notes?: { noteType: string; text: string }[];
  work?: WorkFacts;
}

export interface InputFile {
  /** As the user named it, for messages. */
  path: string;
  /** Empty if its format opens files itself. */
  bytes: Buffer;
  /** Given in place of the bytes. */
  checksum?: { size: number; sha256: string };
  /** The path that the user named: the file itself, or a folder that it is in. */
  named?: string;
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
  /** False if it uses a definition that none of the files gave. */
  complete: boolean;
  /** How many of the run's macros it uses. Fewer for the same bytes means that a file is missing. */
  definitionsUsed: number;
  publication: Publication;
  /** Another record of this run, or the id of a manifestation from an earlier one. */
  host?: InterchangeRecord | string;
  /** For a part whose host is not looked up yet: the keys that it may have in the same file. */
  hostKeys?: string[];
  /** The paths of the book's own files, which exist. Each becomes an item. */
  files?: string[];
  cover?: CoverImage;
}

export const LEVELS = ['Fonds', 'Corpus', 'Collection', 'Item'] as const;

export interface UnitDetails extends Pick<Copy, 'holdingInstitution' | 'city' | 'shelfMark'> {
  extent: string | null;
  description: string | null;
  accessConditions: string | null;
  information: string | null;
  credits: Credit[];
  subjects: string[];
  identifiers: IdentifierValue[];
}

export interface UnitNote {
  noteType: string;
  text: string;
}

/** What only a finding aid says of a unit. */
export interface Component {
  /** Null for the top unit. */
  parent: ComponentRecord | null;
  /** Its place among its siblings. */
  order: number;
  /** Its `id` or, for the top unit, that of the finding aid. Neither need be unique, or last. */
  id: string | null;
  unitid: string | null;
  isInternal: boolean;
  /** Where it came from, for editors only. */
  provenance: string | null;
  fields: {
    levelName: string | null;
    containers: string | null;
    urls: string[];
    notes: UnitNote[];
    privateNote: string | null;
  };
}

/** Its `code` is only a wish, and it has no `parentCode`. */
export type ComponentRecord = UnitRecord & { details: UnitDetails; component: Component };

/** One record of a source, and the archival unit that it describes. */
export interface UnitRecord extends Pick<
  InterchangeRecord,
  'file' | 'where' | 'format' | 'content' | 'originId'
> {
  unit: {
    level: (typeof LEVELS)[number];
    code: string | null;
    parentCode: string | null;
    title: string | null;
    /** The name or suffix of an item type. */
    type: string | null;
    language: string | null;
    date: DateValue | null;
    filePath: string | null;
  };
  details?: UnitDetails;
  component?: Component;
}

export interface Problem {
  severity: 'error' | 'warning';
  file: string;
  where: string | null;
  message: string;
}

export interface EarlierRecord {
  id: string;
  key: string;
  format: string;
  content: Json;
}

export interface ReadContext {
  /** The format and encoding that the user named, if any. */
  format?: string;
  encoding?: string;
  warn: (file: InputFile, where: string | null, message: string) => void;
  /** Reports a source record that cannot be read or, with no place, a whole file. */
  fail: (file: InputFile, where: string | null, message: string) => void;
  /** The source records already in the catalogue that have these keys, in any letter case. */
  earlier: (keys: string[]) => Promise<EarlierRecord[]>;
}

export interface Format {
  /** What `--format` accepts. */
  names: string[];
  /** Looks at the start of a file. One that was only found in a folder needs better evidence. */
  recognises: (head: Buffer, fileName: string, foundInFolder: boolean) => boolean;
  /** It opens files by their path, because a shelf of them would not fit in memory. */
  opensFiles?: boolean;
  /** It opens files, but can take the bytes of a pipe instead. */
  readsPipes?: boolean;
  /** A file of this name that it recognises stands for its whole folder, which is not searched further. */
  ownsFolderOf?: string;
  /** Gives a file's records one by one, with `hostKeys` in place of `host`, so that a run need not hold them all. */
  stream?: (file: InputFile, context: ReadContext) => AsyncIterable<InterchangeRecord>;
  /** Takes all the files of a run at once, since they may refer to each other. */
  read: (files: InputFile[], context: ReadContext) => Promise<(InterchangeRecord | UnitRecord)[]>;
}
