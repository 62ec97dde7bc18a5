import type { ReactNode } from 'react';

/** An error or a warning. `path` leads from the value that is shown to the place of the problem, such as `2.name`. */
export interface Problem {
  path: string[];
  message: string;
}

/** The problems at or under one step of their path, with that step removed. */
export const problemsAt = (problems: Problem[], step: string): Problem[] =>
  problems
    .filter(({ path }) => path[0] === step)
    .map(({ path, message }) => ({ path: path.slice(1), message }));

export interface ControlProps<Value> {
  label: string;
  hint?: string;
  value: Value;
  errors: Problem[];
  /** In a row of a list, the heading of the column stands for the label. */
  isLabelHidden?: boolean;
  autoFocus?: boolean;
  // A method, so that the compiler lets one form hold controls of different values.
  onChange(value: Value): void;
}

/**
 * How one sort of value is edited. `Value` is what the form holds while the user types. It is plain JSON, so that it
 * can be kept as a draft.
 *
 *     record ── fromRecord ──► Value ── toInput ──► input of a mutation
 */
export interface Control<Value = unknown> {
  blank: Value;
  /** Converts a field of a record, as a query gives it. It is not called for null. */
  fromRecord(stored: unknown): Value;
  /** Converts a field of an input, such as a book that another catalogue describes. By default, as `fromRecord`. */
  fromInput?(given: unknown): Value;
  toInput(value: Value): unknown;
  /** `toInput` gives several fields of the input, as an object, and not the value of one. */
  spreads?: boolean;
  /** The value in words, to compare two versions by. It is empty for a blank value. */
  describe(value: Value): string;
  /** Drops what is blank before a save, so that the rows of a list are numbered as the server will number them. */
  tidy?(value: Value): Value;
  /** What keeps the value from being sent at all. Every other rule is the server's. */
  check?(value: Value): Problem[];
  View(props: ControlProps<Value>): ReactNode;
}
