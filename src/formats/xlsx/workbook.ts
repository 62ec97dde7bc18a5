// Finds the sheets of a workbook, and the parts that their cells refer to.
import { statSync } from 'node:fs';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { PlainError } from '../../values/errors';
import { checkCount, checkSize, INPUT_LIMITS } from '../../values/input-limits';
import { cleanLine } from '../../values/text';
import type { InputFile } from '../interchange';
import { type Archive, type Meter, openArchive, withArchive } from '../zip';
import { CellValues } from './cell-values';
import { mergedCellFiller, readMergedRanges } from './merged-cells';
import { isTrue, parsePart, textOfPart } from './part-parser';
import { readSharedStrings, unescaped } from './strings';
import { readFormatCodes } from './styles';
import { RowParser, type WorksheetRow } from './worksheet-rows';

export interface Worksheet {
  name: string;
  isHidden: boolean;
  part: string;
}

/** The file is a sound zip archive of another kind. */
export class NoWorkbookError extends PlainError {}

interface Relationship {
  id: string | undefined;
  /** The last word of its type, which is the same in transitional and in strict workbooks. */
  type: string;
  part: string;
}

/** The parts that a part refers to. The package itself is the part with the empty name. */
async function relationshipsOf(archive: Archive, part: string): Promise<Relationship[]> {
  const { dir, base } = path.posix.parse(part);
  const list = archive.find(path.posix.join(dir, '_rels', `${base}.rels`));
  const relationships: Relationship[] = [];
  if (list === undefined) return relationships;
  await parsePart(archive, list, {
    open: (name, { Id: id, Type = '', Target = '' }) => {
      if (name !== 'Relationship') return;
      const target = path.posix.resolve('/', dir, Target.replaceAll('\\', '/')).slice(1);
      relationships.push({ id, type: path.posix.basename(Type), part: archive.find(target) ?? target });
      checkCount('it', relationships.length, INPUT_LIMITS.zipEntries, 'parts');
    },
  });
  return relationships;
}

const partOfType = (relationships: Relationship[], wanted: string): string | undefined =>
  relationships.find(({ type }) => type === wanted)?.part;

interface Contents {
  sheets: Worksheet[];
  startsIn1904: boolean;
  stringsPart: string | undefined;
  stylesPart: string | undefined;
}

async function readContents(archive: Archive): Promise<Contents> {
  const main =
    partOfType(await relationshipsOf(archive, ''), 'officeDocument') ?? archive.find('xl/workbook.xml');
  if (!main?.endsWith('.xml')) throw new NoWorkbookError('it holds no workbook');
  checkSize('unpacked, it', archive.unpackedSize, INPUT_LIMITS.workbookBytes);
  const relationships = await relationshipsOf(archive, main);
  const sheets: Worksheet[] = [];
  let [root, startsIn1904, sheetCount] = ['', false, 0];
  await parsePart(archive, main, {
    open: (name, attributes) => {
      if ((root ||= name) !== 'workbook') throw new NoWorkbookError('it holds no workbook');
      if (name === 'workbookPr') startsIn1904 ||= isTrue(attributes.date1904);
      if (name !== 'sheet') return;
      checkCount('it', ++sheetCount, INPUT_LIMITS.workbookSheets, 'sheets');
      const wanted = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      const { type = 'worksheet', part = '' } = relationships.find(({ id }) => id === wanted) ?? {};
      // A sheet may be a chart, which has no cells.
      if (type !== 'worksheet' || (part && sheets.some((sheet) => sheet.part === part))) return;
      const isHidden = (attributes.state ?? 'visible') !== 'visible';
      sheets.push({ name: cleanLine(unescaped(attributes.name ?? '')), isHidden, part });
    },
  });
  return {
    sheets,
    startsIn1904,
    stringsPart: archive.find(partOfType(relationships, 'sharedStrings') ?? 'xl/sharedStrings.xml'),
    stylesPart: archive.find(partOfType(relationships, 'styles') ?? 'xl/styles.xml'),
  };
}

/** The first rows of a sheet that are not empty, and the ranges of columns that are hidden. */
type Top = { rows: WorksheetRow[] } & Pick<RowParser, 'hiddenColumns'>;

async function topOf(archive: Archive, sheet: Worksheet, values: CellValues, count: number): Promise<Top> {
  const parser = new RowParser(sheet.part, values);
  const rows: WorksheetRow[] = [];
  for await (const row of parser.rows(textOfPart(archive, sheet.part))) if (rows.push(row) >= count) break;
  return { rows, hiddenColumns: parser.hiddenColumns };
}

/** No file stays open between two passes over a sheet. All methods throw a `PlainError` if the workbook is damaged. */
export class Workbook {
  /** Weak, so that an import of many workbooks does not hold the shared strings of all. They can be read again. */
  private values?: WeakRef<CellValues>;

  private constructor(
    private readonly source: string | Buffer,
    private readonly contents: Contents,
  ) {}

  static async open(file: Pick<InputFile, 'path' | 'open'>): Promise<Workbook> {
    // A zip file is read from its end, which a pipe does not allow.
    const isOnDisk = statSync(file.path, { throwIfNoEntry: false })?.isFile();
    const source = isOnDisk ? file.path : await buffer(file.open());
    const workbook = new Workbook(source, await withArchive(source, readContents));
    await withArchive(source, (archive) => workbook.cellValues(archive));
    return workbook;
  }

  /** The first rows of the first visible sheets. `meter` gets all that is unpacked for them. */
  static preview(
    filePath: string,
    limits: { sheets: number; rows: number },
    meter: Meter,
  ): Promise<{ name: string; rows: WorksheetRow[] }[]> {
    const read = async (archive: Archive): ReturnType<typeof Workbook.preview> => {
      const workbook = new Workbook(filePath, await readContents(archive));
      const values = await workbook.cellValues(archive);
      const tops = [];
      for (const sheet of workbook.sheets.filter(({ isHidden }) => !isHidden).slice(0, limits.sheets))
        tops.push({ name: sheet.name, rows: (await topOf(archive, sheet, values, limits.rows)).rows });
      return tops;
    };
    return withArchive(filePath, read, meter);
  }

  get sheets(): Worksheet[] {
    return this.contents.sheets;
  }

  top(sheet: Worksheet, count: number): Promise<Top> {
    return withArchive(this.source, async (archive) =>
      topOf(archive, sheet, await this.cellValues(archive), count),
    );
  }

  /** The rows that are not empty. A merged cell is in each of its rows, unless it starts above these. */
  async *rowsBelow(sheet: Worksheet, rowNumber: number): AsyncGenerator<WorksheetRow> {
    const archive = await openArchive(this.source);
    try {
      // This also compares the sheet with its checksum, so no row of a damaged sheet is given.
      const fill = mergedCellFiller(await readMergedRanges(archive, sheet.part));
      const parser = new RowParser(sheet.part, await this.cellValues(archive));
      for await (const row of parser.rows(textOfPart(archive, sheet.part)))
        if (row.number > rowNumber) yield { ...row, cells: fill(row.number, row.cells) };
    } finally {
      archive.close();
    }
  }

  private async cellValues(archive: Archive): Promise<CellValues> {
    const { stringsPart, stylesPart, startsIn1904 } = this.contents;
    const values =
      this.values?.deref() ??
      new CellValues(
        stringsPart ? await readSharedStrings(archive, stringsPart) : [],
        stylesPart ? await readFormatCodes(archive, stylesPart) : [],
        startsIn1904,
      );
    this.values = new WeakRef(values);
    return values;
  }
}
