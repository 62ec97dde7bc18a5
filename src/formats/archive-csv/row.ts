// Maps one row of a sheet of archival units to its record.
import type { Warn } from '../../values/errors';
import { plainLine } from '../../values/markup';
import { singleLine } from '../../values/text';
import type { CommaUse } from '../csv/name-cells';
import type { Cells } from '../csv/rows';
import type { DateColumn } from '../csv/sheet-dates';
import { typedText } from '../csv/typed-cells';
import { isMarkedHidden } from '../csv/visibility';
import type { UnitRecord } from '../interchange';
import { isKnownColumn, STATUS_HEADER } from './columns';
import { DetailReader } from './details';
import { customValuesIn } from '../csv/custom-columns';

export const NAME = 'archive-csv';

/** Throws a `PlainError` if a cell is beyond a limit. */
export function unitIn(
  content: Cells,
  level: UnitRecord['unit']['level'],
  { dates, commaUse }: { dates: DateColumn; commaUse: (header: string) => CommaUse },
  warn: Warn,
): Omit<UnitRecord, 'file' | 'where'> {
  const cells: Cells = {};
  for (const [header, cell] of Object.entries(content)) {
    const text = isKnownColumn(header) && typedText(header, cell, warn);
    if (text) cells[header] = text;
  }
  const line = (name: string): string | null => singleLine(cells[name] ?? '') || null;
  const plain = (name: string): string | null => plainLine(cells[name] ?? '') || null;
  const date = plain('date');
  const details = new DetailReader(cells, commaUse, warn).read(level === 'Item');
  const status = content[STATUS_HEADER];
  const isHidden =
    isMarkedHidden(content, warn) || (!!status && isMarkedHidden({ visibility: status }, warn));
  return {
    format: NAME,
    content,
    unit: {
      level,
      code: line('code'),
      parentCode: line('parent_code'),
      title: plain('title'),
      type: line('type'),
      language: line('language'),
      date: date === null ? null : dates.read(date, warn),
      filePath: cells.file ?? null,
    },
    details: { ...details, ...customValuesIn(content) },
    ...(isHidden && { isHidden }),
  };
}
