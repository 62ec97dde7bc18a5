// Makes or finds the unit of each row of a sheet, whatever the order of the rows.
import path from 'node:path';
import type { UnitDraft } from '../../../catalogue/archive/rules';
import { lists } from '../../../catalogue/records/lists';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import { ARCHIVAL_KINDS } from '../../../entities/attachments/attachment';
import type { UnitRecord } from '../../../formats/interchange';
import { codeKey } from '../../../values/codes';
import { groupBy, present, uniqueBy } from '../../../values/collections';
import { INPUT_LIMITS } from '../../../values/input-limits';
import { quoted } from '../../../values/text';
import type { Tally } from '../report';
import type { Sources } from '../sources';
import { recogniseRows } from './codeless-rows';
import type { Placed } from './deposits';
import { describeUnits } from './details';
import { contradictionOf, depositOf, positionOf, requireSoundRow } from './row-positions';
import { cutsOf, Misfit, onlyMisfit, Tree } from './tree';

/** Without a code a row may mean another unit than we think, so what it overwrites is told. */
function overwritten({ stored: { state: before }, state }: UnitDraft): string[] {
  return [
    ...(before.title !== null && before.title !== state.title ? [`title ${quoted(before.title)}`] : []),
    ...(before.date && (before.date.edtf ?? before.date.text) !== (state.date?.edtf ?? state.date?.text)
      ? [`date ${quoted(before.date.text)}`]
      : []),
  ];
}

export interface RowContext {
  sources: Sources;
  tally: Tally;
  /** Why the file that a row names cannot be deposited, if that is known. */
  faultOf: (row: UnitRecord) => string | undefined;
}

export async function placeRows(
  unit: UnitOfWork,
  rows: UnitRecord[],
  { sources, tally, faultOf }: RowContext,
): Promise<Placed[]> {
  const tree = await Tree.open(
    unit,
    rows.flatMap(({ unit: row }) => [row.code, row.parentCode]).filter(present),
  );
  const keys = new Map(
    rows.flatMap((row) => (row.unit.code === null ? [] : [[row, codeKey(row.unit.code)] as const])),
  );
  for (const key of keys.values()) tree.numbering.note(key);
  const codeless = rows.filter((row) => !keys.has(row));
  const codelessByParent = groupBy(codeless, (row) => codeKey(row.unit.parentCode ?? ''));
  const { same, perhaps } = await recogniseRows(unit, codeless, tree, sources);
  const firstWithKey = new Map([...keys].toReversed().map(([row, key]) => [key, row]));
  const known = await unit.sql.rows<{ name: string; id: string }>(
    `SELECT source || ' ' || key AS name, record_id AS id FROM source_record WHERE (source, key) IN (SELECT * FROM unnest($1::text[], $2::text[]))`,
    [[...keys.keys()].map(({ file }) => sources.of(file).name), [...keys.values()]],
  );
  await unit.open(known.map(({ id }) => id));
  const knownIds = new Map(known.map(({ name, id }) => [name, id]));
  const outcomes = new Map<UnitRecord, UnitDraft | Misfit>();
  const written = new Map<UnitRecord, UnitDraft>();
  const claimed = new Map<UnitDraft, UnitRecord>();

  /** The code may be one that a row without a code is about to get. */
  async function findDerived(code: string, above: UnitRecord[]): Promise<UnitDraft | undefined> {
    for (const [start] of cutsOf(code).reverse()) {
      if (await tree.find(code)) break;
      const candidates = codelessByParent.get(codeKey(start)) ?? [];
      codelessByParent.delete(codeKey(start));
      for (const row of candidates) if (!above.includes(row)) await settle(row, above);
    }
    return tree.find(code);
  }

  async function parentOf(code: string, above: UnitRecord[]): Promise<UnitDraft> {
    const row = firstWithKey.get(codeKey(code));
    if (row && above.includes(row)) throw new Misfit('Its parent_code leads round in a circle.');
    if (row && above.length > INPUT_LIMITS.forwardParents)
      throw new Misfit(
        `Its parent_code leads through more than ${INPUT_LIMITS.forwardParents} later rows. Put parents before their children.`,
      );
    const made = row && (await settle(row, above));
    const parent = made instanceof Misfit || !made ? await findDerived(code, above) : made;
    if (parent) return tree.requireUsable(parent, { revive: false });
    throw new Misfit(
      row
        ? `Its parent ${quoted(code)} (${row.where}) could not be imported.`
        : `No unit or row has the code ${quoted(code)}.`,
    );
  }

  async function unitOf(row: UnitRecord, above: UnitRecord[]): Promise<UnitDraft> {
    const { level, code, parentCode } = row.unit;
    const [knownKey, source] = [keys.get(row) ?? same.get(row)?.key, sources.of(row.file)];
    const twice = (first: UnitRecord): Misfit =>
      new Misfit(
        `The same unit is at ${first.file === row.file ? '' : `${first.file.path}, `}${first.where}.`,
      );
    const first = firstWithKey.get(keys.get(row) ?? '') ?? row;
    if (first !== row) throw twice(first);
    requireSoundRow(row.unit);
    const parent = parentCode === null ? undefined : await parentOf(parentCode, [...above, row]);
    const fault = faultOf(row);
    // If the next row took its number, it would also take the rows that hang from that.
    if (fault && !knownKey && row.unit.type === null) await tree.numbering.next(parent?.state.code ?? '');
    if (fault) throw new Misfit(fault);
    const before = unit.opened(same.get(row)?.id ?? knownIds.get(`${source.name} ${knownKey ?? ''}`) ?? null);
    const existing = before?.is(...ARCHIVAL_KINDS)
      ? before
      : code === null
        ? undefined
        : await tree.find(code);
    const contradiction = existing && contradictionOf(row, existing, tree.types);
    // A row that was right until an editor changed the item still means that item.
    if (contradiction && !existing.keptFields.has(contradiction.field))
      throw new Misfit(contradiction.message);
    if (contradiction) tally.warn(row.file, row.where, contradiction.message);
    const fileName = depositOf(row) && path.basename(depositOf(row)?.path ?? '');
    const draft = existing
      ? tree.requireLevel(existing, level)
      : await tree.place(await positionOf(row, parent, tree), fileName);
    const earlier = claimed.get(draft);
    if (earlier) throw twice(earlier);
    claimed.set(draft, row);
    if (draft.state.parentId !== (parent?.id ?? null))
      tally.warn(
        row.file,
        row.where,
        'The unit is under another parent in the catalogue, and was left there.',
      );
    const rival = draft.isNew ? perhaps.get(row) : undefined;
    if (rival)
      tally.warn(
        row.file,
        row.where,
        `It has no code, and made the new unit ${quoted(draft.state.code ?? '')}. If it means ${quoted(rival.code ?? '')} (${quoted(rival.cells.title ?? '')}), undo this import and give the row that code.`,
      );
    if (source.isCopy && before) return draft;

    // An empty cell says nothing, and so erases nothing.
    const kept = {
      source: source.name,
      key: knownKey ?? `#${draft.id}`,
      turn: 1,
      format: row.format,
      content: row.content,
      joinReason: null,
      fingerprint: {},
    };
    const sourceRows = draft.state.sources.map((other) =>
      lists.sources.identity(other) === lists.sources.identity(kept) ? kept : other,
    );
    draft.set({
      title: row.unit.title ?? undefined,
      date: row.unit.date ?? undefined,
      sources: uniqueBy([...sourceRows, kept], lists.sources.identity),
    });
    written.set(row, draft);
    const lost = code === null ? overwritten(draft) : [];
    if (lost.length > 0)
      tally.warn(
        row.file,
        row.where,
        `It has no code, and was taken for ${quoted(draft.state.code ?? '')}, whose ${lost.join(' and ')} it replaced.`,
      );
    return draft;
  }

  async function settle(row: UnitRecord, above: UnitRecord[]): Promise<UnitDraft | Misfit> {
    const outcome = outcomes.get(row) ?? (await unitOf(row, above).catch(onlyMisfit));
    outcomes.set(row, outcome);
    return outcome;
  }

  // Stated codes come before those that are given.
  for (const row of keys.keys()) await settle(row, []);
  const placed: Placed[] = [];
  for (const row of rows) {
    const outcome = await settle(row, []);
    if (outcome instanceof Misfit) tally.fail(row.file, row.where, outcome.message);
    else
      placed.push({ origin: row, file: row.file, where: row.where, draft: outcome, deposit: depositOf(row) });
  }
  await describeUnits(unit, written, tally);
  return placed;
}
