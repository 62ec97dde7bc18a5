// A record's state is all that can be edited on it, as plain JSON: its own columns and the lists it owns.
// The write path compares states, and a revision holds their differences.
import type { Agent } from '../../entities/agents/agent';
import type { AgentName } from '../../entities/agents/agent-name';
import type { Contribution } from '../../entities/agents/contribution';
import type { ArchivalUnit } from '../../entities/archive/archival-unit';
import type { Item } from '../../entities/archive/item';
import type { Attachment } from '../../entities/attachments/attachment';
import type { ContentsEntry } from '../../entities/attachments/contents-entry';
import type { Cover } from '../../entities/attachments/cover';
import type { Identifier } from '../../entities/attachments/identifier';
import type { Lookalike } from '../../entities/attachments/lookalike';
import type { SeriesMembership } from '../../entities/attachments/series-membership';
import type { GenreLink, SubjectLink, TagLink } from '../../entities/attachments/terms';
import type { AlternativeTitle, Note, Review, Synopsis } from '../../entities/attachments/texts';
import type { Rating, WorkLanguage, WorkRelation } from '../../entities/attachments/work-lists';
import type { Device, DeviceLink } from '../../entities/files/device';
import type { File } from '../../entities/files/file';
import type { Folder, FolderLink } from '../../entities/files/folder';
import type { Store } from '../../entities/files/store';
import type { SourceRecord } from '../../entities/imports/source-record';
import type { Expression } from '../../entities/library/expression';
import type { Manifestation } from '../../entities/library/manifestation';
import type { Series } from '../../entities/library/series';
import type { Work } from '../../entities/library/work';
import type { CatalogueRecord } from '../../entities/records/catalogue-record';
import type { RecordKind } from '../../entities/records/record-values';

type ListRow<Entity, Derived extends keyof Entity = never> = Omit<Entity, keyof Attachment | Derived>;

export interface Rows {
  names: ListRow<AgentName, 'key'>;
  contributions: ListRow<Contribution, 'role' | 'creditedKey'>;
  identifiers: ListRow<Identifier, 'key'>;
  series: ListRow<SeriesMembership>;
  tags: ListRow<TagLink>;
  genres: ListRow<GenreLink>;
  subjects: ListRow<SubjectLink>;
  alternativeTitles: ListRow<AlternativeTitle, 'key'>;
  notes: ListRow<Note>;
  reviews: ListRow<Review>;
  synopses: ListRow<Synopsis>;
  languages: ListRow<WorkLanguage>;
  ratings: ListRow<Rating, 'key'>;
  relations: ListRow<WorkRelation>;
  lookalikes: ListRow<Lookalike>;
  contents: ListRow<ContentsEntry, 'isWhole'>;
  covers: ListRow<Cover, 'origin'>;
  sources: ListRow<SourceRecord>;
  folders: ListRow<FolderLink>;
  devices: ListRow<DeviceLink>;
}

export type ListName = keyof Rows;
export type Lists = { [Name in ListName]: Rows[Name][] };

type CommonState = Pick<CatalogueRecord, 'visibility' | 'quality' | 'information' | 'privateNote'> & {
  deleted: boolean;
  mergedIntoId: string | null;
};

type StateOf<Entity, Owned extends ListName, Derived extends keyof Entity = never> = CommonState &
  Omit<Entity, keyof CatalogueRecord | Derived> &
  Pick<Lists, Owned | 'notes'>;

type UnitState<Entity extends ArchivalUnit> = StateOf<
  Entity,
  'contributions' | 'identifiers' | 'subjects' | 'sources',
  'codeKey' | 'orderKey' | 'filingCode' | 'filingTitle'
>;

/** The lists that works and series both have. */
type Story = 'alternativeTitles' | 'tags' | 'genres' | 'reviews' | 'synopses' | 'covers';

export interface States {
  Work: StateOf<
    Work,
    Story | 'contributions' | 'identifiers' | 'series' | 'subjects' | 'languages' | 'ratings' | 'relations',
    'titleKey' | 'filingTitle' | 'filingAuthor'
  >;
  Expression: StateOf<Expression, 'contributions', 'titleKey' | 'filingTitle'>;
  Manifestation: StateOf<
    Manifestation,
    | 'alternativeTitles'
    | 'contributions'
    | 'identifiers'
    | 'series'
    | 'tags'
    | 'contents'
    | 'covers'
    | 'folders'
    | 'lookalikes'
    | 'sources',
    | 'years'
    | 'isbn13'
    | 'isbn10'
    | 'slug'
    | 'authorSlug'
    | 'sortKey'
    | 'orderKey'
    | 'filingTitle'
    | 'filingAuthor'
    | 'addedDay'
  >;
  Agent: StateOf<
    Agent,
    'names' | 'identifiers' | 'tags' | 'reviews' | 'covers' | 'folders' | 'lookalikes',
    'familyName' | 'givenName' | 'filingKey'
  >;
  Series: StateOf<Series, Story | 'folders', 'nameKey'>;
  Fonds: UnitState<ArchivalUnit>;
  Corpus: UnitState<ArchivalUnit>;
  Collection: UnitState<ArchivalUnit>;
  Item: UnitState<Item>;
  File: StateOf<File, 'identifiers' | 'devices', 'extension'>;
  Store: StateOf<Store, never>;
  Folder: StateOf<Folder, never, 'nameKey'>;
  Device: StateOf<Device, never, 'nameKey'>;
}

export type State<Kind extends RecordKind = RecordKind> = States[Kind];

/** A state or a row, for the code that handles every kind alike. */
export type Fields = Record<string, unknown>;
