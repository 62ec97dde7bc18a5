import type { ReactNode } from 'react';
import { Button } from '../components/button';
import { Notice } from '../components/notice';
import { t } from '../messages/common';
import { type Fields, inputOf, type Values } from './fields';
import { FormFields } from './form-fields';
import { type FormOptions, useFormState } from './form-state';

export interface ShortFormProps<Input> extends FormOptions {
  fields: Fields & Record<keyof Input, unknown>;
  submitLabel: string;
  /** Gets the fields that are not blank, converted for the API, and the form's own values. */
  onSubmit: (input: Input, values: Values) => Promise<unknown>;
  onCancel?: () => void;
  /** The field that has the focus when it appears. By default the first, and with null none. */
  focused?: string | null;
  /** Shown between the fields and the buttons. */
  children?: ReactNode;
}

/** A form of a few fields, such as one in a dialog. Enter submits it. It keeps no draft, so it may hold a password. */
export function ShortForm<Input>({
  fields,
  submitLabel,
  onSubmit,
  onCancel,
  focused = Object.keys(fields)[0],
  children,
  ...options
}: ShortFormProps<Input>): ReactNode {
  const form = useFormState(fields, options);
  return (
    <form
      ref={form.element}
      className="short-form"
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        // React would pass the event on to a form that this one's dialog was opened from.
        event.stopPropagation();
        form.submit((values) => onSubmit(inputOf(fields, values) as Input, values));
      }}
    >
      <FormFields form={form} focused={focused ?? undefined} />
      {children}
      {form.generalErrors.length > 0 && <Notice tone="failure">{form.generalErrors.join(' ')}</Notice>}
      <div className="actions">
        <Button look="primary" type="submit" isPending={form.isPending}>
          {submitLabel}
        </Button>
        {onCancel && <Button onPress={onCancel}>{t('cancel')}</Button>}
      </div>
    </form>
  );
}
