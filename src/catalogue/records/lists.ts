// The ordered lists that records own, such as names, contributions and tags, by the field that holds each in a state.
import { AgentName } from '../../entities/agents/agent-name';
import { Contribution } from '../../entities/agents/contribution';
import { type OwnedListRow, ownersOf } from '../../entities/owned-lists/owned-list-row';
import { ContentsEntry } from '../../entities/owned-lists/contents-entry';
import { Cover } from '../../entities/owned-lists/cover';
import { Identifier } from '../../entities/owned-lists/identifier';
import { Lookalike } from '../../entities/owned-lists/lookalike';
import { SeriesMembership } from '../../entities/owned-lists/series-membership';
import { GenreLink, SubjectLink, TagLink } from '../../entities/owned-lists/terms';
import { AlternativeTitle, Note, Review, Synopsis } from '../../entities/owned-lists/texts';
import { Rating, WorkLanguage, WorkRelation } from '../../entities/owned-lists/work-lists';
import { DeviceLink } from '../../entities/files/device';
import { FolderLink } from '../../entities/files/folder';
import { SourceRecord } from '../../entities/imports/source-record';
import type { RecordKind } from '../../entities/records/record-values';
import type { Entity } from '../../database/tables';
import { derivedListColumns } from './derived-columns';
import type { ListName, Rows } from './states';
import { CustomValue } from '../../entities/owned-lists/custom-values';
import { RecordKey } from '../../entities/owned-lists/record-key';
import { AgentRelation } from '../../entities/agents/agent-relation';
import { AuthoritySource } from '../../entities/authorities/authority-source';
import { Marker } from '../../entities/owned-lists/marker';

interface ListDefinition<Row> {
  entity: Entity<OwnedListRow>;
  /** Columns that follow from the rest of the row. */
  derived?: Record<string, (row: Row) => unknown>;
  /** What tells the rows of one list apart. Two rows with the same identity are duplicates. */
  identity: (row: Row) => unknown;
}

const { names, contributions, identifiers, alternativeTitles, ratings, covers, customValues } =
  derivedListColumns;

/** For a list that may hold equal rows, such as two notes with the same text. */
const objectIdentity = (row: object): object => row;

export const lists: { [Name in ListName]: ListDefinition<Rows[Name]> } = {
  names: { entity: AgentName, derived: names, identity: names.key },
  contributions: {
    entity: Contribution,
    derived: contributions,
    identity: ({ agentId, relatorCode }) => `${agentId} ${relatorCode}`,
  },
  identifiers: {
    entity: Identifier,
    derived: identifiers,
    identity: (row) => `${row.scheme} ${identifiers.key(row)}`,
  },
  series: { entity: SeriesMembership, identity: ({ seriesId }) => seriesId },
  tags: { entity: TagLink, identity: ({ tagId }) => tagId },
  genres: { entity: GenreLink, identity: ({ genreId }) => genreId },
  subjects: { entity: SubjectLink, identity: ({ subjectId }) => subjectId },
  alternativeTitles: {
    entity: AlternativeTitle,
    derived: alternativeTitles,
    identity: alternativeTitles.key,
  },
  notes: { entity: Note, identity: objectIdentity },
  reviews: { entity: Review, identity: objectIdentity },
  synopses: { entity: Synopsis, identity: objectIdentity },
  languages: {
    entity: WorkLanguage,
    identity: ({ language, languageKind }) => `${language} ${languageKind}`,
  },
  ratings: { entity: Rating, derived: ratings, identity: ratings.key },
  relations: {
    entity: WorkRelation,
    identity: ({ relatedWorkId, relationType }) => `${relatedWorkId} ${relationType}`,
  },
  agentRelations: {
    entity: AgentRelation,
    identity: ({ relatedAgentId, agentRelationType }) => `${relatedAgentId} ${agentRelationType}`,
  },
  authorities: { entity: AuthoritySource, identity: ({ source, key }) => JSON.stringify([source, key]) },
  lookalikes: { entity: Lookalike, identity: ({ otherId }) => otherId },
  contents: { entity: ContentsEntry, identity: (row) => row.expressionId ?? row },
  covers: {
    entity: Cover,
    derived: covers,
    identity: ({ fileId, sourceUrl }) => fileId ?? sourceUrl,
  },
  markers: { entity: Marker, identity: objectIdentity },
  folders: { entity: FolderLink, identity: ({ folderId }) => folderId },
  devices: { entity: DeviceLink, identity: ({ deviceId }) => deviceId },
  customValues: {
    entity: CustomValue,
    derived: customValues,
    identity: (row) => `${row.fieldId} ${row.targetId ?? customValues.key(row)}`,
  },
  keys: { entity: RecordKey, identity: ({ source, key }) => JSON.stringify([source, key]) },
  sources: { entity: SourceRecord, identity: ({ source, key, turn }) => JSON.stringify([source, key, turn]) },
};

export const LIST_NAMES = Object.keys(lists) as ListName[];

export function listsOf(kind: RecordKind): ListName[] {
  return LIST_NAMES.filter((name) => ownersOf(lists[name].entity).includes(kind));
}
