// Ordered lists. A list always ends in a blank row, which becomes a real one when something is typed into it.
import type { Control } from '../control';
import {
  applicable,
  type Field,
  inputOf,
  isBlank,
  problemsOfRow,
  tidied,
  type Values,
  valuesOfInput,
  valuesOfRecord,
} from '../fields';
import { type Columns, isBlankRow, RowList } from './row-list';

export interface RowOptions {
  /** Changes the input of each row, for a list whose columns are not simply the fields of its input. */
  toInput?: (input: Values, row: Values) => unknown;
  /** The column that holds a row's depth, in a list whose rows nest. */
  depthColumn?: string;
}

/** A list of objects, with a column for each of their fields. */
export function rows(
  columns: Columns,
  { toInput = (input) => input, depthColumn }: RowOptions = {},
): Control<Values[]> {
  const filled = (list: Values[]): Values[] => list.filter((row) => !isBlankRow(columns, row));
  return {
    blank: [],
    fromRecord: (stored) => (stored as object[]).map((row) => valuesOfRecord(columns, row)),
    fromInput: (given) => (given as object[]).map((row) => valuesOfInput(columns, row)),
    toInput: (list) => list.map((row) => toInput(inputOf(columns, row), row)),
    tidy: (list) => filled(list).map((row) => tidied(columns, row)),
    check: (list) => list.flatMap((row, index) => problemsOfRow(columns, row, index)),
    describe: (list) =>
      filled(list)
        .map((row) =>
          applicable(columns, row)
            .filter(([name, column]) => !(column.isRare && isBlank(column, row[name])))
            .map(([name, { control }]) => control.describe(row[name]))
            .filter(Boolean)
            .join(' · '),
        )
        .join('\n'),
    View: (props) => <RowList {...props} columns={columns} depthColumn={depthColumn} />,
  };
}

/** A list of single values, such as places. `read` finds the value in a stored element that is an object. */
export function listOf(control: Control, read: Field['read'] = (stored) => stored): Control<Values[]> {
  const columns = { value: { control, read } };
  return {
    ...rows(columns, { toInput: (input) => input.value }),
    fromInput: (given) => (given as unknown[]).map((value) => valuesOfInput(columns, { value })),
  };
}
