// The read policy: which rows and columns a viewer may see, as SQL. Every read is built on `visibleRows`,
// `visibleProperties` or `sees`, so no resolver, filter or feed decides this for itself.
//
// - A record is visible according to its row in the table `record`, which is called the registry.
// - A row of an owned list is visible if its owner is, and every record that it links to.
// - Any other entity needs an entry in `ROW_RULES`. Reading an entity that has none throws.
// - A column that `COLUMN_RULES` withholds is read as null.
import { type Entity, type TableColumn, tableOf } from '../../database/tables';
import { Credential } from '../../entities/accounts/credential';
import { User } from '../../entities/accounts/user';
import { ArchivalCode } from '../../entities/archive/archival-code';
import { ItemType } from '../../entities/archive/item-type';
import { LookupSource } from '../../entities/copy-cataloguing/lookup-source';
import { ContentsEntry } from '../../entities/owned-lists/contents-entry';
import { Lookalike } from '../../entities/owned-lists/lookalike';
import { FileCheck } from '../../entities/files/file-check';
import { Changeset } from '../../entities/history/changeset';
import { Revision } from '../../entities/history/revision';
import { ImportRun } from '../../entities/imports/import-run';
import { SourceRecord } from '../../entities/imports/source-record';
import { Job } from '../../entities/jobs/job';
import { TemporaryFile } from '../../entities/jobs/temporary-file';
import { ReviewEntry } from '../../entities/jobs/review-entry';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { RegistryEntry } from '../../entities/records/registry-entry';
import { remembered } from '../../values/collections';
import { CONTENTS_WITH_PARTS } from '../relations/contents';
import { vocabularies, type Vocabulary } from '../records/vocabularies';
import { isOwnedListRow, isRecord, recordLinksOf } from '../relations/edges';
import { bearersOf } from '../relations/subqueries';
import { isAdmin, isEditor, NOBODY, rolesOf, type Viewer } from './viewer';
import { CustomField, CustomValue } from '../../entities/owned-lists/custom-values';
import { RecordKey } from '../../entities/owned-lists/record-key';
import { AuthoritySource } from '../../entities/authorities/authority-source';
import { TermReference } from '../../entities/authorities/term-authorities';
import { HarvestSet } from '../../entities/history/harvest-set';
import { Conversion, Derivative, Passage } from '../../entities/files/conversion';

/** Gives an SQL condition on the row `t`. */
type Rule = (viewer: Viewer) => string;

const everyone: Rule = () => 'true';
const nobody: Rule = () => 'false';
const editors: Rule = (viewer) => String(isEditor(viewer));

// The id is safe to write into SQL, because it comes from the database and never from a client.
const isViewer = ({ userId }: Viewer, column: string): string =>
  userId ? `${column} = '${userId}'` : 'false';
const selfOrAdmin =
  (column: string): Rule =>
  (viewer) =>
    isAdmin(viewer) ? 'true' : isViewer(viewer, column);

/** An owner who has lost the role that their job took must not see what it found. */
const hasRoleOfJob = (viewer: Viewer, job: string): string =>
  `${job}.role = ANY ('{${rolesOf(viewer).join()}}')`;
const seesJob = (viewer: Viewer, job: string): string =>
  isEditor(viewer) ? 'true' : `${isViewer(viewer, `${job}.owner_id`)} AND ${hasRoleOfJob(viewer, job)}`;

/** An SQL condition: the viewer may see the custom field whose id the SQL expression `id` gives, and so its values. */
export const seesCustomField = (viewer: Viewer, id: string): string =>
  isEditor(viewer) ? 'true' : `(SELECT NOT is_private FROM custom_field WHERE id = ${id})`;

/** The fields of records that only editors see or set. */
export const EDITOR_ONLY_FIELDS = ['privateNote', 'provenance', 'originalPath', 'alwaysPublic'];

const COLUMN_RULES: Record<string, Rule> = {
  ...Object.fromEntries(EDITOR_ONLY_FIELDS.map((field) => [field, editors])),
  storageKey: editors,
  conversionProblem: editors,
  email: selfOrAdmin('t.id'),
  totpEnabledAt: selfOrAdmin('t.id'),
  emailKey: nobody,
  passwordHash: nobody,
  totpSecret: nobody,
  secretHash: nobody,
};

const ROW_RULES = new Map<Entity, Rule>([
  [SourceRecord, editors],
  [AuthoritySource, editors],
  // It is reached only from a term that the viewer sees, and says nothing of any record.
  [TermReference, everyone],
  [RecordKey, editors],
  [Revision, editors],
  [Changeset, editors],
  [ImportRun, editors],
  [ReviewEntry, editors],
  [FileCheck, editors],
  [Conversion, (viewer) => sees(viewer, 't.id')],
  [Derivative, (viewer) => sees(viewer, 't.file_id')],
  // The words of a file are its content, and so are only for those who may download it.
  [
    Passage,
    (viewer) =>
      `${sees(viewer, 't.file_id')} AND ${viewer.role ? 'true' : '(SELECT open_access FROM file WHERE id = t.file_id)'}`,
  ],
  [Lookalike, editors],
  [LookupSource, editors],
  [HarvestSet, editors],
  // A former code could reveal a hidden fonds that the unit once belonged to.
  [ArchivalCode, editors],
  [ItemType, everyone],
  [CustomField, (viewer) => (isEditor(viewer) ? 'true' : 'NOT t.is_private')],
  [CustomValue, (viewer) => seesCustomField(viewer, 't.field_id')],
  [Job, (viewer) => seesJob(viewer, 't')],
  [
    TemporaryFile,
    (viewer) =>
      `t.expires_at > now() AND EXISTS (SELECT FROM job WHERE job.id = t.job_id AND ${seesJob(viewer, 'job')} AND ${hasRoleOfJob(viewer, 'job')})`,
  ],
  [User, (viewer) => (isEditor(viewer) ? 'true' : isViewer(viewer, 't.id'))],
  [
    Credential,
    (viewer) => `${selfOrAdmin('t.user_id')(viewer)} AND (t.expires_at IS NULL OR t.expires_at > now())`,
  ],
  // A tag, genre or subject is visible only while a visible record uses it.
  ...vocabularies.map((vocabulary): [Entity, Rule] => [
    vocabulary.term,
    (viewer) => seesTerm(viewer, vocabulary),
  ]),
  [ContentsEntry, (viewer) => seesOrIsNull(viewer, 't.part_id')],
]);

/** Whether the public can read a column of a record, or a list whose rows are of `entity`. */
export function isPublicField(property: string, entity?: Entity): boolean {
  const rule = entity ? ROW_RULES.get(entity) : COLUMN_RULES[property];
  return rule?.(NOBODY) !== 'false';
}

const seesDeleted = (viewer: Viewer): boolean => isEditor(viewer) && viewer.withDeleted === true;

function seesRegistryEntry(viewer: Viewer, alias: string): string {
  if (seesDeleted(viewer)) return 'true';
  return isEditor(viewer) ? `${alias}.deleted_at IS NULL` : `${alias}.is_public`;
}

/** An SQL condition: the viewer may see the record whose id the SQL expression `id` gives. */
export function sees(viewer: Viewer, id: string): string {
  return `EXISTS (SELECT FROM record seen WHERE seen.id = ${id} AND ${seesRegistryEntry(viewer, 'seen')})`;
}

/** Most terms have bearers of their own. Those are looked for first, which is much quicker than looking under the term too. */
function seesTerm(viewer: Viewer, vocabulary: Vocabulary): string {
  if (seesDeleted(viewer)) return 'true';
  const own = `SELECT record_id FROM ${tableOf(vocabulary.link).name} WHERE ${vocabulary.noun}_id = t.id OFFSET 0`;
  const anySeen = (bearers: string): string =>
    `EXISTS (SELECT FROM (${bearers}) bearer WHERE ${sees(viewer, 'bearer.record_id')})`;
  return `(${anySeen(own)} OR ${anySeen(bearersOf(vocabulary, 't.key'))})`;
}

/** An SQL condition: the search document `alias` was built for this viewer's audience, the public or editors. */
export const seesDocument = (viewer: Viewer, alias: string): string =>
  `${alias}.audience IN ('ALL', '${isEditor(viewer) ? 'EDITORS' : 'PUBLIC'}')`;

/** An SQL condition: the viewer may see the heading `alias`. A deleted record has none. */
export const seesHeading = (viewer: Viewer, alias: string): string =>
  isEditor(viewer) ? 'true' : `${alias}.is_public`;

const seesOrIsNull = (viewer: Viewer, id: string): string => `(${id} IS NULL OR ${sees(viewer, id)})`;

/**
 * A cheaper `seesOrIsNull`, for an id that a foreign key guarantees to exist. It looks the id up only among the records
 * that are not public, whose partial index is small.
 *
 * `IS NOT TRUE` keeps PostgreSQL from planning an anti-join, which takes quadratic time when the statistics do not yet
 * know of a newly hidden fonds. `EXISTS` lets PostgreSQL hash the whole partial index, which pays off for a count but
 * would delay a single page.
 */
function isNotHiddenFrom(viewer: Viewer, id: string, isForCount: boolean): string {
  const alsoFromEditors = isEditor(viewer) ? ` AND NOT (${seesRegistryEntry(viewer, 'hidden')})` : '';
  const hidden = `(SELECT true FROM record hidden WHERE hidden.id = ${id} AND NOT hidden.is_public${alsoFromEditors})`;
  return `${isForCount ? 'EXISTS ' : ''}${hidden} IS NOT TRUE`;
}

function columnsOf(viewer: Viewer, entity: Entity, alias: string, only?: string[]): string[] {
  const columns = tableOf(entity).columns.filter(({ property }) => only?.includes(property) ?? true);
  return columns.map(({ name, property }) => {
    const isVisible = COLUMN_RULES[property]?.(viewer) ?? 'true';
    return `${isVisible === 'true' ? `${alias}.${name}` : `CASE WHEN ${isVisible} THEN ${alias}.${name} END`} AS "${property}"`;
  });
}

/** The conditions on a row that is not a record. `seesLinked` gives the condition for a column that holds a record id. */
function conditionsOn(viewer: Viewer, entity: Entity, seesLinked: (column: TableColumn) => string): string[] {
  const rule = ROW_RULES.get(entity);
  if (!rule && !isOwnedListRow(entity)) throw new Error(`The access policy has no rule for ${entity.name}`);
  const linkProperties = isOwnedListRow(entity)
    ? ['recordId', ...recordLinksOf(entity).map(({ property }) => property)]
    : [];
  return [
    ...(rule ? [rule(viewer)] : []),
    ...tableOf(entity)
      .columns.filter(({ property }) => linkProperties.includes(property))
      .map(seesLinked),
  ];
}

/** The clauses of a SELECT that reads only what a viewer may see. */
export interface VisibleRows {
  columns: string[];
  /** The entity's table as `t` and, for a record, its registry entry as `r`. */
  from: string;
  conditions: string[];
}

const fromClauseOf = (entity: Entity): string =>
  `${entity === ContentsEntry ? CONTENTS_WITH_PARTS.from : tableOf(entity).name} t`;

const computedColumnsOf = (entity: Entity): [string, string][] =>
  entity === ContentsEntry ? Object.entries(CONTENTS_WITH_PARTS.extra) : [];

const selectComputedColumns = (entity: Entity): string[] =>
  computedColumnsOf(entity).map(([property, sql]) => `${sql} AS "${property}"`);

function kindConditions(entity: Entity): string[] {
  const { discriminator } = tableOf(entity);
  return discriminator ? [`t.${discriminator.column} = '${discriminator.value}'`] : [];
}

/**
 * The clauses that read every column of the rows of `entity` that the viewer may see. For example:
 *
 *     const { columns, from, conditions } = visibleRows(viewer, Work);
 *     `SELECT ${columns.join(', ')} FROM ${from} WHERE ${conditions.join(' AND ')}`
 */
export function visibleRows(viewer: Viewer, entity: Entity): VisibleRows {
  if (entity === CatalogueRecord) {
    return { columns: ['t.id', 't.kind'], from: 'record t', conditions: [seesRegistryEntry(viewer, 't')] };
  }
  const columns = columnsOf(viewer, entity, 't');
  if (!isRecord(entity)) {
    const marked = seesDeleted(viewer) ? [...columns, 'true AS "withDeleted"'] : columns;
    const conditions = conditionsOn(viewer, entity, (column) =>
      (column.nullable ? seesOrIsNull : sees)(viewer, `t.${column.name}`),
    );
    return { columns: [...marked, ...selectComputedColumns(entity)], from: fromClauseOf(entity), conditions };
  }
  return {
    columns: [
      ...columns,
      ...columnsOf(viewer, RegistryEntry, 'r').filter((column) => !column.startsWith('r.id ')),
    ],
    from: `${fromClauseOf(entity)} JOIN record r ON r.id = t.id`,
    conditions: [seesRegistryEntry(viewer, 'r'), ...kindConditions(entity)],
  };
}

const propertyTypes = new Map<Entity, Map<string, string | undefined>>();

/** Each property that a row of `entity` has when it is read, with its column type. A computed property has no type. */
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
      ...computedColumnsOf(entity).map(([property]) => [property, undefined] as const),
    ]);
  });
}

/**
 * A cheaper `visibleRows` for the look-ahead: the same rows, with only the given properties. `knownVisible` lists the
 * properties that hold the id of a record which is already known to be visible, and so is not checked again.
 */
export function visibleProperties(
  viewer: Viewer,
  entity: Entity,
  properties: string[],
  knownVisible: (string | undefined)[],
  isForCount = false,
): VisibleRows {
  if (entity === CatalogueRecord)
    return { ...visibleRows(viewer, entity), columns: columnsOf(viewer, RegistryEntry, 't', properties) };
  const columns = columnsOf(viewer, entity, 't', properties);
  const seesLinked = ({ name, property }: Pick<TableColumn, 'name' | 'property'>): string =>
    knownVisible.includes(property) ? 'true' : isNotHiddenFrom(viewer, `t.${name}`, isForCount);
  if (!isRecord(entity)) {
    const conditions = conditionsOn(viewer, entity, seesLinked);
    return {
      columns: [...columns, ...selectComputedColumns(entity)],
      from: fromClauseOf(entity),
      conditions,
    };
  }
  const registryColumns = columnsOf(
    viewer,
    RegistryEntry,
    'r',
    properties.filter((property) => property !== 'id'),
  );
  if (registryColumns.length > 0)
    return { ...visibleRows(viewer, entity), columns: [...columns, ...registryColumns] };
  // PostgreSQL drops this join unless a filter or an order uses it.
  const from = `${fromClauseOf(entity)} LEFT JOIN record r ON r.id = t.id`;
  return {
    columns,
    from,
    conditions: [seesLinked({ name: 'id', property: 'id' }), ...kindConditions(entity)],
  };
}
