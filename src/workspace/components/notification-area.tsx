import { type ReactNode, useEffect, useState, useSyncExternalStore } from 'react';
import { Link } from 'react-aria-components';
import { t } from '../messages/common';
import { ActionButton, Button } from './button';
import { dismiss, type Notification, notifications, notify } from './notifications';

const SHOWN_MS = 12_000;

function Toast({ id, message, tone, undo, offer, link }: Notification): ReactNode {
  const [isAttended, setIsAttended] = useState(false);
  useEffect(() => {
    if (tone || isAttended) return;
    const timer = setTimeout(() => dismiss(id), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [id, tone, isAttended]);
  return (
    <div
      className={`toast ${tone ?? ''}`}
      onPointerEnter={() => setIsAttended(true)}
      onPointerLeave={() => setIsAttended(false)}
      onFocus={() => setIsAttended(true)}
      onBlur={() => setIsAttended(false)}
    >
      <p role={tone === 'failure' ? 'alert' : undefined}>{message}</p>
      {link && (
        <Link href={link.href} onPress={() => dismiss(id)}>
          {link.label}
        </Link>
      )}
      {offer && (
        <ActionButton action={() => offer.action().then(() => dismiss(id))}>{offer.label}</ActionButton>
      )}
      {undo && (
        <ActionButton
          action={async () => {
            await undo();
            dismiss(id);
            notify(t('undone'));
          }}
        >
          {t('undo')}
        </ActionButton>
      )}
      <Button look="quiet" aria-label={t('close')} onPress={() => dismiss(id)}>
        ✕
      </Button>
    </div>
  );
}

export function NotificationArea(): ReactNode {
  const shown = useSyncExternalStore(notifications.subscribe, notifications.get);
  return (
    // The attribute keeps the area usable while a dialog is open.
    <section className="toasts" aria-label={t('notifications')} aria-live="polite" data-react-aria-top-layer>
      {shown.map((notification) => (
        <Toast key={notification.id} {...notification} />
      ))}
    </section>
  );
}
