import { type ReactNode, useState } from 'react';
import { Button } from '../components/button';
import { Dialog } from '../components/dialog';
import { t as common } from '../messages/common';
import { type Field, type Fields, labelOf, type Values } from './fields';
import { t } from './messages';

export interface Conflict {
  /** The fields that both editors changed, each in another way. */
  names: string[];
  mine: Values;
  theirs: Values;
  otherEditor?: string;
  /** Takes the values to save, or null if the user goes back to the form. */
  resolve: (values: Values | null) => void;
}

export function ConflictDialog({ fields, conflict }: { fields: Fields; conflict: Conflict }): ReactNode {
  const { names, mine, theirs, otherEditor, resolve } = conflict;
  const [chosen, setChosen] = useState(mine);
  const sides = [
    { label: t('yours'), values: mine },
    { label: otherEditor ? t('theirs', { name: otherEditor }) : t('theirsAnonymous'), values: theirs },
  ];
  return (
    <Dialog title={t('conflictTitle')} isWide onClose={() => resolve(null)}>
      <p>{t('conflictHelp')}</p>
      {names.map((name) => {
        const field = fields[name] as Field;
        return (
          <fieldset key={name} className="sides">
            <legend>{labelOf(name, field)}</legend>
            {sides.map(({ label, values }) => (
              <label key={label}>
                <input
                  type="radio"
                  name={name}
                  checked={chosen[name] === values[name]}
                  onChange={() => setChosen({ ...chosen, [name]: values[name] })}
                />
                <span className="quiet">{label}</span>
                <bdi>{field.control.describe(values[name]) || common('empty')}</bdi>
              </label>
            ))}
          </fieldset>
        );
      })}
      <div className="actions">
        <Button look="primary" onPress={() => resolve(chosen)}>
          {t('saveChoices')}
        </Button>
        <Button onPress={() => resolve(null)}>{common('cancel')}</Button>
      </div>
    </Dialog>
  );
}
