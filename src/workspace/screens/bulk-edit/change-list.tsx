import type { ReactNode } from 'react';
import { Button } from '../../components/button';
import { type Control, type ControlProps, problemsAt } from '../../forms/control';
import { Errors } from '../../forms/controls/labelled';
import { initialValues, problemsOfRow, tidied, type Values } from '../../forms/fields';
import { FieldView } from '../../forms/form-fields';
import { t as common } from '../../messages/common';
import { fieldsOfChange, inputOfChange } from './actions';
import { t } from './messages';

/** A change with these values, and its other fields blank. */
export const changeWith = (chosen: Values): Values => ({
  ...initialValues(fieldsOfChange(chosen)),
  ...chosen,
});

function withValue(change: Values, name: string, value: unknown): Values {
  // Another action asks for other things, and another field takes another sort of value.
  if (name === 'action') return changeWith({ action: value });
  const changed = { ...change, [name]: value };
  return name === 'field'
    ? { ...changed, value: changeWith({ action: change.action, field: value }).value }
    : changed;
}

function ChangeList(props: ControlProps<Values[]>): ReactNode {
  const { value: changes, errors } = props;
  return (
    <div className="stack">
      {changes.map((change, index) => {
        const [fields, problems, number] = [
          fieldsOfChange(change),
          problemsAt(errors, String(index)),
          index + 1,
        ];
        return (
          <div key={index} className="panel stack" role="group" aria-label={t('change', { number })}>
            <div className="form-grid">
              {Object.entries(fields).map(([name, field]) => (
                <FieldView
                  key={name}
                  name={name}
                  field={field}
                  value={change[name]}
                  errors={problemsAt(problems, name)}
                  onChange={(value) => props.onChange(changes.with(index, withValue(change, name, value)))}
                />
              ))}
            </div>
            <Errors errors={problems.filter(({ path: [name = ''] }) => !(name in fields))} />
            {changes.length > 1 && (
              <Button
                look="quiet"
                aria-label={t('removeChange', { number })}
                onPress={() => props.onChange(changes.toSpliced(index, 1))}
              >
                {common('remove')}
              </Button>
            )}
          </div>
        );
      })}
      <Errors errors={errors.filter(({ path }) => path.length === 0)} />
      <Button onPress={() => props.onChange([...changes, changeWith({})])}>{t('addChange')}</Button>
    </div>
  );
}

export const changeList: Control<Values[]> = {
  blank: [],
  fromRecord: (stored) => stored as Values[],
  toInput: (changes) => changes.map(inputOfChange),
  describe: (changes) => changes.map(({ action }) => String(action)).join(),
  tidy: (changes) =>
    changes
      .filter(({ action }, index) => action || index === 0)
      .map((change) => tidied(fieldsOfChange(change), change)),
  check: (changes) =>
    changes.flatMap((change, index) => problemsOfRow(fieldsOfChange(change), change, index)),
  View: ChangeList,
};
