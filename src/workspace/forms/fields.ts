// A form is declared as an object with an entry for each field of a mutation's input. These functions convert
// between a record, the form's values and the input. A row of a list is declared and converted in the same way.
import { fieldLabel } from '../messages/fields';
import type { Control, Problem } from './control';

export type Values = Record<string, unknown>;

export interface Field<Subject = never> {
  control: Control;
  /** By default, the label of its name in messages/fields.ts. */
  label?: string;
  hint?: string;
  /** Finds the field in the record, if it is not there under the name that the input has for it. */
  read?(record: Subject): unknown;
  /** The value in a new record. By default it is blank. */
  initial?: unknown;
  /** Its share of a line, out of 12. By default it has the whole line. */
  width?: number;
  /** Fields with the same section are shown together, under that heading. */
  section?: string;
  /** A rare field is one click away, unless it has a value or an error. */
  isRare?: boolean | ((values: Values) => boolean);
  /** A field that does not apply is neither shown nor sent. */
  appliesTo?(values: Values): boolean;
}

export type Fields = Record<string, Field>;

/** The form of an input. It does not compile if it lacks a field, or has no way to read one from the record. */
export type FieldsOf<Input, Subject> = {
  [Name in keyof Input]-?: Name extends keyof Subject
    ? Field<Subject>
    : Field<Subject> & Required<Pick<Field<Subject>, 'read'>>;
};

export const labelOf = (name: string, field: Field): string => field.label ?? fieldLabel(name);

export const isSame = (one: unknown, other: unknown): boolean =>
  JSON.stringify(one) === JSON.stringify(other);

export const isBlank = ({ control, initial }: Field, value: unknown): boolean =>
  control.describe(value) === '' || isSame(value, initial);

const mapFields = (fields: Fields, convert: (field: Field, name: string) => unknown): Values =>
  Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, convert(field, name)]));

export const initialValues = (fields: Fields): Values =>
  mapFields(fields, ({ control, initial }) => initial ?? control.blank);

export const valuesOfRecord = (fields: Fields, record: object): Values =>
  mapFields(fields, (field, name) => {
    const stored = field.read ? field.read(record as never) : (record as Values)[name];
    return stored === null || stored === undefined ? field.control.blank : field.control.fromRecord(stored);
  });

export const valuesOfInput = (fields: Fields, input: object): Values =>
  mapFields(fields, ({ control, initial }, name) => {
    const given = control.spreads ? input : (input as Values)[name];
    if (given === null || given === undefined) return initial ?? control.blank;
    return control.fromInput ? control.fromInput(given) : control.fromRecord(given);
  });

export const tidied = (fields: Fields, values: Values): Values =>
  mapFields(fields, ({ control }, name) => (control.tidy ? control.tidy(values[name]) : values[name]));

export const applicable = (fields: Fields, values: Values): [string, Field][] =>
  Object.entries(fields).filter(([, field]) => field.appliesTo?.(values) ?? true);

export const problemsOf = (fields: Fields, values: Values): Problem[] =>
  applicable(fields, values).flatMap(([name, { control }]) =>
    (control.check?.(values[name]) ?? []).map(({ path, message }) => ({ path: [name, ...path], message })),
  );

/** Those of one row of a list, with paths that start at the list. */
export const problemsOfRow = (fields: Fields, row: Values, index: number): Problem[] =>
  problemsOf(fields, row).map(({ path, message }) => ({ path: [String(index), ...path], message }));

/** With `base`, the input has the fields that differ from it, for an update. Without, it has those that are not blank. */
export function inputOf(fields: Fields, values: Values, base?: Values): Values {
  const input: Values = {};
  for (const [name, { control }] of applicable(fields, values)) {
    if (isSame(values[name], base ? base[name] : control.blank)) continue;
    const converted = control.toInput(values[name]);
    Object.assign(input, control.spreads ? converted : { [name]: converted });
  }
  return input;
}

/** The names of the fields that differ between two sets of values. */
export const changedNames = (one: Values, other: Values): string[] =>
  Object.keys(one).filter((name) => !isSame(one[name], other[name]));

/** The values of `latest`, with the changes that led from `base` to `edited`. */
export const withChanges = (latest: Values, base: Values, edited: Values): Values => ({
  ...latest,
  ...Object.fromEntries(changedNames(edited, base).map((name) => [name, edited[name]])),
});
