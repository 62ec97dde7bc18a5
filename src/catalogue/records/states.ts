// A record's state is everything that can be edited on it, as plain JSON: its own columns and the lists that it owns.
// The write path compares states, and a revision stores their differences. This file has the types; the same shape is
// built at run time in state-columns.ts.
import type { Agent } from '../../entities/agents/agent';
import type { AgentName } from '../../entities/agents/agent-name';
import type { Contribution } from '../../entities/agents/contribution';
import type { ArchivalUnit } from '../../entities/archive/archival-unit';
import type { Item } from '../../entities/archive/item';
import type { OwnedListRow } from '../../entities/owned-lists/owned-list-row';
import type { ContentsEntry } from '../../entities/owned-lists/contents-entry';
import type { Cover } from '../../entities/owned-lists/cover';
import type { Identifier } from '../../entities/owned-lists/identifier';
import type { Lookalike } from '../../entities/owned-lists/lookalike';
import type { SeriesMembership } from '../../entities/owned-lists/series-membership';
import type { GenreLink, SubjectLink, TagLink } from '../../entities/owned-lists/terms';
import type { AlternativeTitle, Note, Review, Synopsis } from '../../entities/owned-lists/texts';
import type { Rating, WorkLanguage, WorkRelation } from '../../entities/owned-lists/work-lists';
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
import type { DerivedColumn, DerivedListColumn, MaintainedColumn } from './derived-columns';
import type { CustomValue } from '../../entities/owned-lists/custom-values';
import type { RecordKey } from '../../entities/owned-lists/record-key';
import type { AgentRelation } from '../../entities/agents/agent-relation';
import type { AuthoritySource } from '../../entities/authorities/authority-source';
import type { Marker } from '../../entities/owned-lists/marker';

type ListRow<Entity, Derived extends keyof Entity = never> = Omit<Entity, keyof OwnedListRow | Derived>;

/** A row of each owned list, as a state holds it. */
export interface Rows {
  names: ListRow<AgentName, DerivedListColumn<'names'>>;
  contributions: ListRow<Contribution, DerivedListColumn<'contributions'>>;
  identifiers: ListRow<Identifier, DerivedListColumn<'identifiers'>>;
  series: ListRow<SeriesMembership>;
  tags: ListRow<TagLink>;
  genres: ListRow<GenreLink>;
  subjects: ListRow<SubjectLink>;
  alternativeTitles: ListRow<AlternativeTitle, DerivedListColumn<'alternativeTitles'>>;
  notes: ListRow<Note>;
  reviews: ListRow<Review>;
  synopses: ListRow<Synopsis>;
  languages: ListRow<WorkLanguage>;
  ratings: ListRow<Rating, DerivedListColumn<'ratings'>>;
  relations: ListRow<WorkRelation>;
  agentRelations: ListRow<AgentRelation>;
  authorities: ListRow<AuthoritySource>;
  lookalikes: ListRow<Lookalike>;
  contents: ListRow<ContentsEntry, 'isWhole'>;
  covers: ListRow<Cover, DerivedListColumn<'covers'>>;
  markers: ListRow<Marker>;
  sources: ListRow<SourceRecord>;
  folders: ListRow<FolderLink>;
  devices: ListRow<DeviceLink>;
  keys: ListRow<RecordKey>;
  customValues: ListRow<CustomValue, DerivedListColumn<'customValues'>>;
}

export type ListName = keyof Rows;
export type Lists = { [Name in ListName]: Rows[Name][] };

type CommonState = Pick<CatalogueRecord, 'visibility' | 'quality' | 'information' | 'privateNote'> & {
  hiddenUntilCited: boolean;
  deleted: boolean;
  mergedIntoId: string | null;
};

type StateOf<Entity, Owned extends ListName, Derived extends keyof Entity = never> = CommonState &
  Omit<Entity, keyof CatalogueRecord | Derived> &
  Pick<Lists, Owned | 'notes' | 'identifiers' | 'keys' | 'customValues'>;

type ArchivalUnitState<Entity extends ArchivalUnit> = StateOf<
  Entity,
  'contributions' | 'subjects' | 'sources',
  DerivedColumn<'archivalUnit'>
>;

type WorkAndSeriesList = 'alternativeTitles' | 'tags' | 'genres' | 'reviews' | 'synopses' | 'covers';

export interface States {
  Work: StateOf<
    Work,
    WorkAndSeriesList | 'contributions' | 'series' | 'subjects' | 'languages' | 'ratings' | 'relations',
    DerivedColumn<'work'> | MaintainedColumn<'work'>
  >;
  Expression: StateOf<Expression, 'contributions', DerivedColumn<'expression'>>;
  Manifestation: StateOf<
    Manifestation,
    | 'alternativeTitles'
    | 'contributions'
    | 'series'
    | 'tags'
    | 'contents'
    | 'covers'
    | 'folders'
    | 'lookalikes'
    | 'sources',
    DerivedColumn<'manifestation'> | MaintainedColumn<'manifestation'>
  >;
  Agent: StateOf<
    Agent,
    'names' | 'tags' | 'reviews' | 'covers' | 'folders' | 'lookalikes' | 'agentRelations' | 'authorities',
    DerivedColumn<'agent'>
  >;
  Series: StateOf<Series, WorkAndSeriesList | 'folders', DerivedColumn<'series'>>;
  Fonds: ArchivalUnitState<ArchivalUnit>;
  Corpus: ArchivalUnitState<ArchivalUnit>;
  Collection: ArchivalUnitState<ArchivalUnit>;
  Item: ArchivalUnitState<Item> & Pick<Lists, 'markers'>;
  File: StateOf<File, 'devices', DerivedColumn<'file'>>;
  Store: StateOf<Store, never>;
  Folder: StateOf<Folder, never, DerivedColumn<'folderOrDevice'>>;
  Device: StateOf<Device, never, DerivedColumn<'folderOrDevice'>>;
}

export type State<Kind extends RecordKind = RecordKind> = States[Kind];

/** A state or a row, untyped, for code that handles every kind alike. */
export type Fields = Record<string, unknown>;
