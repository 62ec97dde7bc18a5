// Finds or makes the item for each file that a user is about to upload. A name is read as an import reads it.
import { sees } from '../../../catalogue/access/policy';
import { isEditor } from '../../../catalogue/access/viewer';
import { extensionFault } from '../../../catalogue/archive/item-rules';
import type { UnitDraft } from '../../../catalogue/archive/rules';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import { raw, sql } from '../../../database/sql';
import { type RecordKind, ARCHIVAL_KINDS } from '../../../entities/records/record-values';
import { codeKey, derivedCode } from '../../../values/codes';
import { unique, groupBy } from '../../../values/collections';
import { withoutExtension } from '../../../values/file-names';
import { isId } from '../../../values/ids';
import { quoted } from '../../../values/text';
import { ArchiveTree, PlacementError, codeSplits, asPlacementError } from './archive-tree';
import { warnOfLikelyTypos } from './file-name-warnings';
import { itemFor, startsWithCode } from './named-files';
import { Numbering } from './numbering';

export interface FileToDeposit {
  name: string;
  size?: number | null;
  /** Stands for the file's name. */
  code?: string | null;
  /** Makes the file an item of its own in this unit, whatever its name. */
  parentId?: string | null;
}

export enum DepositProblem {
  NO_CODE = 'NO_CODE',
  MISSING_UNIT = 'MISSING_UNIT',
  SAME_ITEM = 'SAME_ITEM',
  NOT_YOURS = 'NOT_YOURS',
  EMPTY = 'EMPTY',
  OTHER = 'OTHER',
}

class Misfit extends PlacementError {
  constructor(
    readonly problemType: DepositProblem,
    message: string,
  ) {
    super(message);
  }
}

export interface Placement {
  /** Null if the file fits nowhere. */
  item: { id: string; code: string | null; parentId: string | null; typeId: string | null } | null;
  problem: string | null;
  problemType: DepositProblem | null;
  warning: string | null;
  missingUnit: { level: RecordKind; parentId: string; extension: string; code: string } | null;
}

interface TitledItem {
  id: string;
  parentId: string;
  title: string;
  fileName: string | null;
  size: number | null;
}

const codeOf = ({ code, name }: FileToDeposit): string => code ?? withoutExtension(name);

function refuseRival(other: FileToDeposit | undefined): void {
  if (other)
    throw new Misfit(
      DepositProblem.SAME_ITEM,
      `An item has one file, and ${quoted(other.name)} is for the same item.`,
    );
}

class DepositPlan {
  private readonly fileByItemId = new Map<string, FileToDeposit>();

  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly tree: ArchiveTree,
    private readonly titledItems: Map<string, TitledItem[]>,
  ) {}

  /** `rivals` are the other files with the same code. */
  async place(file: FileToDeposit, rivals: FileToDeposit[]): Promise<UnitDraft> {
    if (file.size === 0) throw new Misfit(DepositProblem.EMPTY, 'The file is empty.');
    const item = file.parentId ? await this.itemIn(file.parentId, file) : await this.itemNamed(file, rivals);
    const { viewer } = this.unitOfWork;
    if (!isEditor(viewer) && item.stored.createdById !== viewer.userId)
      throw new Misfit(
        DepositProblem.NOT_YOURS,
        'A contributor may only give files to the items that they added.',
      );
    const fault = extensionFault(
      this.tree.types.find(({ id }) => id === item.fields.typeId),
      file.name,
    );
    if (fault) throw new PlacementError(fault);
    refuseRival(this.fileByItemId.get(item.id));
    this.fileByItemId.set(item.id, file);
    return item;
  }

  /** Of a master and its listening copy, neither is chosen for the user, unless the item has one of them already. */
  private async itemNamed(file: FileToDeposit, rivals: FileToDeposit[]): Promise<UnitDraft> {
    const code = codeOf(file);
    if (rivals.length > 0 && (await startsWithCode(code, this.tree))) {
      const fileId = (await this.tree.find(code))?.fields.fileId as string | null | undefined;
      const [present] = await this.unitOfWork.readAll('File', fileId ? [fileId] : []);
      if (present?.state.name !== file.name) refuseRival(rivals[0]);
    }
    return itemFor(
      code,
      file.name,
      this.tree,
      () => new Misfit(DepositProblem.NO_CODE, "Its name does not start with a unit's code."),
    );
  }

  /** If a deposit was interrupted, the file has an item already: one of its title, with no file or with this one. */
  private async itemIn(parentId: string, { name, size }: FileToDeposit): Promise<UnitDraft> {
    const title = withoutExtension(name);
    const waiting = (this.titledItems.get(parentId + title) ?? []).filter(
      ({ id }) => !this.fileByItemId.has(id),
    );
    const earlier =
      waiting.find((item) => item.fileName === name && item.size === size) ??
      waiting.find(({ fileName }) => fileName === null);
    const [unit] = await this.unitOfWork.open([earlier?.id ?? parentId]);
    if (!unit?.is(...ARCHIVAL_KINDS) || !(await this.tree.find(unit.state.code ?? '')))
      throw new PlacementError('No unit of the archive has this parentId.');
    if (earlier) return unit;
    const parent = this.tree.requireUsable(unit, { restore: false });
    return (await this.tree.place({ level: 'Item', parent, language: null, extension: null })).set({ title });
  }
}

/** The user's own main items that are in the files' parents and have their titles, by parent and title. */
async function loadTitledItems(
  { db, viewer }: UnitOfWork,
  files: FileToDeposit[],
): Promise<Map<string, TitledItem[]>> {
  const parentIds = unique(files.map(({ parentId }) => parentId ?? '').filter(isId));
  const items = await db.rows<TitledItem>(sql`
    SELECT u.id, u.parent_id AS "parentId", u.title, f.name AS "fileName", f.size
    FROM archival_unit u JOIN record r USING (id) LEFT JOIN file f ON f.id = u.file_id
    WHERE u.parent_id = ANY (${parentIds}::uuid[]) AND u.level = 'Item' AND u.type_id IS NULL
      AND u.title IN (SELECT unnest(${files.map(({ name }) => withoutExtension(name))}::text[]))
      AND r.created_by_id = ${viewer.userId} AND ${raw(sees(viewer, 'u.id'))}
    ORDER BY u.order_key`);
  return groupBy(items, ({ parentId, title }) => parentId + title);
}

function placementOf(result: UnitDraft | PlacementError, warning: string | null): Placement {
  if (!(result instanceof PlacementError)) {
    const { id, state, fields } = result;
    const item = {
      id,
      code: state.code,
      parentId: state.parentId,
      typeId: (fields.typeId ?? null) as string | null,
    };
    return { item, warning, problem: null, problemType: null, missingUnit: null };
  }
  const { missing } = result.details;
  const missingUnit = missing && {
    level: missing.level,
    parentId: missing.parent.id,
    extension: missing.extension,
    code: derivedCode(missing.parent.state.code ?? '', missing),
  };
  const otherType = missing ? DepositProblem.MISSING_UNIT : DepositProblem.OTHER;
  const problemType = result instanceof Misfit ? result.problemType : otherType;
  return { item: null, warning, problem: result.message, problemType, missingUnit: missingUnit ?? null };
}

/** Leaves the new items as open drafts. The result is in the order of the files. */
export async function planDeposit(unitOfWork: UnitOfWork, files: FileToDeposit[]): Promise<Placement[]> {
  const [unnamed, named] = [
    files.filter(({ parentId }) => parentId),
    files.filter(({ parentId }) => !parentId),
  ];
  const codes = named.map(codeOf).flatMap((code) => [code, ...codeSplits(code).map(([parent]) => parent)]);
  const tree = await ArchiveTree.open(unitOfWork, codes, new Numbering(unitOfWork.db));
  const plan = new DepositPlan(unitOfWork, tree, await loadTitledItems(unitOfWork, unnamed));
  const byCode = groupBy(named, (file) => codeKey(codeOf(file)));
  const results = new Map<FileToDeposit, UnitDraft | PlacementError>();
  // A parent's code is shorter than its children's. The next free numbers are given once all stated ones are taken.
  for (const file of [
    ...named.toSorted((one, other) => codeOf(one).length - codeOf(other).length),
    ...unnamed,
  ])
    results.set(
      file,
      await plan
        .place(file, byCode.get(codeKey(codeOf(file)))?.filter((other) => other !== file) ?? [])
        .catch(asPlacementError),
    );

  const placed = [...results].flatMap(([file, draft]) =>
    draft instanceof PlacementError ? [] : [{ file, draft }],
  );
  const warnings = new Map<FileToDeposit, string>();
  for (const { file, draft } of placed)
    if (!file.parentId && !draft.isNew && codeKey(draft.state.code ?? '') !== codeKey(codeOf(file)))
      warnings.set(file, `${quoted(codeOf(file))} is a former code of this item.`);
  await warnOfLikelyTypos(unitOfWork, placed, (file, message) => warnings.set(file, message));
  return files.map((file) =>
    placementOf(results.get(file) as UnitDraft | PlacementError, warnings.get(file) ?? null),
  );
}
