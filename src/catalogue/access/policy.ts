// Who may see which rows and columns. All reading is built on `visibleRows` or `visibleProperties`, so no
// resolver, filter or feed decides this for itself.
import { type Entity, type TableColumn, tableOf } from '../../database/tables';
import { Credential } from '../../entities/accounts/credential';
import { User } from '../../entities/accounts/user';
import { ArchivalCode } from '../../entities/archive/archival-code';
import { ItemType } from '../../entities/archive/item-type';
import { ContentsEntry } from '../../entities/attachments/contents-entry';
import { Lookalike } from '../../entities/attachments/lookalike';
import { FileCheck } from '../../entities/files/file-check';
import { Changeset } from '../../entities/history/changeset';
import { Revision } from '../../entities/history/revision';
import { ImportRun } from '../../entities/imports/import-run';
import { SourceRecord } from '../../entities/imports/source-record';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { RegistryEntry } from '../../entities/records/registry-entry';
import { remembered } from '../../values/collections';
import { CONTENTS_WITH_PARTS } from '../library/contents';
import { vocabularies } from '../records/vocabularies';
import { isAttachment, isRecord, recordLinksOf } from '../relations/edges';
import { bearersOf } from '../relations/subqueries';
import { isAdmin, isEditor, NOBODY, type Viewer } from './viewer';

/** A condition in SQL, on the row `t`. */
type Rule = (viewer: Viewer) => string;

const everyone: Rule = () => 'true';
const nobody: Rule = () => 'false';
const editors: Rule = (viewer) => String(isEditor(viewer));

// A user's id comes from the database, never from a client.
const isViewer = ({ userId }: Viewer, column: string): string =>
  userId ? `${column} = '${userId}'` : 'false';
const selfOrAdmin =
  (column: string): Rule =>
  (viewer) =>
    isAdmin(viewer) ? 'true' : isViewer(viewer, column);

/** The fields of records that only editors see or set. */
export const EDITORS_FIELDS = ['privateNote', 'provenance', 'originalPath'];

const COLUMN_RULES: Record<string, Rule> = {
  ...Object.fromEntries(EDITORS_FIELDS.map((field) => [field, editors])),
  storageKey: editors,
  email: selfOrAdmin('t.id'),
  totpEnabledAt: selfOrAdmin('t.id'),
  emailKey: nobody,
  passwordHash: nobody,
  totpSecret: nobody,
  secretHash: nobody,
};

const ROW_RULES = new Map<Entity, Rule>([
  [SourceRecord, editors],
  [Revision, editors],
  [Changeset, editors],
  [ImportRun, editors],
  [FileCheck, editors],
  [Lookalike, editors],
  // A former code may be that of a hidden fonds which the unit was once in.
  [ArchivalCode, editors],
  [ItemType, everyone],
  [User, (viewer) => (isEditor(viewer) ? 'true' : isViewer(viewer, 't.id'))],
  [
    Credential,
    (viewer) => `${selfOrAdmin('t.user_id')(viewer)} AND (t.expires_at IS NULL OR t.expires_at > now())`,
  ],
  ...vocabularies.map((vocabulary): [Entity, Rule] => [
    vocabulary.term,
    (viewer) =>
      seesDeleted(viewer)
        ? 'true'
        : `EXISTS (SELECT FROM (${bearersOf(vocabulary, 't.key')}) bearer WHERE ${sees(viewer, 'bearer.record_id')})`,
  ]),
  [ContentsEntry, (viewer) => seesIfAny(viewer, 't.part_id')],
]);

/** Whether the public can read a column of a record, or a list whose rows are of `entity`. */
export function isPublicField(property: string, entity?: Entity): boolean {
  const rule = entity ? ROW_RULES.get(entity) : COLUMN_RULES[property];
  return rule?.(NOBODY) !== 'false';
}

const seesDeleted = (viewer: Viewer): boolean => isEditor(viewer) && viewer.withDeleted === true;

function seesEntry(viewer: Viewer, alias: string): string {
  if (seesDeleted(viewer)) return 'true';
  return isEditor(viewer) ? `${alias}.deleted_at IS NULL` : `${alias}.is_public`;
}

/** A condition that holds if the viewer may see the record with this id. */
export function sees(viewer: Viewer, id: string): string {
  return `EXISTS (SELECT FROM record seen WHERE seen.id = ${id} AND ${seesEntry(viewer, 'seen')})`;
}

/** The same for a search document, which holds only words that its audience may see. */
export const seesDocument = (viewer: Viewer, alias: string): string =>
  `${alias}.audience IN ('ALL', '${isEditor(viewer) ? 'EDITORS' : 'PUBLIC'}')`;

const seesIfAny = (viewer: Viewer, id: string): string => `(${id} IS NULL OR ${sees(viewer, id)})`;

/**
 * As `seesIfAny`, for an id that a foreign key vouches for. It looks only among the records that are not public,
 * whose index is small. Neither form can become an anti-join, which is quadratic if the statistics lack a newly hidden
 * fonds. The one for a count lets PostgreSQL hash that index, which a page should not wait for.
 */
function isNotKeptFrom(viewer: Viewer, id: string, isCounted: boolean): string {
  const alsoFromEditors = isEditor(viewer) ? ` AND NOT (${seesEntry(viewer, 'kept')})` : '';
  const kept = `(SELECT true FROM record kept WHERE kept.id = ${id} AND NOT kept.is_public${alsoFromEditors})`;
  return `${isCounted ? 'EXISTS ' : ''}${kept} IS NOT TRUE`;
}

function columnsOf(viewer: Viewer, entity: Entity, alias: string, only?: string[]): string[] {
  const columns = tableOf(entity).columns.filter(({ property }) => only?.includes(property) ?? true);
  return columns.map(({ name, property }) => {
    const shown = COLUMN_RULES[property]?.(viewer) ?? 'true';
    return `${shown === 'true' ? `${alias}.${name}` : `CASE WHEN ${shown} THEN ${alias}.${name} END`} AS "${property}"`;
  });
}

function conditionsOn(viewer: Viewer, entity: Entity, seesEnd: (end: TableColumn) => string): string[] {
  const rule = ROW_RULES.get(entity);
  if (!rule && !isAttachment(entity)) throw new Error(`The access policy has no rule for ${entity.name}`);
  const ends = isAttachment(entity)
    ? ['recordId', ...recordLinksOf(entity).map(({ property }) => property)]
    : [];
  return [
    ...(rule ? [rule(viewer)] : []),
    ...tableOf(entity)
      .columns.filter(({ property }) => ends.includes(property))
      .map(seesEnd),
  ];
}

export interface VisibleRows {
  columns: string[];
  /** The entity's table as `t` and, for a record, its registry entry as `r`. */
  from: string;
  conditions: string[];
}

const sourceOf = (entity: Entity): string =>
  `${entity === ContentsEntry ? CONTENTS_WITH_PARTS.from : tableOf(entity).name} t`;

const extrasOf = (entity: Entity): [string, string][] =>
  entity === ContentsEntry ? Object.entries(CONTENTS_WITH_PARTS.extra) : [];

const extraColumns = (entity: Entity): string[] =>
  extrasOf(entity).map(([property, sql]) => `${sql} AS "${property}"`);

function ofItsKind(entity: Entity): string[] {
  const { discriminator } = tableOf(entity);
  return discriminator ? [`t.${discriminator.column} = '${discriminator.value}'`] : [];
}

export function visibleRows(viewer: Viewer, entity: Entity): VisibleRows {
  if (entity === CatalogueRecord) {
    return { columns: ['t.id', 't.kind'], from: 'record t', conditions: [seesEntry(viewer, 't')] };
  }
  const columns = columnsOf(viewer, entity, 't');
  if (!isRecord(entity)) {
    const marked = seesDeleted(viewer) ? [...columns, 'true AS "withDeleted"'] : columns;
    const conditions = conditionsOn(viewer, entity, (end) =>
      (end.nullable ? seesIfAny : sees)(viewer, `t.${end.name}`),
    );
    return { columns: [...marked, ...extraColumns(entity)], from: sourceOf(entity), conditions };
  }
  return {
    columns: [
      ...columns,
      ...columnsOf(viewer, RegistryEntry, 'r').filter((column) => !column.startsWith('r.id ')),
    ],
    from: `${sourceOf(entity)} JOIN record r ON r.id = t.id`,
    conditions: [seesEntry(viewer, 'r'), ...ofItsKind(entity)],
  };
}

const propertyTypes = new Map<Entity, Map<string, string | undefined>>();

/** The properties that a row of an entity has when it is read, with the types of those that are stored. */
export function readableProperties(entity: Entity): ReadonlyMap<string, string | undefined> {
  return remembered(propertyTypes, entity, () => {
    const tables = [
      ...(entity === CatalogueRecord ? [] : [entity]),
      ...(isRecord(entity) ? [RegistryEntry] : []),
    ];
    return new Map([
      ...tables.flatMap((table) =>
        tableOf(table).columns.map(({ property, type }) => [property, type] as const),
      ),
      ...extrasOf(entity).map(([property]) => [property, undefined] as const),
    ]);
  });
}

/**
 * The same rows as `visibleRows`, at less cost: with only some properties, and no check of the records that the
 * properties in `seen` name.
 */
export function visibleProperties(
  viewer: Viewer,
  entity: Entity,
  properties: string[],
  seen: (string | undefined)[],
  isCounted = false,
): VisibleRows {
  if (entity === CatalogueRecord)
    return { ...visibleRows(viewer, entity), columns: columnsOf(viewer, RegistryEntry, 't', properties) };
  const columns = columnsOf(viewer, entity, 't', properties);
  const seesEnd = ({ name, property }: Pick<TableColumn, 'name' | 'property'>): string =>
    seen.includes(property) ? 'true' : isNotKeptFrom(viewer, `t.${name}`, isCounted);
  if (!isRecord(entity)) {
    const conditions = conditionsOn(viewer, entity, seesEnd);
    return { columns: [...columns, ...extraColumns(entity)], from: sourceOf(entity), conditions };
  }
  const registered = columnsOf(
    viewer,
    RegistryEntry,
    'r',
    properties.filter((property) => property !== 'id'),
  );
  if (registered.length > 0) return { ...visibleRows(viewer, entity), columns: [...columns, ...registered] };
  // PostgreSQL drops this join unless a filter or an order uses it.
  const from = `${sourceOf(entity)} LEFT JOIN record r ON r.id = t.id`;
  return { columns, from, conditions: [seesEnd({ name: 'id', property: 'id' }), ...ofItsKind(entity)] };
}
