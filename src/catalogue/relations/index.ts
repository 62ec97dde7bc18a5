import type { Entity } from '../../database/tables';
import { ArchivalUnit } from '../../entities/archive/archival-unit';
import { ownersOf } from '../../entities/owned-lists/owned-list-row';
import { Genre, GenreLink, Subject, SubjectLink, Tag, TagLink } from '../../entities/owned-lists/terms';
import { Device, DeviceLink } from '../../entities/files/device';
import { Folder, FolderLink } from '../../entities/files/folder';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { RECORD_KINDS } from '../../entities/records/record-values';
import { unique } from '../../values/collections';
import { snakeCase } from '../../values/text';
import { kinds, kindsOf } from '../records/kinds';
import { LIST_NAMES, lists } from '../records/lists';
import type { ListName } from '../records/states';
import { authorityPaths } from './authorities';
import { descriptionPaths } from './description';
import { isOwnedListRow, isRecord } from './edges';
import { filePaths } from './files';
import { historyRelations } from './history';
import { jobRelations } from './jobs';
import { type Link, links } from './links';
import { paths } from './paths';
import { BY_ORDINAL, type Relation, through } from './relation';
import { reviewRelations } from './review';
import { Item } from '../../entities/archive/item';

/** The relations that a link declares: from the holder to the target, and from the target back to its holders. */
function relationsOfLink({ holder, property, target, chain, forward, backward }: Link): Relation[] {
  const relations: Relation[] = [];
  const hidesHolder = isRecord(target) && (chain || isOwnedListRow(holder));
  if (forward) {
    const { required, ...field } = forward;
    relations.push({
      ...field,
      from: holder,
      to: target,
      shape: required ? 'one' : 'optional',
      key: [property],
      knownVisible: hidesHolder ? 'id' : undefined,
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
      knownVisible: property,
    });
  return relations;
}

const LIST_FIELDS: Record<ListName, Pick<Relation, 'description'> & Partial<Relation>> = {
  names: { description: 'All its names. The first is the main name, and is used as its label.' },
  contributions: {
    description:
      'The contributions to this record itself, in order. Those to records above or below it are not included.',
  },
  identifiers: { description: 'Its identifiers, in order.' },
  series: { description: 'The series that it is in, the main one first.' },
  customValues: { description: 'The values of its custom fields, in the order in which those were added.' },
  keys: { description: 'The keys that `recordsPut` knows it by. Empty unless the viewer is an editor.' },
  sources: { description: 'What it was imported from. Empty unless the viewer is an editor.' },
  tags: {
    description: 'Its tags, in order. The broader tags that they imply are not included.',
    ...through(TagLink, Tag),
  },
  genres: { description: 'Its genres, the main one first.', ...through(GenreLink, Genre) },
  subjects: { description: 'Its subjects, in order.', ...through(SubjectLink, Subject) },
  alternativeTitles: { description: 'Its other titles or names, in order.' },
  notes: { description: 'Its notes, in order.' },
  reviews: { description: 'Its reviews, in order.' },
  synopses: { description: 'Its synopses, the main one first.' },
  languages: { description: 'The languages that are associated with it, in order.' },
  ratings: { description: 'Its ratings, one from each source.' },
  relations: { description: 'Its relations to other works.' },
  agentRelations: {
    description: 'Its relations to other agents. `inverseAgentRelations` has those of others to it.',
  },
  authorities: {
    description: 'The authority records that describe it. Empty unless the viewer is an editor.',
  },
  lookalikes: {
    name: 'notDuplicates',
    description:
      'The records that `recordMarkDifferent` marked, on this record, as not being duplicates of it. Empty unless the viewer is an editor.',
  },
  covers: { description: 'Its covers or portraits, the main one first.' },
  contents: {
    description: 'Its table of contents, followed by those of its `parts` that the table does not list.',
    where: 't.record_id = p.key AND NOT t.is_whole',
    order: [...BY_ORDINAL, { sql: 'coalesce(t.part_id, t.record_id)', type: 'uuid' }],
  },
  markers: {
    description: 'The moments and spans that are marked in its recording, in order of time.',
    from: Item,
    order: [{ sql: 't.start_seconds', type: 'float8' }, ...BY_ORDINAL],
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

/** The relations of an owned list: from each kind of owner to the list, and from a row back to its owner. */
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
    knownVisible: 'recordId',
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
      knownVisible: 'id',
    },
  ];
}

/** Every relation in the catalogue. Each becomes a GraphQL field with a DataLoader behind it. */
export const relations: Relation[] = [
  ...links.flatMap(relationsOfLink),
  ...LIST_NAMES.flatMap(ownedList),
  ...paths,
  ...descriptionPaths,
  ...authorityPaths,
  ...filePaths,
  ...historyRelations,
  ...jobRelations,
  ...reviewRelations,
];
