// The files that were sent or unpacked. A path in a sheet among them is only ever looked up in this list, and never on
// the disk, so it can neither reach another file of the server nor show whether one exists.
//
// A browser sends files without their folders, so a path need not be exact:
//
//   the sheet has           finds                           but not
//   tapes/A.WAV             tapes/a.wav
//   tapes/a.wav             a.wav, or more.zip/a.wav        reels/a.wav
//   D:\Archive\tapes\a.wav  tapes/a.wav                     a.wav, if another row has D:\Archive\reels\a.wav
//   a.wav                   more.zip/tapes/a.wav            any, if there is also more.zip/reels/a.wav
import path from 'node:path';
import type { InputFile } from '../../formats/interchange';
import { append, remembered } from '../../values/collections';
import { withoutExtension } from '../../values/file-names';
import { quoted } from '../../values/text';

interface SentFile {
  path: string;
  /** Its name as it was sent, or within its ZIP. */
  name: string;
  /** The path of that ZIP. */
  zip?: string;
}

/** The files that fit a path best. `closeness` is the number of folders and names at the end that agree. */
interface Fit {
  files: SentFile[];
  closeness: number;
}

const caseless = (name: string): string => name.normalize('NFC').toLowerCase();

/** From the file's own name up to its top folder. */
const stepsUp = (name: string): string[] =>
  caseless(name)
    .split('/')
    .filter((step) => !/^\.{0,2}$/.test(step))
    .reverse();

/** The ZIP, folder or single file that it was sent as. */
const parcelOf = ({ name, zip }: SentFile): string => zip ?? name.split('/')[0] ?? '';

/** 0 unless one path is the end of the other. A ZIP is often named after the folder that it was made of. */
function closenessOf(wanted: string[], { name, zip }: SentFile): number {
  const steps = stepsUp(name);
  const shared = Math.min(steps.length, wanted.length);
  if (steps.slice(0, shared).some((step, index) => step !== wanted[index])) return 0;
  return (
    shared + Number(zip !== undefined && wanted[shared] === caseless(withoutExtension(path.basename(zip))))
  );
}

export class SentFiles {
  private readonly byPath = new Map<string, SentFile[]>();
  private readonly byOwnName = new Map<string, SentFile[]>();
  /** For each file, the paths that have led to it, and how closely. */
  private readonly claims = new Map<SentFile, Map<string, number>>();
  private readonly looseFits = new Map<string, Fit>();

  add(file: SentFile): void {
    append(this.byPath, caseless(file.path), file);
    append(this.byOwnName, caseless(path.basename(file.path)), file);
    // The new file may fit a path better than the one that it led to so far.
    this.claims.clear();
    this.looseFits.clear();
  }

  /** Undefined if the file is not one of these. An answer is final only once every row has asked. */
  finderFor(filePath: string): InputFile['findSentFile'] {
    const sheet = this.byPath.get(caseless(filePath))?.[0];
    return sheet && ((name) => this.find(name, { ...sheet, path: filePath }));
  }

  private find(name: string, sheet: SentFile): { path: string } | { error: string } {
    const isAbsolute = path.win32.isAbsolute(name);
    const wanted = isAbsolute ? name : path.join(path.dirname(sheet.path), name);
    const exact = isAbsolute ? undefined : this.exactFit(wanted);
    const parcel = isAbsolute ? undefined : parcelOf(sheet);
    const { files, closeness } =
      exact ?? remembered(this.looseFits, JSON.stringify([name, parcel]), () => this.looseFit(name, parcel));
    const refusal = (cause: string): { error: string } => ({ error: `Its file ${quoted(name)} ${cause}.` });
    const [file, other] = files;
    if (!file) return refusal('is not among the files that were sent');
    if (other) return refusal(`may be ${file.path} or ${other.path}. Give its path in full`);
    const claims = remembered(this.claims, file, () => new Map<string, number>());
    claims.set(caseless(wanted), closeness);
    if (!exact)
      for (const [rival, its] of claims)
        if (rival !== caseless(wanted) && its >= closeness)
          return refusal(
            `may be ${file.path}, but so may that of another row. Send the files in their folders, as a ZIP`,
          );
    return { path: file.path };
  }

  private exactFit(wanted: string): Fit | undefined {
    const alike = this.byPath.get(caseless(wanted));
    const same = alike?.find((file) => file.path.normalize('NFC') === wanted.normalize('NFC'));
    return alike && { files: same ? [same] : alike, closeness: Infinity };
  }

  /** In the sheet's own folder or ZIP, paths are as they were on the sender's disk. So a file that is elsewhere there is another file. */
  private looseFit(name: string, ownParcel?: string): Fit {
    const wanted = stepsUp(name);
    let best: Fit = { files: [], closeness: 1 };
    for (const file of this.byOwnName.get(wanted[0] ?? '') ?? []) {
      const closeness = parcelOf(file) === ownParcel ? 0 : closenessOf(wanted, file);
      if (closeness > best.closeness) best = { files: [], closeness };
      if (closeness === best.closeness) best.files.push(file);
    }
    return best;
  }
}
