import { useLocation } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { Link } from 'react-aria-components';
import { mutate } from '../../api/client';
import { useApiQuery } from '../../api/queries';
import { WORKSPACE_PATH } from '../../browser/addresses';
import { Notice } from '../../components/notice';
import { Page } from '../../components/page';
import { line, required } from '../../forms/controls/text';
import { ShortForm } from '../../forms/short-form';
import { graphql, type Schema } from '../../schema/graphql';
import { accountFields } from '../../session/account-fields';
import { SESSION } from '../../session/session';
import { t } from './messages';

const SET_UP = graphql(`
  mutation SetUpCatalogue($input: CatalogueSetUpInput!) {
    catalogueSetUp(input: $input) {
      __typename
    }
  }
`);

export default function Setup(): ReactNode {
  const { hash: secret } = useLocation();
  const needsSetup = useApiQuery(SESSION, {}, { session: 'optional' }).data?.catalogue.needsSetup;
  const { name, email, newPassword: password } = accountFields;
  return (
    <Page title={t('setupTitle')} below={needsSetup && t('setupHelp')} isNarrow>
      {!needsSetup ? (
        <Notice action={<Link href="/">{t('signIn')}</Link>}>{t('isSetUp')}</Notice>
      ) : !secret ? (
        <Notice tone="warning">{t('cutLink')}</Notice>
      ) : (
        <ShortForm<Omit<Schema<'CatalogueSetUpInput'>, 'secret'>>
          fields={{
            catalogueName: { control: required(line), label: t('catalogueName') },
            name,
            email,
            password,
          }}
          submitLabel={t('setUp')}
          onSubmit={async (input) => {
            await mutate(SET_UP, { input: { ...input, secret } }, { session: 'optional' });
            location.replace(`${WORKSPACE_PATH}/`);
          }}
        />
      )}
    </Page>
  );
}
