import { type ClipboardEvent, type KeyboardEvent, type ReactNode, useCallback, useRef } from 'react';
import { LONGEST_LIST } from '../../../values/fields/limits';
import { pastedCells } from '../../../values/pasted-cells';
import { Button } from '../../components/button';
import { type Cell, filledDown, withPasted } from './editing';
import { GridLine } from './grid-row';
import { t } from './messages';
import {
  type Column,
  COLUMN_NAMES,
  COLUMNS,
  type Grid,
  type GridRow,
  isFilled,
  type RowErrors,
} from './rows';
import { notify, notifyFailure } from '../../components/notifications';
import { formatList } from '../../messages/format';
import { t as common } from '../../messages/common';
import type { UndoableRows } from './undoable-rows';

const ROWS_ADDED = 10;

interface GridTableProps extends UndoableRows {
  grid: Grid;
  warnings: Map<number, RowErrors>;
  codes: Map<number, string | null>;
  errors: Map<number, RowErrors>;
}

const cellOf = ({ target }: { target: EventTarget }): Cell => {
  const { index, column } = (target as HTMLElement).dataset;
  return { index: Number(index), column: column as Column };
};

export function GridTable({
  grid,
  rows,
  change,
  undo,
  redo,
  codes,
  errors,
  warnings,
}: GridTableProps): ReactNode {
  const table = useRef<HTMLTableElement>(null);
  const current = useRef<Cell>({ index: 0, column: 'title' });
  const last = rows.at(-1);
  // The blank row at the end becomes a real one when something is typed into it.
  const shown =
    (last && !isFilled(last)) || rows.length >= LONGEST_LIST ? rows : [...rows, { level: last?.level }];

  const focus = ({ index, column }: Cell): void =>
    table.current?.querySelector<HTMLElement>(`[data-index="${index}"][data-column="${column}"]`)?.focus();
  const onChange = useCallback(
    (index: number, column: Column, text: string) =>
      change(
        (all) => all.toSpliced(index, 1, { ...(all[index] ?? { level: all.at(-1)?.level }), [column]: text }),
        `${index} ${column}`,
      ),
    [change],
  );
  const replaceRows = (changed: GridRow[]): void => {
    change(() => changed.slice(0, LONGEST_LIST));
    focus(current.current);
  };
  const fillDown = (isCounting: boolean): void => replaceRows(filledDown(rows, current.current, isCounting));

  const onPaste = (event: ClipboardEvent): void => {
    const [at, cells] = [current.current, pastedCells(event.clipboardData.getData('text/plain'))];
    // Paragraphs that are pasted into a description are one text.
    const isOneText =
      cells.every((line) => line.length === 1) && (cells.length === 1 || at.column === 'description');
    if (isOneText && !(event.target as HTMLElement).matches('select')) return;
    event.preventDefault();
    try {
      const pasted = withPasted(rows, at, cells, grid);
      replaceRows(pasted.rows);
      if (pasted.leftOut.length > 0)
        notify(t('leftOut', { headings: formatList(pasted.leftOut) }), { tone: 'warning' });
    } catch (error) {
      notifyFailure(error);
    }
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, ctrlKey, metaKey, shiftKey, nativeEvent } = event;
    const [{ index, column }, isCommand] = [cellOf(event), ctrlKey || metaKey];
    const hasArrows = (event.target as HTMLElement).matches('input');
    if (nativeEvent.isComposing) return;
    if (isCommand && key.toLowerCase() === 'd') fillDown(shiftKey);
    else if (isCommand && /^[yz]$/i.test(key)) (shiftKey || key === 'y' ? redo : undo)?.();
    else if ((key === 'Enter' && !isCommand && !shiftKey) || (key === 'ArrowDown' && hasArrows))
      focus({ index: index + 1, column });
    else if (key === 'ArrowUp' && hasArrows) focus({ index: index - 1, column });
    else if (key === 'Enter' && isCommand) table.current?.closest('form')?.requestSubmit();
    else if (key !== 'Enter' || !hasArrows) return;
    event.preventDefault();
  };

  return (
    <>
      <div className="actions">
        <Button onPress={() => fillDown(false)}>
          {t('fillDown')} <kbd aria-hidden>Ctrl D</kbd>
        </Button>
        <Button onPress={() => fillDown(true)}>{t('countDown')}</Button>
        <Button
          onPress={() =>
            replaceRows([...rows, ...Array.from({ length: ROWS_ADDED }, () => ({ level: last?.level }))])
          }
        >
          {t('addRows')}
        </Button>
        <Button onPress={() => replaceRows(rows.toSpliced(current.current.index, 0, {}))}>
          {t('insertRow')}
        </Button>
        <Button onPress={() => replaceRows(rows.toSpliced(current.current.index, 1))}>
          {t('removeRow')}
        </Button>
        <Button isDisabled={!undo} onPress={undo}>
          {common('undo')} <kbd aria-hidden>Ctrl Z</kbd>
        </Button>
        <Button isDisabled={!redo} onPress={redo}>
          {t('redo')}
        </Button>
        <Button look="quiet" onPress={() => replaceRows([])}>
          {t('clear')}
        </Button>
      </div>
      <div className="table-frame unit-grid" onPaste={onPaste}>
        <table
          ref={table}
          aria-label={t('grid')}
          onFocus={(event) => (current.current = cellOf(event))}
          onKeyDown={onKeyDown}
        >
          <thead>
            <tr>
              <th scope="col">{t('willBe')}</th>
              {COLUMN_NAMES.map((column) => (
                <th key={column} scope="col">
                  {COLUMNS[column]}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((row, index) => (
              <GridLine
                key={index}
                {...{ index, row, grid, onChange }}
                code={codes.get(index)}
                errors={errors.get(index)}
                warnings={warnings.get(index)}
              />
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
