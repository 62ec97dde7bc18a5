// The controls whose value is typed: lines, paragraphs and numbers.
import type { InputHTMLAttributes } from 'react';
import type { Control } from '../control';
import { t } from '../messages';
import { Labelled } from './labelled';

export const text = {
  blank: '',
  fromRecord: String,
  toInput: (value: string): string | null => (value.trim() ? value : null),
  describe: (value: string): string => value.trim(),
};

export const lineWith = (attributes: InputHTMLAttributes<HTMLInputElement>): Control<string> => ({
  ...text,
  View: (props) => (
    <Labelled {...props}>
      {(common) => (
        <input
          dir="auto"
          autoComplete="off"
          {...common}
          {...attributes}
          value={props.value}
          onChange={({ target }) => props.onChange(target.value)}
        />
      )}
    </Labelled>
  ),
});

export const line = lineWith({});

/** A calendar day, such as `2020-03-05`. */
export const day = lineWith({ type: 'date' });

export const prose: Control<string> = {
  ...text,
  View: (props) => (
    <Labelled {...props}>
      {(common) => (
        <textarea
          dir="auto"
          rows={props.isLabelHidden ? 1 : 2}
          {...common}
          value={props.value}
          onChange={({ target }) => props.onChange(target.value)}
        />
      )}
    </Labelled>
  ),
};

const numberLike = (pattern: RegExp, message: string): Control<string> => ({
  ...lineWith({ inputMode: 'decimal' }),
  toInput: (value) => (value.trim() ? Number(value.replace(',', '.')) : null),
  check: (value) => (!value.trim() || pattern.test(value.trim()) ? [] : [{ path: [], message }]),
});

export const count = numberLike(/^\d{1,9}$/, t('notAWholeNumber'));
export const decimal = numberLike(/^-?\d{1,15}([.,]\d+)?$/, t('notANumber'));

/** For a field without which the input would not be valid GraphQL. */
export const required = <Value,>(control: Control<Value>): Control<Value> => ({
  ...control,
  check: (value) =>
    control.describe(value) ? (control.check?.(value) ?? []) : [{ path: [], message: t('needed') }],
});
