import type { Fields } from '../../catalogue/records/states';
import type { Draft } from '../../catalogue/writing/draft';
import type { UnitOfWork } from '../../catalogue/writing/unit-of-work';
import type { RecordKind } from '../../entities/records/record-values';
import type { Column } from '../../formats/export-csv/columns';
import { remembered } from '../../values/collections';
import { sameJson } from '../../values/json';
import type { CurrentRecord } from './current-records';
import type { NamedRecords } from './named-records';

/** What a row changes in one record. Tags and subjects are given by their paths, since they may not exist yet. */
export interface Patch {
  id: string;
  /** Set if the record is to be created, unless it exists by then. */
  newKind?: RecordKind;
  /** For a work or an expression, the number of its manifestations. */
  editions?: number;
  fields: Fields;
  /** The column that changed each field. */
  columns: Record<string, Column>;
}

/**
 * Collects what one row changes. The drafts are only read, so a row that fails leaves nothing behind, and every row is
 * compared with the catalogue as it was before the sheet.
 */
export class RowEdit {
  readonly patches = new Map<string, Patch>();
  readonly warnings: { column: Column; message: string }[] = [];
  /** Counts the fields that were given another value. */
  changeCount = 0;
  /** The column that is being applied. */
  column: Column = 'title';
  /** The manifestation or the unit. */
  readonly own: Draft;
  readonly expression?: Draft;
  readonly work?: Draft;

  constructor(
    readonly unitOfWork: UnitOfWork,
    readonly current: CurrentRecord,
    /** The cells that the user has edited. */
    readonly cells: ReadonlyMap<Column, string>,
    readonly wasEmpty: (column: Column) => boolean,
    readonly named: NamedRecords,
  ) {
    this.own = this.draftOf(current.record.id);
    if (!this.own.is('Manifestation')) return;
    this.expression = this.draftOf(this.own.state.expressionId);
    this.work = this.draftOf(this.expression.fields.workId as string);
  }

  get cell(): string {
    return this.cells.get(this.column) ?? '';
  }

  get isOnlyEdition(): boolean {
    return this.current.editionCounts.get(this.work?.id ?? '') === 1;
  }

  draftOf(id: string): Draft {
    const draft = this.unitOfWork.opened(id);
    if (!draft) throw new Error(`The record ${id} is not open`);
    return draft;
  }

  /** A field with the row's changes so far. */
  get(draft: Draft, field: string): unknown {
    const changed = this.patches.get(draft.id)?.fields ?? {};
    return field in changed ? changed[field] : draft.fields[field];
  }

  set(draft: Draft, fields: Fields): void {
    for (const [field, value] of Object.entries(fields))
      if (!sameJson(this.get(draft, field), value)) this.add(draft.id, field, value);
  }

  create(newKind: RecordKind, id: string, fields: Fields): void {
    this.patches.set(id, { id, newKind, fields: {}, columns: {} });
    for (const [field, value] of Object.entries(fields)) this.add(id, field, value);
  }

  readonly warn = (message: string): void => void this.warnings.push({ column: this.column, message });

  private add(id: string, field: string, value: unknown): void {
    const patch = remembered(this.patches, id, (): Patch => ({
      id,
      editions: this.current.editionCounts.get(id),
      fields: {},
      columns: {},
    }));
    patch.fields[field] = value;
    patch.columns[field] = this.column;
    this.changeCount++;
  }
}
