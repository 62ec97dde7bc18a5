// The two sides that are compared when a finding aid is imported: its components now, and those that were stored before.
// Only these outlines are in memory for a whole finding aid. The descriptions stay in the spool until their batch.
import type { Queryable } from '../../../database/database';
import { sql, type SqlFragment } from '../../../database/sql';
import { ChangeOrigin } from '../../../entities/history/changeset';
import type {
  ComponentFingerprint,
  StoredComponentFingerprint,
} from '../../../entities/imports/source-record';
import type { ComponentRecord, InputFile } from '../../../formats/interchange';
import { groupBy } from '../../../values/collections';
import { comparisonKey, sha256 } from '../../../values/text';
import type { RecordSpool } from '../read/record-spool';
import type { CountedRecord, ReportBuilder } from '../report';

export interface IncomingComponent extends Pick<
  ComponentRecord['unit'],
  'level' | 'code' | 'title' | 'type' | 'language'
> {
  spoolIndex: number;
  /** Counts the units of its file in document order. */
  index: number;
  file: InputFile;
  where: string;
  fingerprint: ComponentFingerprint;
  parent: IncomingComponent | undefined;
  children: IncomingComponent[];
}

export const asCounted = ({ file, where, code, title, index }: IncomingComponent): CountedRecord => ({
  file,
  where,
  index,
  unit: { code, title },
});

export interface StoredComponent {
  unitId: string;
  source: string;
  fingerprint: StoredComponentFingerprint;
  /** Where the unit is now, which an editor may have changed. */
  parentId: string | null;
  isDeleted: boolean;
  /** An earlier version of the finding aid left it out, or the import that created it was undone. */
  isRemoved: boolean;
}

/** The units of a finding aid in document order. */
export type FindingAid = [top: IncomingComponent, ...components: IncomingComponent[]];

const digest = (value: unknown): string => sha256(JSON.stringify(value)).slice(0, 20);

/** What goes into these digests must not change, or no stored component would be recognised by them. */
export function fingerprintOf({
  unit: { title, date },
  details,
  component,
}: ComponentRecord): ComponentFingerprint {
  const { id, unitid, isInternal, fields } = component;
  const rest = [date?.text, details.extent, details.description, fields.containers, ...fields.urls];
  return {
    id,
    unitid,
    isInternal,
    title: title && comparisonKey(title),
    whole: digest([title, rest, fields.notes, details.subjects]),
    rest: rest.some(Boolean) ? digest(rest) : null,
    creators: digest(details.credits.map((credit) => ({ ...credit, identifiers: undefined }))),
  };
}

/** Builds the tree of each file. A component whose parent was left out fails. */
export function outlineFindingAids(spool: RecordSpool<ComponentRecord>, report: ReportBuilder): FindingAid[] {
  const all = Array.from({ length: spool.length }, (_, spoolIndex) => {
    const record = spool.get(spoolIndex);
    const {
      file,
      where,
      unit: { level, code, title, type, language },
      component: { index, parentIndex },
    } = record;
    const component: IncomingComponent = {
      spoolIndex,
      index,
      file,
      where,
      level,
      code,
      title,
      type,
      language,
      fingerprint: fingerprintOf(record),
      parent: undefined,
      children: [],
    };
    return { component, parentIndex };
  });
  return [...groupBy(all, ({ component }) => component.file).values()].flatMap((ofFile): FindingAid[] => {
    const byIndex = new Map<number | null, IncomingComponent>();
    for (const { component, parentIndex } of ofFile.sort((a, b) => a.component.index - b.component.index)) {
      component.parent = byIndex.get(parentIndex);
      component.parent?.children.push(component);
      if (component.parent ?? parentIndex === null) byIndex.set(component.index, component);
      else report.failRecord(asCounted(component), 'The unit above it was left out, so it has no place.');
    }
    const [top, ...components] = byIndex.values();
    return top ? [[top, ...components]] : [];
  });
}

function loadStored(db: Queryable, condition: SqlFragment): Promise<StoredComponent[]> {
  return db.rows<StoredComponent>(sql`
    SELECT s.record_id AS "unitId", s.source, s.fingerprint -> 'component' AS fingerprint, u.parent_id AS "parentId",
      r.deleted_at IS NOT NULL AS "isDeleted",
      u.source_order IS NULL AND u.level <> 'Fonds' OR r.deleted_at IS NOT NULL AND EXISTS (
        SELECT FROM record f, changeset c JOIN revision v ON v.changeset_id = c.id
        WHERE f.id = (s.fingerprint -> 'component' ->> 'fondsId')::uuid AND f.deleted_at IS NULL
          AND v.record_id = r.id AND v.version = r.version AND c.origin = ${ChangeOrigin.UNDO}
      ) AS "isRemoved"
    FROM source_record s JOIN archival_unit u ON u.id = s.record_id JOIN record r ON r.id = u.id
    WHERE s.fingerprint ? 'component' AND ${condition} ORDER BY u.source_order, u.id`);
}

/** Every fonds that came from a finding aid. */
export const loadStoredFonds = (db: Queryable): Promise<StoredComponent[]> =>
  loadStored(db, sql`u.level = 'Fonds'`);

/** The components of these fonds. Siblings are in their order. */
export const loadStoredComponents = (db: Queryable, fonds: StoredComponent[]): Promise<StoredComponent[]> =>
  loadStored(
    db,
    sql`u.level <> 'Fonds' AND s.source = ANY (${fonds.map(({ source }) => source)}::text[])
      AND s.fingerprint -> 'component' ->> 'fondsId' = ANY (${fonds.map(({ unitId }) => unitId)}::text[])`,
  );
