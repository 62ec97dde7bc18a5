// Finds or creates the units for one batch of rows. A row whose parent is further down in the batch places that first.
import path from 'node:path';
import type { UnitDraft } from '../../../catalogue/archive/rules';
import { lists } from '../../../catalogue/records/lists';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import { sql } from '../../../database/sql';
import { ARCHIVAL_KINDS } from '../../../entities/records/record-values';
import type { UnitRecord } from '../../../formats/interchange';
import { codeKey } from '../../../values/codes';
import { groupBy, present, uniqueBy } from '../../../values/collections';
import { INPUT_LIMITS } from '../../../values/input-limits';
import { quoted } from '../../../values/text';
import type { Deposits, PlacedUnit } from '../files/deposits';
import type { SourceIdentities } from '../match/source-identities';
import { depositOf } from '../read/file-paths';
import type { RecordSpool } from '../read/record-spool';
import type { ReportBuilder } from '../report';
import { ArchiveTree, asPlacementError, codeSplits, PlacementError } from './archive-tree';
import type { RowMatches } from './codeless-rows';
import { describeUnits, ownFieldsOf } from './details';
import type { Numbering } from './numbering';
import type { RowOutline } from './row-outlines';
import { contradictionOf, positionOf, requireValidRow } from './row-positions';

/** What all the batches of an import share. Rows are known by their index in the spool. */
export interface SheetContext {
  unitOfWork: UnitOfWork;
  spool: RecordSpool<UnitRecord>;
  sources: SourceIdentities;
  deposits: Deposits;
  report: ReportBuilder;
  numbering: Numbering;
  /** The first row that states each code. */
  firstWithKey: ReadonlyMap<string | null, RowOutline>;
  codelessMatches: RowMatches;
  /** For each row so far, the id of its unit or the reason why it has none. */
  outcomes: Map<number, string | { error: string }>;
  rowOfUnit: Map<string, number>;
}

type Row = UnitRecord & RowOutline;

/** The title and date that a draft is about to lose. */
function replacedValues({ stored: { state: before }, state }: UnitDraft): string[] {
  const hasOtherDate = (before.date?.edtf ?? before.date?.text) !== (state.date?.edtf ?? state.date?.text);
  return [
    ...(before.title !== null && before.title !== state.title ? [`title ${quoted(before.title)}`] : []),
    ...(before.date && hasOtherDate ? [`date ${quoted(before.date.text)}`] : []),
  ];
}

/** Opens the units that earlier imports made from these rows. Resolves to their ids, by the rows' indexes. */
async function openStoredUnits(
  { unitOfWork, sources, codelessMatches }: SheetContext,
  rows: Row[],
): Promise<Map<number, string>> {
  const coded = rows.filter(({ key }) => key !== null);
  const stored = await unitOfWork.db.rows<{ index: number; id: string }>(sql`
    SELECT given.index, record_id AS id FROM source_record JOIN unnest(
      ${coded.map(({ index }) => index)}::integer[], ${coded.map(({ file }) => sources.of(file).name)}::text[],
      ${coded.map(({ key }) => key)}::text[]) given (index, source, key) USING (source, key)`);
  const ids = new Map(stored.map(({ index, id }) => [index, id]));
  for (const { index } of rows) {
    const match = codelessMatches.certain.get(index);
    if (match) ids.set(index, match.id);
  }
  await unitOfWork.open([...ids.values()]);
  return ids;
}

export class RowBatch {
  private readonly byIndex: Map<number, Row>;
  private readonly codelessByParent: Map<string | null, Row[]>;
  private readonly toDescribe = new Map<UnitRecord, UnitDraft>();

  private constructor(
    private readonly context: SheetContext,
    rows: Row[],
    private readonly tree: ArchiveTree,
    private readonly storedIds: Map<number, string>,
  ) {
    this.byIndex = new Map(rows.map((row) => [row.index, row]));
    this.codelessByParent = groupBy(
      rows.filter(({ key }) => key === null),
      ({ parentKey }) => parentKey,
    );
  }

  static async place(context: SheetContext, outlines: RowOutline[]): Promise<PlacedUnit[]> {
    const { unitOfWork, spool, numbering, report } = context;
    const rows = outlines.map((outline) => Object.assign(spool.get(outline.index), outline));
    const codes = rows.flatMap(({ unit }) => [unit.code, unit.parentCode]).filter(present);
    const tree = await ArchiveTree.open(unitOfWork, codes, numbering);
    const batch = new RowBatch(context, rows, tree, await openStoredUnits(context, rows));

    // Rows that state their code come before those that get the next free number.
    for (const row of rows) if (row.key !== null) await batch.unitOf(row, []);
    const placed: PlacedUnit[] = [];
    for (const row of rows) {
      const draft = await batch.unitOf(row, []);
      const outcome = context.outcomes.get(row.index);
      if (draft)
        placed.push({
          file: row.file,
          where: row.where,
          draft,
          deposit: depositOf(row),
          details: row.details,
        });
      else if (typeof outcome === 'object') report.failRecord(row, outcome.error);
    }
    await describeUnits(unitOfWork, batch.toDescribe, report);
    return placed;
  }

  /** Places the row unless that has been done. Undefined if it failed. `waiting` are the rows that wait for this one. */
  private async unitOf({ index }: RowOutline, waiting: Row[]): Promise<UnitDraft | undefined> {
    const { outcomes, unitOfWork } = this.context;
    const row = this.byIndex.get(index);
    if (row && !outcomes.has(index)) {
      const result = await this.placeRow(row, waiting).catch(asPlacementError);
      outcomes.set(index, result instanceof PlacementError ? { error: result.message } : result.id);
    }
    const outcome = outcomes.get(index);
    const [draft] = typeof outcome === 'string' ? await unitOfWork.open([outcome]) : [];
    return draft?.is(...ARCHIVAL_KINDS) ? draft : undefined;
  }

  /** Finds a unit by a code that a row without a code may be about to get. */
  private async findByDerivedCode(code: string, waiting: Row[]): Promise<UnitDraft | undefined> {
    for (const [start] of codeSplits(code).reverse()) {
      if (await this.tree.find(code)) break;
      const candidates = this.codelessByParent.get(codeKey(start)) ?? [];
      this.codelessByParent.delete(codeKey(start));
      for (const row of candidates) if (!waiting.includes(row)) await this.unitOf(row, waiting);
    }
    return this.tree.find(code);
  }

  private async parentWithCode(code: string, waiting: Row[]): Promise<UnitDraft> {
    const row = this.context.firstWithKey.get(codeKey(code));
    if (waiting.some(({ index }) => index === row?.index))
      throw new PlacementError('Its parent_code leads round in a circle.');
    if (row && waiting.length > INPUT_LIMITS.forwardParents)
      throw new PlacementError(
        `Its parent_code leads through more than ${INPUT_LIMITS.forwardParents} later rows. Put parents before their children.`,
      );
    const parent =
      (row && (await this.unitOf(row, waiting))) ?? (await this.findByDerivedCode(code, waiting));
    if (parent) return this.tree.requireUsable(parent, { restore: false });
    throw new PlacementError(
      row
        ? `Its parent ${quoted(code)} (${this.context.spool.get(row.index).where}) could not be imported.`
        : `No unit or row has the code ${quoted(code)}.`,
    );
  }

  private refuseIfRepeated(row: Row, firstIndex = row.index): void {
    if (firstIndex === row.index) return;
    const { file, where } = this.context.spool.get(firstIndex);
    throw new PlacementError(`The same unit is at ${file === row.file ? '' : `${file.path}, `}${where}.`);
  }

  private async placeRow(row: Row, waiting: Row[]): Promise<UnitDraft> {
    const { firstWithKey, codelessMatches, deposits, numbering, rowOfUnit, sources } = this.context;
    this.refuseIfRepeated(row, firstWithKey.get(row.key)?.index);
    requireValidRow(row.unit);
    const { parentCode, type } = row.unit;
    const parent = parentCode === null ? undefined : await this.parentWithCode(parentCode, [...waiting, row]);
    const sourceKey = row.key ?? codelessMatches.certain.get(row.index)?.key;
    const copyError = deposits.errorOf(row, depositOf(row));
    if (copyError) {
      // The row's number is skipped. If the next row took it, it would also take the rows that name it as their parent.
      if (!sourceKey && type === null) await numbering.next(parent?.state.code ?? '');
      throw new PlacementError(copyError);
    }

    const draft = await this.findOrCreate(row, parent);
    this.refuseIfRepeated(row, rowOfUnit.get(draft.id));
    rowOfUnit.set(draft.id, row.index);
    if (draft.state.parentId !== (parent?.id ?? null))
      this.warn(row, 'The unit is under another parent in the catalogue, and was left there.');
    const possible = draft.isNew && codelessMatches.possible.get(row.index);
    if (possible)
      this.warn(
        row,
        `It has no code, and made the new unit ${quoted(draft.state.code ?? '')}. If it means ${quoted(possible.code ?? '')} (${quoted(possible.cells.title ?? '')}), undo this import and give the row that code.`,
      );
    if (!(sources.of(row.file).isCopy && this.storedIds.has(row.index))) this.update(draft, row, sourceKey);
    return draft;
  }

  private async findOrCreate(row: Row, parent: UnitDraft | undefined): Promise<UnitDraft> {
    const { tree } = this;
    const { code, level } = row.unit;
    const stored = this.context.unitOfWork.opened(this.storedIds.get(row.index) ?? null);
    const existing = stored?.is(...ARCHIVAL_KINDS) ? stored : code !== null && (await tree.find(code));
    if (!existing) {
      const deposit = depositOf(row);
      return tree.place(await positionOf(row, parent, tree), deposit && path.basename(deposit.path));
    }
    const contradiction = contradictionOf(row, existing, tree.types);
    // A row that was right until an editor changed the item still means that item.
    if (contradiction && !existing.editedFields.has(contradiction.field))
      throw new PlacementError(contradiction.message);
    if (contradiction) this.warn(row, contradiction.message);
    return tree.requireLevel(existing, level);
  }

  private update(draft: UnitDraft, row: Row, key = `#${draft.id}`): void {
    const { format, content, unit } = row;
    const source = this.context.sources.of(row.file).name;
    const sourceRecord = { source, key, turn: 1, format, content, joinReason: null, fingerprint: {} };
    const { identity } = lists.sources;
    const updated = draft.state.sources.map((other) =>
      identity(other) === identity(sourceRecord) ? sourceRecord : other,
    );
    draft.set({
      ...ownFieldsOf(row),
      sources: uniqueBy([...updated, sourceRecord], identity),
    });
    this.toDescribe.set(row, draft);
    // A row without a code may mean another unit than the one it was matched to, so the user learns what it overwrote.
    const replaced = unit.code === null ? replacedValues(draft) : [];
    if (replaced.length > 0)
      this.warn(
        row,
        `It has no code, and was taken for ${quoted(draft.state.code ?? '')}, whose ${replaced.join(' and ')} it replaced.`,
      );
  }

  private warn({ file, where }: Row, message: string): void {
    this.context.report.warn(file, where, message);
  }
}
