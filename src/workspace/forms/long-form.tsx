import { type ReactNode, useState } from 'react';
import { Button } from '../components/button';
import { Notice } from '../components/notice';
import { notify } from '../components/notifications';
import { type Draft, useDraft } from './drafts';
import type { Values } from './fields';
import { FormFields } from './form-fields';
import type { FormState } from './form-state';
import { moveOnEnter } from './keyboard';
import { t } from './messages';

export interface SaveButton {
  label: string;
  save: (values: Values) => Promise<unknown>;
}

interface LongFormProps extends Omit<Draft, 'values'> {
  form: FormState;
  draftKey: string;
  isRestored: boolean;
  /** Ctrl+Enter presses the first, and Ctrl+Shift+Enter the last. */
  buttons: SaveButton[];
  focused?: string;
}

/** The form of a record: its fields, its draft, and a bar with the buttons and errors that stays on the screen. */
export function LongForm(props: LongFormProps): ReactNode {
  const { form, draftKey, base, version, buttons, focused } = props;
  const { isChanged, isKept } = useDraft(draftKey, form, { base, version });
  const [isRestored, setIsRestored] = useState(props.isRestored);
  if (isRestored && form.isPending) setIsRestored(false);
  const discard = (): void => {
    const typed = form.getValues();
    form.setValues(base);
    form.clearErrors();
    setIsRestored(false);
    notify(t('discarded'), { undo: () => Promise.resolve(form.setValues(typed)) });
  };
  const failure = form.generalErrors.join(' ') || (form.errors.length > 0 && t('notSaved'));
  return (
    <form
      ref={form.element}
      className="long-form"
      noValidate
      onKeyDownCapture={moveOnEnter}
      onSubmit={(event) => {
        event.preventDefault();
        const { submitter } = event.nativeEvent as SubmitEvent;
        form.submit((buttons[Number(submitter?.getAttribute('value'))] as SaveButton).save);
      }}
    >
      {isRestored && isChanged && <Notice>{t('draftRestored')}</Notice>}
      {!isKept && <Notice tone="warning">{t('draftNotKept')}</Notice>}
      <FormFields form={form} focused={focused} />
      <footer className="save-bar">
        {failure && <Notice tone="failure">{failure}</Notice>}
        <div className="actions">
          {buttons.map(({ label }, index) => (
            <Button
              key={label}
              type="submit"
              value={String(index)}
              look={index === 0 ? 'primary' : 'plain'}
              isPending={form.isPending}
            >
              {label}
            </Button>
          ))}
          <kbd>{t('saveShortcut')}</kbd>
          {isChanged && (
            <span className="unsaved">
              <span className="quiet">{t('unsaved')}</span>
              <Button look="quiet" onPress={discard}>
                {t('discard')}
              </Button>
            </span>
          )}
        </div>
      </footer>
    </form>
  );
}
