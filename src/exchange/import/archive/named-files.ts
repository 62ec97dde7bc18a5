// Finds the item for a file that is named by its code.
import path from 'node:path';
import type { UnitDraft } from '../../../catalogue/archive/rules';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import { codeKey } from '../../../values/codes';
import { groupBy } from '../../../values/collections';
import { withoutExtension } from '../../../values/file-names';
import { quoted, storable } from '../../../values/text';
import type { OtherFile } from '../files';
import { unknownFormatMessage } from '../unknown-formats';
import type { Placed } from './deposits';
import { cutsOf, Misfit, onlyMisfit, secondaryParts, Tree } from './tree';

export const nameOf = (file: { path: string }): string => storable(path.basename(file.path));
const codeOf = (file: OtherFile): string => withoutExtension(nameOf(file));

// Numbers, perhaps with a side such as A. A word is more likely a mistyped suffix than an extension.
const NUMBER = String.raw`\d+\p{L}?([.-](\d+\p{L}?|\p{L}))*`;
const IN_COLLECTION = new RegExp(String.raw`^_${NUMBER}(_(${NUMBER}|\p{L}))*$`, 'u');
// Higher up, a second number more likely means that a collection has not been made yet.
const HIGHER_UP = new RegExp(`^_${NUMBER}$`, 'u');

async function itemFor(file: OtherFile, tree: Tree): Promise<UnitDraft> {
  const [code, name] = [codeOf(file), nameOf(file)];
  const cuts = cutsOf(code);
  const existing = await tree.find(code);
  if (existing) return tree.requireLevel(existing, 'Item');

  let missingParent: string | undefined;
  for (const [parentCode, rest] of cuts) {
    const parent = await tree.find(parentCode);
    const isSecondary = tree.types.some(({ suffix }) =>
      `${rest}_`.toLowerCase().startsWith(`${suffix.toLowerCase()}_`),
    );
    if (isSecondary && !parent) missingParent ??= parentCode;
    const parts = parent && !missingParent && secondaryParts(rest, tree.types);
    if (parts)
      return tree.place(
        { level: 'Item', parent: tree.requireUsable(parent, { revive: false }), ...parts },
        name,
      );
  }
  if (missingParent)
    throw new Misfit(`It would hang from ${quoted(missingParent)}, and no unit has that code.`);

  let nearest: string | undefined;
  for (const [parentCode, rest] of cuts) {
    const parent = await tree.find(parentCode);
    nearest ??=
      parent &&
      `After ${quoted(parentCode)}, ${quoted(rest)} is neither an item's number nor the suffix of an item type.`;
    // An item's code and then "-2" or ".1" is how copies get named.
    if (parent?.kind === 'Item' && !rest.startsWith('_')) break;
    if (!parent || parent.kind === 'Item') continue;
    if (!IN_COLLECTION.test(rest)) break;
    if (parent.kind !== 'Collection' && !HIGHER_UP.test(rest)) {
      const between = `${parentCode}_${rest.split('_')[1] ?? ''}`;
      const level = parent.kind === 'Fonds' ? 'corpus' : 'collection';
      throw new Misfit(`There is no ${level} ${quoted(between)}. ${nearest ?? ''}`);
    }
    return tree.place({
      level: 'Item',
      parent: tree.requireUsable(parent, { revive: false }),
      language: null,
      extension: rest.slice(1),
    });
  }
  throw new Misfit(nearest ?? unknownFormatMessage(file.path));
}

export interface NamedFiles {
  placed: Placed[];
  misfits: Map<OtherFile, string>;
}

export async function placeNamedFiles(
  unit: UnitOfWork,
  files: OtherFile[],
  faultOf: (file: OtherFile) => string | undefined,
): Promise<NamedFiles> {
  const result: NamedFiles = { placed: [], misfits: new Map() };
  if (files.length === 0) return result;
  const tree = await Tree.open(
    unit,
    files.map(codeOf).flatMap((code) => [code, ...cutsOf(code).map(([parent]) => parent)]),
  );
  const byCode = groupBy(files, (file) => codeKey(codeOf(file)));
  const claimed = new Map<UnitDraft, OtherFile>();
  const rivalry = (rival: OtherFile): Misfit =>
    new Misfit(`An item has one file, and ${rival.path} is for the same item.`);

  // A parent's code is shorter than its children's, so it is there when they come.
  for (const file of files.toSorted((a, b) => codeOf(a).length - codeOf(b).length)) {
    const [fault, rival] = [
      faultOf(file),
      byCode.get(codeKey(codeOf(file)))?.find((other) => other !== file),
    ];
    const found = fault
      ? new Misfit(fault)
      : rival
        ? rivalry(rival)
        : await itemFor(file, tree).catch(onlyMisfit);
    const earlier = found instanceof Misfit ? undefined : claimed.get(found);
    const outcome = earlier ? rivalry(earlier) : found;
    if (outcome instanceof Misfit) result.misfits.set(file, outcome.message);
    else {
      claimed.set(outcome, file);
      result.placed.push({ origin: file, file, where: null, draft: outcome, deposit: file });
    }
  }
  return result;
}
