import type { ReactNode } from 'react';
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { t } from '../messages/common';
import { Button } from './button';

interface DialogProps {
  title: string;
  /** Without it, the user cannot dismiss the dialog. */
  onClose?: () => void;
  isWide?: boolean;
  children: ReactNode;
}

/** Is open for as long as it is rendered. A click beside it does not close it, since that would lose what was typed. */
export function Dialog({ title, onClose, isWide, children }: DialogProps): ReactNode {
  return (
    <ModalOverlay className="backdrop" isOpen isKeyboardDismissDisabled={!onClose} onOpenChange={onClose}>
      <Modal className={isWide ? 'dialog wide' : 'dialog'}>
        <AriaDialog>
          <Heading slot="title">{title}</Heading>
          {children}
          {onClose && (
            <Button look="quiet" slot="close" aria-label={t('close')} data-corner>
              ✕
            </Button>
          )}
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}
