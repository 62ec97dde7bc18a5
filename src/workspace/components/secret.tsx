import type { ReactNode } from 'react';
import { t } from '../messages/common';
import { ActionButton } from './button';
import { Dialog } from './dialog';
import { notify } from './notifications';

/** A text to be copied elsewhere. A click selects all of it, since a page that is served without HTTPS cannot copy. */
export const Secret = ({ text }: { text: string }): ReactNode => (
  <div className="stack">
    <pre className="panel secret">{text}</pre>
    {isSecureContext && (
      <ActionButton action={() => navigator.clipboard.writeText(text).then(() => notify(t('copied')))}>
        {t('copy')}
      </ActionButton>
    )}
  </div>
);

export interface Shown {
  title: string;
  help: string;
  text: string;
}

/** For what the server shows only once, such as a token. */
export const SecretDialog = ({ title, help, text, onClose }: Shown & { onClose: () => void }): ReactNode => (
  <Dialog title={title} onClose={onClose}>
    <p>{help}</p>
    <Secret text={text} />
  </Dialog>
);
