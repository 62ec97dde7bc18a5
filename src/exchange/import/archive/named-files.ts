// Finds or creates the item for each file whose name is an archival code, such as `TAPES_001.wav`.
import type { UnitDraft } from '../../../catalogue/archive/rules';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import { inBatches } from '../../../values/batches';
import { codeKey } from '../../../values/codes';
import { groupBy } from '../../../values/collections';
import { withoutExtension } from '../../../values/file-names';
import { quoted } from '../../../values/text';
import type { UnrecognisedFile } from '../read/find-files';
import { fileNameOf } from '../read/file-paths';
import { unknownFormatMessage } from '../read/unknown-formats';
import type { Deposits, PlacedUnit } from '../files/deposits';
import { Numbering } from './numbering';
import {
  codeSplits,
  PlacementError,
  asPlacementError,
  parseSecondarySuffix,
  ArchiveTree,
} from './archive-tree';

const codeOf = (file: UnrecognisedFile): string => withoutExtension(fileNameOf(file));

// Numbers, perhaps with a side such as A. A word is more likely a mistyped suffix than an extension.
const NUMBER = String.raw`\d+\p{L}?([.-](\d+\p{L}?|\p{L}))*`;
const IN_COLLECTION = new RegExp(String.raw`^_${NUMBER}(_(${NUMBER}|\p{L}))*$`, 'u');
// Higher up, a second number more likely means that a collection has not been made yet.
const HIGHER_UP = new RegExp(`^_${NUMBER}$`, 'u');

/** The item that has the code, or else a new one. `ifNoCode` gives the error for what starts with no unit's code. */
export async function itemFor(
  code: string,
  name: string,
  tree: ArchiveTree,
  ifNoCode: () => PlacementError,
): Promise<UnitDraft> {
  const splits = codeSplits(code);
  const existing = await tree.find(code);
  if (existing) return tree.requireLevel(existing, 'Item');

  let missingParent: string | undefined;
  for (const [parentCode, rest] of splits) {
    const parent = await tree.find(parentCode);
    const isSecondary = tree.types.some(({ suffix }) =>
      `${rest}_`.toLowerCase().startsWith(`${suffix.toLowerCase()}_`),
    );
    if (isSecondary && !parent) missingParent ??= parentCode;
    const parts = parent && !missingParent && parseSecondarySuffix(rest, tree.types);
    if (parts)
      return tree.place(
        { level: 'Item', parent: tree.requireUsable(parent, { restore: false }), ...parts },
        name,
      );
  }
  if (missingParent)
    throw new PlacementError(`It would hang from ${quoted(missingParent)}, and no unit has that code.`);

  let nearest: string | undefined;
  for (const [parentCode, rest] of splits) {
    const parent = await tree.find(parentCode);
    nearest ??=
      parent &&
      `After ${quoted(parentCode)}, ${quoted(rest)} is neither an item's number nor the suffix of an item type.`;
    // An item's code and then "-2" or ".1" is how copies get named.
    if (parent?.kind === 'Item' && !rest.startsWith('_')) break;
    if (!parent || parent.kind === 'Item') continue;
    if (!IN_COLLECTION.test(rest)) break;
    if (parent.kind !== 'Collection' && !HIGHER_UP.test(rest)) {
      const extension = rest.split('_')[1] ?? '';
      const level = parent.kind === 'Fonds' ? 'Corpus' : 'Collection';
      throw new PlacementError(
        `There is no ${level.toLowerCase()} ${quoted(`${parentCode}_${extension}`)}. ${nearest ?? ''}`,
        parent.state.deleted ? {} : { missing: { level, parent, extension } },
      );
    }
    return tree.place({
      level: 'Item',
      parent: tree.requireUsable(parent, { restore: false }),
      language: null,
      extension: rest.slice(1),
    });
  }
  throw nearest ? new PlacementError(nearest) : ifNoCode();
}

/** Whether the text is a code, or starts with one. If not, `itemFor` is sure to refuse it. */
export async function startsWithCode(code: string, tree: ArchiveTree): Promise<boolean> {
  for (const start of [code, ...codeSplits(code).map(([parent]) => parent)])
    if (await tree.find(start)) return true;
  return false;
}

export class NamedFiles {
  /** Why each file that could not be placed was not. */
  readonly errors = new Map<UnrecognisedFile, string>();
  private readonly byCode: Map<string, UnrecognisedFile[]>;
  private readonly byItemId = new Map<string, UnrecognisedFile>();

  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly files: UnrecognisedFile[],
    private readonly deposits: Deposits,
  ) {
    this.byCode = groupBy(files, (file) => codeKey(codeOf(file)));
  }

  /** The caller must flush after each batch. */
  async *placeInBatches(): AsyncGenerator<PlacedUnit[]> {
    const numbering = new Numbering(this.unitOfWork.db);
    // A parent's code is shorter than its children's, so this puts parents first.
    const sorted = this.files.toSorted((a, b) => codeOf(a).length - codeOf(b).length);
    for await (const files of inBatches(sorted, this.unitOfWork.batchSize)) {
      const codes = files
        .map(codeOf)
        .flatMap((code) => [code, ...codeSplits(code).map(([parent]) => parent)]);
      const tree = await ArchiveTree.open(this.unitOfWork, codes, numbering);
      const placed: PlacedUnit[] = [];
      for (const file of files) {
        const result = await this.place(file, tree).catch(asPlacementError);
        if (result instanceof PlacementError) this.errors.set(file, result.message);
        else placed.push({ file, where: null, draft: result, deposit: file });
      }
      yield placed;
    }
  }

  private async place(file: UnrecognisedFile, tree: ArchiveTree): Promise<UnitDraft> {
    const refuseIfAny = (other: UnrecognisedFile | undefined): void => {
      if (other) throw new PlacementError(`An item has one file, and ${other.path} is for the same item.`);
    };
    const copyError = this.deposits.errorOf({ file, where: null }, file);
    if (copyError) throw new PlacementError(copyError);
    // Two files may share a name that is no code at all, and then each is refused for its own reason.
    if (await startsWithCode(codeOf(file), tree))
      refuseIfAny(this.byCode.get(codeKey(codeOf(file)))?.find((other) => other !== file));
    const item = await itemFor(
      codeOf(file),
      fileNameOf(file),
      tree,
      () => new PlacementError(file.refusal ?? unknownFormatMessage(file.path)),
    );
    // Two names can mean one item if one of them is a former code.
    refuseIfAny(this.byItemId.get(item.id));
    this.byItemId.set(item.id, file);
    return item;
  }
}
