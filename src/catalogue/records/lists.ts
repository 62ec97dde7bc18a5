import { AgentName } from '../../entities/agents/agent-name';
import { Contribution } from '../../entities/agents/contribution';
import { type Attachment, ownersOf } from '../../entities/attachments/attachment';
import { ContentsEntry } from '../../entities/attachments/contents-entry';
import { Cover, CoverOrigin } from '../../entities/attachments/cover';
import { Identifier } from '../../entities/attachments/identifier';
import { Lookalike } from '../../entities/attachments/lookalike';
import { SeriesMembership } from '../../entities/attachments/series-membership';
import { GenreLink, SubjectLink, TagLink } from '../../entities/attachments/terms';
import { AlternativeTitle, Note, Review, Synopsis } from '../../entities/attachments/texts';
import { Rating, WorkLanguage, WorkRelation } from '../../entities/attachments/work-lists';
import { DeviceLink } from '../../entities/files/device';
import { FolderLink } from '../../entities/files/folder';
import { SourceRecord } from '../../entities/imports/source-record';
import type { RecordKind } from '../../entities/records/record-values';
import type { Entity } from '../../database/tables';
import { identifierKey } from '../../values/identifiers';
import { roleOf } from '../../values/roles';
import { comparisonKey, fold, indexable } from '../../values/text';
import type { ListName, Rows } from './states';

interface ListDefinition<Row> {
  entity: Entity<Attachment>;
  /** Columns that follow from the rest of the row. */
  derived?: Record<string, (row: Row) => unknown>;
  /** No two rows of one owner have the same. */
  identity: (row: Row) => unknown;
}

const nameKey = ({ name }: Rows['names']): string => comparisonKey(name);
const valueKey = ({ scheme, value }: Rows['identifiers']): string => indexable(identifierKey(scheme, value));

const titleKey = ({ title }: Rows['alternativeTitles']): string => comparisonKey(title);
const sourceKey = ({ source }: Rows['ratings']): string => comparisonKey(source);

/** For a list whose rows may say the same. */
const itself = (row: object): object => row;

export const lists: { [Name in ListName]: ListDefinition<Rows[Name]> } = {
  names: { entity: AgentName, derived: { key: nameKey }, identity: nameKey },
  contributions: {
    entity: Contribution,
    derived: {
      role: ({ relatorCode }) => roleOf(relatorCode),
      creditedKey: ({ creditedAs }) => creditedAs && fold(creditedAs),
    },
    identity: ({ agentId, relatorCode }) => `${agentId} ${relatorCode}`,
  },
  identifiers: {
    entity: Identifier,
    derived: { key: valueKey },
    identity: (row) => `${row.scheme} ${valueKey(row)}`,
  },
  series: { entity: SeriesMembership, identity: ({ seriesId }) => seriesId },
  tags: { entity: TagLink, identity: ({ tagId }) => tagId },
  genres: { entity: GenreLink, identity: ({ genreId }) => genreId },
  subjects: { entity: SubjectLink, identity: ({ subjectId }) => subjectId },
  alternativeTitles: { entity: AlternativeTitle, derived: { key: titleKey }, identity: titleKey },
  notes: { entity: Note, identity: itself },
  reviews: { entity: Review, identity: itself },
  synopses: { entity: Synopsis, identity: itself },
  languages: {
    entity: WorkLanguage,
    identity: ({ language, languageKind }) => `${language} ${languageKind}`,
  },
  ratings: { entity: Rating, derived: { key: sourceKey }, identity: sourceKey },
  relations: {
    entity: WorkRelation,
    identity: ({ relatedWorkId, relationType }) => `${relatedWorkId} ${relationType}`,
  },
  lookalikes: { entity: Lookalike, identity: ({ otherId }) => otherId },
  contents: { entity: ContentsEntry, identity: (row) => row.expressionId ?? row },
  covers: {
    entity: Cover,
    derived: { origin: ({ sourceUrl }) => (sourceUrl ? CoverOrigin.WEB : CoverOrigin.FILE) },
    identity: ({ fileId, sourceUrl }) => fileId ?? sourceUrl,
  },
  folders: { entity: FolderLink, identity: ({ folderId }) => folderId },
  devices: { entity: DeviceLink, identity: ({ deviceId }) => deviceId },
  sources: { entity: SourceRecord, identity: ({ source, key, turn }) => JSON.stringify([source, key, turn]) },
};

export const LIST_NAMES = Object.keys(lists) as ListName[];

export function listsOf(kind: RecordKind): ListName[] {
  return LIST_NAMES.filter((name) => ownersOf(lists[name].entity).includes(kind));
}
