import { type ReactNode, useState } from 'react';
import { Button, type Look } from '../components/button';
import { Dialog } from '../components/dialog';
import { ShortForm, type ShortFormProps } from './short-form';

interface FormButtonProps<Input> extends ShortFormProps<Input> {
  label: string;
  look?: Look;
  /** Of the dialog. It also tells the button from others with the same label, if it starts with the label. */
  title: string;
  help?: string;
}

/** A button that opens a short form in a dialog. The dialog closes when the form has been sent. */
export function FormButton<Input>({ label, look, title, help, ...form }: FormButtonProps<Input>): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  const close = (): void => setIsOpen(false);
  return (
    <>
      <Button
        look={look}
        aria-label={title.startsWith(label) ? title : undefined}
        onPress={() => setIsOpen(true)}
      >
        {label}
      </Button>
      {isOpen && (
        <Dialog title={title} onClose={close}>
          {help && <p>{help}</p>}
          <ShortForm
            {...form}
            onSubmit={(...given) => form.onSubmit(...given).then(close)}
            onCancel={close}
          />
        </Dialog>
      )}
    </>
  );
}
