import type { ReactNode } from 'react';
import { Link } from 'react-aria-components';
import { messageOf } from '../api/failures';
import { Button } from '../components/button';
import { Notice } from '../components/notice';
import { Page } from '../components/page';
import { t } from './messages';

export const NotFound = (): ReactNode => (
  <Page title={t('notFound')} isNarrow>
    <Link href="/">{t('home')}</Link>
  </Page>
);

export const NotForRole = (): ReactNode => (
  <Page title={t('notForRole')} isNarrow>
    <p>
      {t('askAdmin')} <Link href="/">{t('home')}</Link>
    </p>
  </Page>
);

export const Broken = ({ error }: { error: unknown }): ReactNode => (
  <Page title={t('broken')} isNarrow>
    <Notice tone="failure" action={<Button onPress={() => location.reload()}>{t('reload')}</Button>}>
      {messageOf(error)}
    </Notice>
  </Page>
);
