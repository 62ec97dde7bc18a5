// The SQL that reads records for export, each as one row with its lists as JSON.
// Every table is read through the access policy.
import { visibleRows } from '../../catalogue/access/policy';
import type { Viewer } from '../../catalogue/access/viewer';
import { MAX_INTEGER } from '../../catalogue/relations/relation';
import { GENRES, SUBJECTS, TAGS, type Vocabulary } from '../../catalogue/records/vocabularies';
import type { Entity } from '../../database/tables';
import { Agent } from '../../entities/agents/agent';
import { AgentName } from '../../entities/agents/agent-name';
import { Contribution } from '../../entities/agents/contribution';
import { ArchivalUnit } from '../../entities/archive/archival-unit';
import { Item } from '../../entities/archive/item';
import { ItemType } from '../../entities/archive/item-type';
import { ContentsEntry } from '../../entities/owned-lists/contents-entry';
import { Cover } from '../../entities/owned-lists/cover';
import { Identifier } from '../../entities/owned-lists/identifier';
import { SeriesMembership } from '../../entities/owned-lists/series-membership';
import { AlternativeTitle, Note } from '../../entities/owned-lists/texts';
import { File } from '../../entities/files/file';
import { Expression } from '../../entities/library/expression';
import { Manifestation } from '../../entities/library/manifestation';
import { Series } from '../../entities/library/series';
import { Work } from '../../entities/library/work';
import type {
  ExportedCopy,
  ExportedCreator,
  ExportedCredit,
  ExportedDescription,
  ExportedFile,
  ExportedPublication,
  ExportedSeries,
  ExportedUnit,
  ExportedWork,
} from '../../formats/exported';
import { AGENT_FIELDS } from '../../values/fields/agent';
import { EXPRESSION_FIELDS } from '../../values/fields/expression';
import { exportedNames } from '../../values/fields/field-list';
import { MANIFESTATION_FIELDS } from '../../values/fields/manifestation';
import { SERIES_FIELDS } from '../../values/fields/series';
import type { Name } from '../../values/names';
import { CustomValue } from '../../entities/owned-lists/custom-values';

/** A credit as it is read. `printed` is null unless `creditedAs` is one of the agent's other names. */
export type CreditRow = Omit<ExportedCredit, 'printed'> & { creditedAs: string | null; printed: Name | null };

/** An exported record as it is read, before records.ts completes it. */
type RowOf<Exported> = Omit<Exported, 'kind' | 'url' | 'createdAt' | 'updatedAt' | 'credits' | 'host'> & {
  createdAt: Date;
  updatedAt: Date;
  credits: CreditRow[];
};
/** A citation names only the first copy that has a location, and so need not read the others. */
export type WantedCopies = 'all' | 'firstLocated';
export type PublicationRow = RowOf<ExportedPublication> & { hostId: string | null };
export type UnitRow = RowOf<ExportedUnit>;

/** An SQL expression for every member of a type, so that a statement which forgets a member does not compile. */
type SqlFor<Type> = Record<keyof Type, string>;

/** `columns('w', 'id', 'title')` is `{ id: 'w."id"', title: 'w."title"' }`. */
const columns = <Column extends string>(alias: string, ...names: Column[]): Record<Column, string> =>
  Object.fromEntries(names.map((name) => [name, `${alias}."${name}"`])) as Record<Column, string>;

// The order of the members in these two is their order in the JSON Lines export.
const selectList = (members: Record<string, string>): string =>
  Object.entries(members)
    .map(([name, value]) => `${value} AS "${name}"`)
    .join(', ');

/** PostgreSQL allows a function 100 arguments, which is 50 members. */
const jsonObject = (members: Record<string, string>): string =>
  `json_build_object(${Object.entries(members)
    .map(([name, value]) => `'${name}', ${value}`)
    .join(', ')})`;

const jsonArray = (value: string, order: string, source: string): string =>
  `(SELECT coalesce(json_agg(${value} ORDER BY ${order}), '[]') FROM ${source})`;

const COMMON = ['id', 'label', 'createdAt', 'updatedAt'] as const;
const HOLDING = ['holdingInstitution', 'city', 'shelfMark'] as const;
const FIRST_LOCATED = `coalesce(${HOLDING.map((name) => `i."${name}"`).join(', ')}) IS NOT NULL
  ORDER BY coalesce(i."copyOrder", ${MAX_INTEGER}), i.id LIMIT 1`;
const NOTE = jsonObject(columns('l', 'noteType', 'text'));

/** Builds the statements for one viewer. Each takes the ids of the wanted records as `$1`. */
export class ExportStatements {
  constructor(private readonly viewer: Viewer) {}

  publications(copies: WantedCopies): string {
    const description = jsonObject({
      ...columns('m', ...exportedNames(MANIFESTATION_FIELDS), 'information'),
      identifiers: this.identifiers('m.id'),
    } satisfies SqlFor<ExportedDescription>);
    const work = jsonObject({
      ...columns('w', 'id', 'title', 'date', 'dateFollowsEditions', 'form'),
      language: 'w."originalLanguage"',
      series: this.series('w.id'),
      genres: this.terms(GENRES, 'w.id'),
      subjects: this.terms(SUBJECTS, 'w.id'),
    } satisfies SqlFor<ExportedWork>);
    const copy = jsonObject({
      ...columns('i', 'id', 'code', ...HOLDING),
      identifiers: this.identifiers('i.id'),
      file: this.file('i."fileId"'),
      ...columns('i', 'location', 'visibility', 'isPublic'),
    } satisfies SqlFor<ExportedCopy>);
    const items = `${this.visible(Item)} i WHERE i."manifestationId" = m.id`;
    // A link that an import inferred is exported as the line that it was inferred from.
    const contentsLine = `coalesce((SELECT x.label FROM ${this.visible(Expression)} x WHERE x.id = l."expressionId" AND l.reason IS NULL), l.heading)`;
    const isOwnLine = 'l."partId" IS NULL AND NOT l."isWhole"';
    const isListed = `${isOwnLine} AND (l.reason IS NULL OR l.heading IS NOT NULL)`;
    const expressionFields = exportedNames(EXPRESSION_FIELDS);
    const row = selectList({
      ...columns('m', ...COMMON, 'hostId', 'isPublic'),
      ...columns('e', ...expressionFields),
      description,
      work: `(SELECT ${work} FROM ${this.visible(Work)} w WHERE w.id = e."workId")`,
      credits: this.credits('e."workId", e.id, m.id'),
      series: this.series('m.id'),
      keywords: this.terms(TAGS, 'm.id'),
      alternativeTitles: this.ownedList(AlternativeTitle, 'm.id', 'l.title'),
      contents: this.ownedList(ContentsEntry, 'm.id', contentsLine, isListed),
      containedWorks: this.ownedList(
        ContentsEntry,
        'm.id',
        this.workOf('l."expressionId"'),
        `${isOwnLine} AND l."expressionId" IS NOT NULL`,
      ),
      notes: this.ownedList(Note, 'm.id', NOTE),
      copies: jsonArray(
        copy,
        'i."copyOrder", i.id',
        copies === 'all' ? items : `(SELECT * FROM ${items} AND ${FIRST_LOCATED}) i`,
      ),
      cover: `coalesce(${this.cover('m.id')}, ${this.cover('e."workId"')})`,
      customValues: this.customValues(
        `CASE WHEN 'Manifestation' = ANY (f.kinds) THEN m.id WHEN 'Expression' = ANY (f.kinds) THEN e.id ELSE e."workId" END`,
      ),
    } satisfies SqlFor<PublicationRow>);
    return `SELECT ${row} FROM ${this.wantedRows(Manifestation, 'm')},
      LATERAL (SELECT ${selectList(columns('e', 'id', 'workId', ...expressionFields))}
        FROM ${this.visible(Expression)} e WHERE e.id = m."expressionId" LIMIT 1) e`;
  }

  units(): string {
    const parent = jsonObject(columns('p', 'id', 'code', 'label'));
    const row = selectList({
      ...columns('u', ...COMMON, 'code', 'title', 'date', 'extent', 'description', 'accessConditions'),
      ...columns('u', 'information', 'language', ...HOLDING, 'levelName', 'containers', 'urls'),
      ...columns('u', 'visibility', 'isPublic', 'location'),
      level: 'u.kind',
      parent: `(SELECT ${parent} FROM ${this.visible(ArchivalUnit)} p WHERE p.id = u."parentId")`,
      manifestationId: `(SELECT m.id FROM ${this.visible(Manifestation)} m WHERE m.id = u."manifestationId")`,
      type: `(SELECT y.name FROM ${this.visible(ItemType)} y WHERE y.id = u."typeId")`,
      credits: this.credits('u.id'),
      subjects: this.terms(SUBJECTS, 'u.id'),
      identifiers: this.identifiers('u.id'),
      notes: this.ownedList(Note, 'u.id', NOTE),
      file: this.file('u."fileId"'),
      customValues: this.customValues('u.id'),
    } satisfies SqlFor<UnitRow>);
    return `SELECT ${row} FROM ${this.wantedRows(ArchivalUnit, 'u')}`;
  }

  /** A subquery for the rows and columns of an entity that the viewer may see. */
  private visible(entity: Entity): string {
    const { columns, from, conditions } = visibleRows(this.viewer, entity);
    return `(SELECT ${columns.join(', ')} FROM ${from} WHERE ${conditions.map((condition) => `(${condition})`).join(' AND ')})`;
  }

  /** The rows whose ids are in `$1`. The limit makes the planner look up each id, however stale its statistics are. */
  private wantedRows(entity: Entity, alias: string): string {
    return `unnest($1::uuid[]) wanted (id), LATERAL (SELECT * FROM ${this.visible(entity)} found WHERE found.id = wanted.id LIMIT 1) ${alias}`;
  }

  /** A JSON array with `value` for each row of an owned list. `value` and `condition` know the row as `l`. */
  private ownedList(entity: Entity, owner: string, value: string, condition = 'true'): string {
    return jsonArray(
      value,
      'l.ordinal',
      `${this.visible(entity)} l WHERE l."recordId" = ${owner} AND ${condition}`,
    );
  }

  /** The title and the first creator of the work of an expression that the viewer may see. */
  private workOf(expressionId: string): string {
    const creator = jsonObject({
      name: jsonObject({ name: 'a.label', ...columns('a', 'familyName', 'givenName') }),
      ...columns('a', 'agentType', 'dates', 'qualifier'),
    } satisfies SqlFor<ExportedCreator>);
    const firstCreator = `(SELECT ${creator} FROM ${this.visible(Contribution)} c JOIN ${this.visible(Agent)} a ON a.id = c."agentId"
      WHERE c."recordId" = x.work_id ORDER BY c.ordinal LIMIT 1)`;
    return `(SELECT ${jsonObject({ title: '(SELECT label FROM record WHERE id = x.work_id)', creator: firstCreator })}
      FROM expression x WHERE x.id = ${expressionId})`;
  }

  /** The contributions to several records, in the order of `owners`. */
  private credits(owners: string): string {
    const name = (alias: string, wholeName: string): string =>
      jsonObject({
        name: `${alias}.${wholeName}`,
        ...columns(alias, 'familyName', 'givenName'),
      } satisfies SqlFor<Name>);
    const credit = jsonObject({
      ...columns('c', 'agentId', 'role', 'relatorCode', 'creditedAs'),
      ...columns('a', ...exportedNames(AGENT_FIELDS), 'isPublic'),
      name: name('a', 'label'),
      printed: `CASE WHEN c."creditedAs" <> a.label THEN (SELECT ${name('n', 'name')} FROM ${this.visible(AgentName)} n
        WHERE n."recordId" = a.id AND n.name = c."creditedAs" LIMIT 1) END`,
    } satisfies SqlFor<CreditRow>);
    return jsonArray(
      `(SELECT ${credit} FROM ${this.visible(Agent)} a WHERE a.id = c."agentId")`,
      `array_position(ARRAY[${owners}], c."recordId"), c.ordinal`,
      `${this.visible(Contribution)} c WHERE c."recordId" = ANY (ARRAY[${owners}])`,
    );
  }

  /** Null if there are none. `owner` may depend on the field `f`. */
  private customValues(owner: string): string {
    const value = 'coalesce(l.value, l."targetId"::text)';
    return `(SELECT json_object_agg(f.name, CASE WHEN f.is_repeated THEN found.list ELSE found.list -> 0 END ORDER BY f.id)
      FROM custom_field f, LATERAL (
        SELECT json_agg(${value} ORDER BY l.ordinal) AS list FROM ${this.visible(CustomValue)} l WHERE l."recordId" = ${owner} AND l."fieldId" = f.id
      ) found WHERE found.list IS NOT NULL)`;
  }

  private identifiers(owner: string): string {
    return this.ownedList(Identifier, owner, jsonObject(columns('l', 'scheme', 'value', 'misprinted')));
  }

  private series(owner: string): string {
    const series = jsonObject({
      ...columns('s', 'id', ...exportedNames(SERIES_FIELDS)),
      ...columns('l', 'number', 'position'),
      ...columns('s', 'isPublic'),
    } satisfies SqlFor<ExportedSeries>);
    return this.ownedList(
      SeriesMembership,
      owner,
      `(SELECT ${series} FROM ${this.visible(Series)} s WHERE s.id = l."seriesId")`,
    );
  }

  /** A tag, genre or subject is visible if a visible record has it, so only the link needs the access policy. */
  private terms({ noun, link }: Vocabulary, owner: string): string {
    return this.ownedList(link, owner, `(SELECT path FROM ${noun} WHERE id = l."${noun}Id")`);
  }

  /** The first cover of a record that is a stored file. */
  private cover(owner: string): string {
    return this.file(`(SELECT c."fileId" FROM ${this.visible(Cover)} c
      WHERE c."recordId" = ${owner} AND c."fileId" IS NOT NULL ORDER BY c.ordinal LIMIT 1)`);
  }

  private file(id: string): string {
    const file = jsonObject(
      columns('f', 'id', 'name', 'mediaType', 'size', 'durationSeconds', 'openAccess') satisfies SqlFor<
        Omit<ExportedFile, 'url'>
      >,
    );
    return `(SELECT ${file} FROM ${this.visible(File)} f WHERE f.id = ${id})`;
  }
}
