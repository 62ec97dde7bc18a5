import type { Entity } from '../../database/tables';
import { ArchivalUnit } from '../../entities/archive/archival-unit';
import { ownersOf } from '../../entities/attachments/attachment';
import { Genre, GenreLink, Subject, SubjectLink, Tag, TagLink } from '../../entities/attachments/terms';
import { Device, DeviceLink } from '../../entities/files/device';
import { Folder, FolderLink } from '../../entities/files/folder';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { RECORD_KINDS } from '../../entities/records/record-values';
import { unique } from '../../values/collections';
import { snakeCase } from '../../values/text';
import { kinds, kindsOf } from '../records/kinds';
import { LIST_NAMES, lists } from '../records/lists';
import type { ListName } from '../records/states';
import { descriptionPaths } from './description';
import { isAttachment, isRecord } from './edges';
import { filePaths } from './files';
import { historyRelations } from './history';
import { type Link, links } from './links';
import { paths } from './paths';
import { BY_ORDINAL, type Relation, through } from './relation';

function bothWays({ holder, property, target, chain, forward, backward }: Link): Relation[] {
  const relations: Relation[] = [];
  const hidesHolder = isRecord(target) && (chain || isAttachment(holder));
  if (forward) {
    const { required, ...field } = forward;
    relations.push({
      ...field,
      from: holder,
      to: target,
      shape: required ? 'one' : 'optional',
      key: [property],
      seen: hidesHolder ? 'id' : undefined,
    });
  }
  const where = `t.${snakeCase(property)} = p.key`;
  if (backward)
    relations.push({
      ...backward,
      from: target,
      to: holder,
      shape: 'connection',
      key: ['id'],
      where,
      seen: property,
    });
  return relations;
}

const LIST_FIELDS: Record<ListName, Pick<Relation, 'description'> & Partial<Relation>> = {
  names: { description: 'All its names, the main one first. That is its label.' },
  contributions: { description: 'Who did what for this very record, in order.' },
  identifiers: { description: 'Its identifiers, in order.' },
  series: { description: 'The series that it is in, the main one first.' },
  sources: { description: 'What it was imported from. Empty unless the viewer is an editor.' },
  tags: {
    description: 'The tags that it bears, in order, without the parents that they imply.',
    ...through(TagLink, Tag),
  },
  genres: { description: 'Its genres, the main one first.', ...through(GenreLink, Genre) },
  subjects: { description: 'Its subjects, in order.', ...through(SubjectLink, Subject) },
  alternativeTitles: { description: 'Its other titles or names, in order.' },
  notes: { description: 'Its notes, in order.' },
  reviews: { description: 'Its reviews, in order.' },
  synopses: { description: 'Its synopses, the main one first.' },
  languages: { description: 'The languages that it has to do with, in order.' },
  ratings: { description: 'Its ratings, one from each source.' },
  relations: { description: 'What it is to other works.' },
  lookalikes: {
    description: 'The records that were marked on it as different. Empty unless the viewer is an editor.',
  },
  covers: { description: 'Its covers or portraits, the main one first.' },
  contents: {
    description: 'Its table of contents, followed by those of its `parts` that the table does not list.',
    where: 't.record_id = p.key AND NOT t.is_whole',
    order: [...BY_ORDINAL, { sql: 'coalesce(t.part_id, t.record_id)', type: 'uuid' }],
  },
  folders: {
    description: 'Its folders. New files go to the first. Empty unless the viewer is an editor.',
    ...through(FolderLink, Folder),
  },
  devices: {
    description: 'The devices that it is on. Empty unless the viewer is an editor.',
    ...through(DeviceLink, Device),
  },
};

/** A list on each of its owners, and the way back from a row to its owner. */
function ownedList(name: ListName): Relation[] {
  const { entity } = lists[name];
  const list = { name, to: entity, shape: 'list', where: 't.record_id = p.key', order: BY_ORDINAL } as const;
  const owners = ownersOf(entity).map((kind): Entity =>
    kindsOf(ArchivalUnit).includes(kind) ? ArchivalUnit : kinds[kind].entity,
  );
  const onAll = ownersOf(entity) === RECORD_KINDS;
  const relations = (onAll ? [CatalogueRecord] : unique(owners)).map((from): Relation => ({
    ...list,
    from,
    key: ['id'],
    seen: 'recordId',
    ...LIST_FIELDS[name],
  }));
  if (LIST_FIELDS[name].to) return relations;
  const description = 'The record that it belongs to.';
  return [
    ...relations,
    {
      from: entity,
      name: 'record',
      description,
      to: CatalogueRecord,
      shape: 'one',
      key: ['recordId'],
      seen: 'id',
    },
  ];
}

/** Every way to walk the catalogue. Each becomes a GraphQL field with a DataLoader behind it. */
export const relations: Relation[] = [
  ...links.flatMap(bothWays),
  ...LIST_NAMES.flatMap(ownedList),
  ...paths,
  ...descriptionPaths,
  ...filePaths,
  ...historyRelations,
];
