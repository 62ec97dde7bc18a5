import { CatalogueProfile } from './accounts/catalogue-profile';
import { Credential } from './accounts/credential';
import { SetupSecret } from './accounts/setup-secret';
import { SignInAttempt } from './accounts/sign-in-attempt';
import { User } from './accounts/user';
import { Agent } from './agents/agent';
import { AgentName } from './agents/agent-name';
import { Contribution } from './agents/contribution';
import { CreditedRecord } from './agents/credited-record';
import { ArchivalCode } from './archive/archival-code';
import { ArchivalUnit } from './archive/archival-unit';
import { Item } from './archive/item';
import { ItemType } from './archive/item-type';
import { Collection, Corpus, Fonds } from './archive/levels';
import { UnitTotals } from './archive/unit-totals';
import { LookupSource } from './copy-cataloguing/lookup-source';
import { ContentsEntry } from './owned-lists/contents-entry';
import { Cover } from './owned-lists/cover';
import { Identifier } from './owned-lists/identifier';
import { Lookalike } from './owned-lists/lookalike';
import { SeriesMembership } from './owned-lists/series-membership';
import { Genre, GenreLink, Subject, SubjectLink, Tag, TagLink } from './owned-lists/terms';
import { AlternativeTitle, Note, Review, Synopsis } from './owned-lists/texts';
import { Rating, WorkLanguage, WorkRelation } from './owned-lists/work-lists';
import { Device, DeviceLink } from './files/device';
import { File } from './files/file';
import { FileCheck } from './files/file-check';
import { Folder, FolderLink } from './files/folder';
import { PendingBlob } from './files/pending-blob';
import { Store } from './files/store';
import { ChangeHorizon, ChangeLogEntry, PendingChange } from './history/change-log';
import { Changeset } from './history/changeset';
import { Revision } from './history/revision';
import { ImportRun } from './imports/import-run';
import { SourceFile } from './imports/source-file';
import { SourceRecord } from './imports/source-record';
import { Job } from './jobs/job';
import { ReviewEntry } from './jobs/review-entry';
import { TemporaryFile } from './jobs/temporary-file';
import { Expression } from './library/expression';
import { Manifestation } from './library/manifestation';
import { Series } from './library/series';
import { Slug } from './library/slug';
import { Work } from './library/work';
import { DerivedDataVersion } from './records/derived-data-version';
import { duplicateEntities } from './records/duplicates';
import { RegistryEntry } from './records/registry-entry';
import { SearchDocument, SearchWord } from './records/search-document';
import { SearchText } from './records/search-text';
import { ResumableUpload, UploadPart } from './jobs/resumable-upload';
import { LastBackup } from './jobs/last-backup';
import { CustomField, CustomValue } from './owned-lists/custom-values';
import { RecordKey } from './owned-lists/record-key';
import { PutDigest } from './imports/put-digest';
import { Heading } from './records/heading';
import { AgentRelation } from './agents/agent-relation';
import { AuthoritySource } from './authorities/authority-source';
import { TermReference, TermVersion } from './authorities/term-authorities';
import { conversionEntities } from './files/conversion';
import { HarvestSet } from './history/harvest-set';
import { WriteMark } from './history/write-mark';
import { Marker } from './owned-lists/marker';

const jobEntities = [Job, TemporaryFile, ReviewEntry, ResumableUpload, UploadPart, LastBackup];

/** A restore must start no old job again, and derivatives can be made anew. */
export const entitiesOutsideBackups = [...jobEntities, ...conversionEntities, WriteMark];

export const entities = [
  RegistryEntry,
  SearchText,
  SearchDocument,
  SearchWord,
  Heading,
  DerivedDataVersion,
  ...duplicateEntities,
  Work,
  Expression,
  Manifestation,
  Series,
  Agent,
  AgentName,
  AgentRelation,
  AuthoritySource,
  TermVersion,
  TermReference,
  Contribution,
  CreditedRecord,
  ArchivalUnit,
  Fonds,
  Corpus,
  Collection,
  Item,
  Identifier,
  RecordKey,
  CustomField,
  CustomValue,
  Lookalike,
  Tag,
  TagLink,
  Genre,
  GenreLink,
  Subject,
  SubjectLink,
  SeriesMembership,
  AlternativeTitle,
  Note,
  Review,
  Synopsis,
  Rating,
  WorkLanguage,
  WorkRelation,
  ContentsEntry,
  Cover,
  Slug,
  Changeset,
  Revision,
  PendingChange,
  ChangeLogEntry,
  ChangeHorizon,
  SourceRecord,
  SourceFile,
  PutDigest,
  ImportRun,
  ItemType,
  ArchivalCode,
  UnitTotals,
  User,
  Credential,
  SignInAttempt,
  SetupSecret,
  CatalogueProfile,
  File,
  FileCheck,
  Store,
  Folder,
  FolderLink,
  Device,
  DeviceLink,
  PendingBlob,
  LookupSource,
  Marker,
  HarvestSet,
  ...entitiesOutsideBackups,
];
