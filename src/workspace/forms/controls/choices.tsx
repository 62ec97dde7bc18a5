// The controls whose value is chosen. They are the browser's own, which are the quickest by keyboard and on a phone.
import type { ReactNode } from 'react';
import { t } from '../../messages/common';
import type { Control } from '../control';
import { Errors, Labelled } from './labelled';

/** One of the keys of `options`. A stored value that is not among them is offered too, so that it is not lost. */
export const choice = (options: Record<string, string>, { isOptional = false } = {}): Control<string> => ({
  blank: '',
  fromRecord: String,
  toInput: (value) => value || null,
  describe: (value) => options[value] ?? value,
  View: (props) => (
    <Labelled {...props}>
      {(common) => (
        <select {...common} value={props.value} onChange={({ target }) => props.onChange(target.value)}>
          {(isOptional || !props.value) && <option value="" />}
          {props.value && !(props.value in options) && <option>{props.value}</option>}
          {Object.entries(options).map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      )}
    </Labelled>
  ),
});

/** Yes, no, or neither, as a filter needs. */
export const whether = (yes = t('yes'), no = t('no')): Control<string> => ({
  ...choice({ true: yes, false: no }, { isOptional: true }),
  toInput: (value) => value === 'true',
});

interface CheckboxProps {
  label: ReactNode;
  isChecked: boolean;
  isLabelHidden?: boolean;
  onChange: (isChecked: boolean) => void;
}

export const Checkbox = ({ label, isChecked, isLabelHidden, onChange }: CheckboxProps): ReactNode => (
  <label className="checkbox">
    <input type="checkbox" checked={isChecked} onChange={({ target }) => onChange(target.checked)} />
    <span className={isLabelHidden ? 'unseen' : undefined}>{label}</span>
  </label>
);

export const flag: Control<boolean> = {
  blank: false,
  fromRecord: Boolean,
  toInput: (value) => value,
  describe: (value) => (value ? t('yes') : ''),
  View: (props) => (
    <div className="field flag">
      <Checkbox {...props} isChecked={props.value} />
      <Errors errors={props.errors} />
      {props.hint && <p className="field-hint">{props.hint}</p>}
    </div>
  ),
};

/** Any number of the keys of `options`. */
export const choices = (options: Record<string, string>): Control<string[]> => ({
  blank: [],
  fromRecord: (stored) => Object.keys(options).filter((key) => (stored as string[]).includes(key)),
  toInput: (value) => value,
  describe: (value) => value.map((key) => options[key]).join(', '),
  View: (props) => (
    <fieldset className="field" data-invalid={props.errors.length > 0 || undefined}>
      <legend>{props.label}</legend>
      <div className="actions">
        {Object.entries(options).map(([key, label]) => (
          <Checkbox
            key={key}
            label={label}
            isChecked={props.value.includes(key)}
            onChange={(isChecked) =>
              props.onChange(
                Object.keys(options).filter((other) =>
                  other === key ? isChecked : props.value.includes(other),
                ),
              )
            }
          />
        ))}
      </div>
      <Errors errors={props.errors} />
    </fieldset>
  ),
});
