import type { ReactNode } from 'react';
import { Notice } from '../components/notice';
import { Page } from '../components/page';
import { t } from './messages';
import type { Catalogue } from './session';
import { SignInForm } from './sign-in-form';

/** Stands in for whichever screen was asked for, which appears once the user has signed in. */
export function SignInPage({ catalogue }: { catalogue: Catalogue }): ReactNode {
  return (
    <Page title={t('signInTo', { name: catalogue.name })} isNarrow>
      {catalogue.needsSetup ? <Notice>{t('needsSetup')}</Notice> : <SignInForm isDemo={catalogue.isDemo} />}
    </Page>
  );
}
