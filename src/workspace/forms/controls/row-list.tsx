import {
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { MenuButton } from '../../components/menu';
import { type ControlProps, type Problem, problemsAt } from '../control';
import { type Field, initialValues, isBlank, labelOf, type Values } from '../fields';
import { INPUTS } from '../keyboard';
import { t } from '../messages';
import { Errors } from './labelled';

/** The first column is the main one. A column's `width` is its share of the row. */
export type Columns = Record<
  string,
  Field & {
    /** A new row takes the value of the row above it. Such a value alone does not make a row. */
    repeats?: boolean;
    /** Columns that are derived from this one, and are made blank when it changes. */
    clears?: string[];
    /** A rare column that may be the remedy for an error in another. */
    isShownOnError?: boolean;
    /** What is shown in its place, in a row that it does not apply to. */
    otherwise?: (row: Values) => string | undefined;
  }
>;

const DEFAULT_WIDTH = 4;
const DEEPEST = 20;

export const isBlankRow = (columns: Columns, row: Values): boolean =>
  Object.entries(columns).every(([name, column]) => column.repeats === true || isBlank(column, row[name]));

function blankRowAfter(columns: Columns, previous: Values | undefined): Values {
  const repeated = Object.keys(columns).filter((name) => previous && columns[name]?.repeats);
  return {
    ...initialValues(columns),
    ...Object.fromEntries(repeated.map((name) => [name, previous?.[name]])),
  };
}

const blanksOf = (columns: Columns, names: string[] = []): Values =>
  Object.fromEntries(names.map((name) => [name, columns[name]?.control.blank]));

/** An error about the row as a whole, or about a field that has no column, is shown in the main column. */
function errorsByColumn(names: string[], errors: Problem[]): Problem[][] {
  const unplaced = errors.filter(({ path: [name = ''] }) => !names.includes(name));
  return names.map((name, index) => [...problemsAt(errors, name), ...(index === 0 ? unplaced : [])]);
}

interface RowListProps extends ControlProps<Values[]> {
  columns: Columns;
  depthColumn?: string;
}

export function RowList(props: RowListProps): ReactNode {
  const { label, value, errors, columns, depthColumn } = props;
  const [showsAllColumns, setShowsAllColumns] = useState(false);
  const list = useRef<HTMLFieldSetElement>(null);
  const toFocus = useRef<number | null>(null);
  useLayoutEffect(() => {
    if (toFocus.current === null) return;
    const input = list.current?.querySelectorAll(':scope > .row')[toFocus.current]?.querySelector(INPUTS);
    toFocus.current = null;
    // A menu that closes gives the focus back to its button first.
    requestAnimationFrame(() => (input as HTMLElement | undefined)?.focus());
  });

  const last = value.at(-1);
  const shownRows = last && isBlankRow(columns, last) ? value : [...value, blankRowAfter(columns, last)];
  const shownColumns = Object.entries(columns).filter(
    ([name, column]) =>
      !column.isRare ||
      showsAllColumns ||
      value.some((row) => !isBlank(column, row[name])) ||
      errors.some(({ path }) => path[1] === name || column.isShownOnError),
  );
  const hasHeadings = shownColumns.length > 1;
  const gridTemplateColumns = `${shownColumns.map(([, { width }]) => `minmax(0, ${width ?? DEFAULT_WIDTH}fr)`).join(' ')} 1.75rem`;

  const change = (index: number, changes: Values): void => {
    const changed = shownRows.with(index, { ...shownRows[index], ...changes });
    // The blank row at the end is kept only if it was the one that changed, so that it goes on repeating the row above.
    props.onChange(index === changed.length - 1 ? changed : changed.slice(0, -1));
  };
  const rearrange = (changed: Values[], focused: number): void => {
    toFocus.current = focused;
    props.onChange(changed);
  };
  const move = (from: number, to: number): void => {
    if (to >= 0 && Math.max(from, to) < shownRows.length - 1)
      rearrange(value.toSpliced(from, 1).toSpliced(to, 0, value[from] as Values), to);
  };
  const depthOf = (row: Values): number => (depthColumn ? Number(row[depthColumn]) || 0 : 0);
  const nest = (index: number, steps: number): void => {
    const depth = Math.min(DEEPEST, Math.max(0, depthOf(shownRows[index] as Values) + steps));
    if (depthColumn) change(index, { [depthColumn]: String(depth) });
  };
  const onKeyDown = (event: KeyboardEvent, index: number): void => {
    const isInOwnRow = (event.target as HTMLElement).closest('.row') === event.currentTarget;
    if (!event.altKey || !event.shiftKey || !event.key.startsWith('Arrow') || !isInOwnRow) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.key === 'ArrowUp' || event.key === 'ArrowDown')
      move(index, index + (event.key === 'ArrowUp' ? -1 : 1));
    else nest(index, event.key === 'ArrowLeft' ? -1 : 1);
  };

  return (
    <fieldset
      ref={list}
      className={hasHeadings ? 'field rows with-headings' : 'field rows'}
      style={{ '--columns': gridTemplateColumns } as CSSProperties}
    >
      <legend className={props.isLabelHidden ? 'unseen' : undefined}>{label}</legend>
      {hasHeadings && (
        <div className="row-headings" aria-hidden>
          {shownColumns.map(([name, column], position) => (
            <span key={name}>{position > 0 && labelOf(name, column)}</span>
          ))}
        </div>
      )}
      {shownRows.map((row, index) => {
        const place = { list: label, number: index + 1 };
        const cellErrors = errorsByColumn(
          shownColumns.map(([name]) => name),
          problemsAt(errors, String(index)),
        );
        return (
          <div
            key={index}
            className="row"
            data-blank={isBlankRow(columns, row) || undefined}
            onKeyDownCapture={(event) => onKeyDown(event, index)}
          >
            {shownColumns.map(([name, column], position) => (
              <div
                key={name}
                data-heading={hasHeadings && position > 0 ? labelOf(name, column) : undefined}
                style={
                  position === 0
                    ? { paddingInlineStart: `${Math.min(depthOf(row), 6) * 1.25}rem` }
                    : undefined
                }
              >
                {(column.appliesTo?.(row) ?? true) ? (
                  <column.control.View
                    label={
                      position === 0
                        ? t('rowLabel', place)
                        : t('cellLabel', { ...place, column: labelOf(name, column) })
                    }
                    isLabelHidden
                    value={row[name]}
                    errors={cellErrors[position] ?? []}
                    onChange={(cell) => change(index, { ...blanksOf(columns, column.clears), [name]: cell })}
                  />
                ) : (
                  column.otherwise?.(row) && <p className="quiet brief fixed-cell">{column.otherwise(row)}</p>
                )}
              </div>
            ))}
            {index < shownRows.length - 1 && (
              <MenuButton
                symbol="⋮"
                label={t('rowActions', { row: t('rowLabel', place) })}
                entries={[
                  index > 0 && {
                    label: t('moveUp'),
                    shortcut: 'Alt ⇧ ↑',
                    onAction: () => move(index, index - 1),
                  },
                  index < shownRows.length - 2 && {
                    label: t('moveDown'),
                    shortcut: 'Alt ⇧ ↓',
                    onAction: () => move(index, index + 1),
                  },
                  depthColumn !== undefined && {
                    label: t('indent'),
                    shortcut: 'Alt ⇧ →',
                    onAction: () => nest(index, 1),
                  },
                  depthOf(row) > 0 && {
                    label: t('outdent'),
                    shortcut: 'Alt ⇧ ←',
                    onAction: () => nest(index, -1),
                  },
                  {
                    label: t('insertAbove'),
                    onAction: () => rearrange(value.toSpliced(index, 0, blankRowAfter(columns, row)), index),
                  },
                  { label: t('remove'), onAction: () => rearrange(value.toSpliced(index, 1), index) },
                  shownColumns.length < Object.keys(columns).length && {
                    label: t('showAllColumns'),
                    onAction: () => setShowsAllColumns(true),
                  },
                ]}
              />
            )}
          </div>
        );
      })}
      <Errors errors={errors.filter(({ path: [index] }) => !(Number(index) < shownRows.length))} />
      {props.hint && <p className="field-hint">{props.hint}</p>}
    </fieldset>
  );
}
