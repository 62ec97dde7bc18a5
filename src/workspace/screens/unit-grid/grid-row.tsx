import { type ChangeEvent, memo, type ReactNode } from 'react';
import { t } from './messages';
import {
  type Column,
  COLUMN_NAMES,
  COLUMNS,
  type Grid,
  type GridRow,
  levelOfRow,
  levelsUnder,
  type RowErrors,
} from './rows';
import { archivalLevels } from '../../messages/enums';
import { t as common } from '../../messages/common';

interface GridLineProps {
  index: number;
  row: GridRow;
  grid: Grid;
  code?: string | null;
  errors?: RowErrors;
  /** These keep nothing from being added. */
  warnings?: RowErrors;
  onChange: (index: number, column: Column, text: string) => void;
}

function optionsOf(
  column: Column,
  { parentLevel, types }: Grid,
): [value: string, label: string][] | undefined {
  if (column === 'level') return levelsUnder(parentLevel).map((level) => [level, archivalLevels[level]]);
  if (column === 'visibility')
    return [
      ['', ''],
      ['HIDDEN', common('hidden')],
    ];
  if (column !== 'typeId') return undefined;
  return [
    ['', ''],
    ...types.filter(({ active }) => active).map(({ id, name }): [string, string] => [id, name]),
  ];
}

function CellInput({
  index,
  row,
  grid,
  errors,
  onChange,
  column,
}: GridLineProps & { column: Column }): ReactNode {
  const value = column === 'level' ? levelOfRow(row, grid.parentLevel) : (row[column] ?? '');
  const options = optionsOf(column, grid);
  const attributes = {
    value,
    'data-index': index,
    'data-column': column,
    'aria-label': t('cell', { number: index + 1, column: COLUMNS[column] }),
    'aria-invalid': errors?.[column] ? true : undefined,
    'aria-describedby': errors?.[column] && `errors-of-${index}`,
    onChange: ({ target }: ChangeEvent<{ value: string }>) => onChange(index, column, target.value),
  };
  // An input would drop the line breaks of a pasted description.
  if (column === 'description') return <textarea {...attributes} dir="auto" rows={1} />;
  if (!options) return <input {...attributes} dir="auto" autoComplete="off" />;
  return (
    <select {...attributes}>
      {!options.some(([known]) => known === value) && <option>{value}</option>}
      {options.map(([key, label]) => (
        <option key={key} value={key}>
          {label}
        </option>
      ))}
    </select>
  );
}

// Memoised, so that a key that is typed renders one row of a thousand.
export const GridLine = memo(function GridLine(props: GridLineProps): ReactNode {
  const { index, code, errors, warnings } = props;
  const remarks = errors ?? warnings;
  return (
    <>
      <tr>
        <th scope="row">
          <span className="quiet">{index + 1}</span> <code>{code}</code>
        </th>
        {COLUMN_NAMES.map((column) => (
          <td key={column}>
            <CellInput {...props} column={column} />
          </td>
        ))}
      </tr>
      {remarks && (
        <tr>
          <td colSpan={COLUMN_NAMES.length + 1}>
            <p id={`errors-of-${index}`} className={errors ? 'field-error' : 'field-hint'}>
              {Object.entries(remarks)
                .map(
                  ([column, message]) =>
                    `${t('cell', { number: index + 1, column: COLUMNS[column as Column] })}. ${message}`,
                )
                .join(' ')}
            </p>
          </td>
        </tr>
      )}
    </>
  );
});
