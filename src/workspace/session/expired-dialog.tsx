import type { ReactNode } from 'react';
import { resumeRequests, useHasSessionExpired } from '../api/expired-session';
import { Dialog } from '../components/dialog';
import { t } from './messages';
import { useSession } from './session';
import { SignInForm } from './sign-in-form';

export function ExpiredDialog(): ReactNode {
  const { catalogue, user } = useSession();
  if (!useHasSessionExpired()) return null;
  return (
    <Dialog title={t('expired')}>
      <p>{t('expiredHelp')}</p>
      <SignInForm
        isDemo={catalogue.isDemo}
        knownEmail={user.email}
        // What one user began must not be saved in the name of another.
        onSignedIn={(userId) => (userId === user.id ? resumeRequests() : location.reload())}
      />
    </Dialog>
  );
}
