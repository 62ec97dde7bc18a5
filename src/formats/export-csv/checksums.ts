// The last column of our own sheet says what each cell of its row held when it was exported. That tells a cell which
// the user has changed from one which the catalogue has changed since. It is made from the row's cells alone, so it
// reveals nothing that they do not.
//
//     ✓p 00 1c291ca3 03 9e83486d … 5f0e3a11      (without the spaces)
//      │  │    │                       └ the checksum of all this and of the row's id
//      │  └────┴ for each cell that is not empty: the number of its column, and its checksum
//      └ p for an export of what the public sees, h for one with hidden data
import { crc32 } from 'node:zlib';
import { normalised } from '../decoding';
import { type Column, COLUMNS } from './columns';
import { type CustomColumn, isCustomColumn } from '../csv/custom-columns';

export const CHECKSUMS_COLUMN = 'pressmark_checksums';

/** No legacy code page has this character, so it shows whether the file was saved in one. */
const UNICODE_MARK = '✓';
const CELL = /^(.*?)([ph](?:[0-9a-f]{10})*)([0-9a-f]{8})$/;

/** A custom column has no number. If its cell is filled, it has two entries under this one: for its name, and for its name and cell. */
const CUSTOM = 'ff';

/** A cell as it comes back when its sheet is read. */
export const asRead = (cell: string): string => normalised(cell, true).trim();

const checksumOf = (text: string): string => crc32(text).toString(16).padStart(8, '0');

/** `cells` has one cell for each of `COLUMNS`. */
export function checksumsCell(
  id: string,
  cells: string[],
  withHidden: boolean,
  custom = new Map<CustomColumn, string>(),
): string {
  const entries = cells.map((cell, index) => {
    const text = cell && asRead(cell);
    return text && index.toString(16).padStart(2, '0') + checksumOf(text);
  });
  for (const [column, cell] of custom)
    if (asRead(cell))
      entries.push(CUSTOM + checksumOf(column), CUSTOM + checksumOf(`${column}=${asRead(cell)}`));
  const body = (withHidden ? 'h' : 'p') + entries.join('');
  return UNICODE_MARK + body + checksumOf(id + body);
}

/** What a row was like when it was exported. */
export class Baseline {
  private readonly checksums = new Map<Column | undefined, string>();
  private readonly customChecksums = new Set<string>();
  /** Whether the export showed hidden agents, series and copies. */
  readonly withHidden: boolean;

  private constructor(
    body: string,
    /** Whether the file has been through an encoding that cannot hold every character. */
    readonly hasLostCharacters: boolean,
  ) {
    this.withHidden = body.startsWith('h');
    for (const entry of body.slice(1).match(/.{10}/g) ?? [])
      if (entry.startsWith(CUSTOM)) this.customChecksums.add(entry.slice(2));
      else this.checksums.set(COLUMNS[parseInt(entry.slice(0, 2), 16)], entry.slice(2));
  }

  /** Undefined if the cell is damaged, or is that of another record. */
  static in(cell: string, id: string): Baseline | undefined {
    const [, mark, body = '', checksum] = CELL.exec(cell.slice(0, 3000)) ?? [];
    return checksum === checksumOf(id + body) ? new Baseline(body, mark !== UNICODE_MARK) : undefined;
  }

  /** Whether the column held this text, which must be as `asRead` gives it. */
  held(column: Column, text: string): boolean {
    if (isCustomColumn(column))
      return (
        this.customChecksums.has(checksumOf(text === '' ? column : `${column}=${text}`)) === (text !== '')
      );
    return this.checksums.get(column) === (text === '' ? undefined : checksumOf(text));
  }
}
