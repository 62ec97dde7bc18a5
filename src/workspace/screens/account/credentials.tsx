import type { ReactNode } from 'react';
import { mutate } from '../../api/client';
import { useApiList } from '../../api/queries';
import { ActionButton } from '../../components/button';
import { Entry } from '../../components/entry';
import { PagedList } from '../../components/loading';
import { notify } from '../../components/notifications';
import type { Shown } from '../../components/secret';
import { day, line, required } from '../../forms/controls/text';
import { FormButton } from '../../forms/form-button';
import { dotted, formatTime } from '../../messages/format';
import { graphql, type Schema } from '../../schema/graphql';
import { t } from './messages';

const CREDENTIALS = graphql(`
  query OwnCredentials($credentialType: CredentialType!, $after: String) {
    viewer {
      credentials(filter: { credentialType: $credentialType }, first: 20, after: $after) {
        nodes {
          id
          name
          createdAt
          expiresAt
          lastUsedAt
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

const REVOKE = graphql(`
  mutation RevokeCredential($id: ID!) {
    credentialRevoke(id: $id) {
      __typename
    }
  }
`);

const CREATE_TOKEN = graphql(`
  mutation CreateApiToken($input: ApiTokenCreateInput!) {
    apiTokenCreate(input: $input) {
      token
    }
  }
`);

export function Credentials({ type }: { type: Schema<'CredentialType'> }): ReactNode {
  const list = useApiList(CREDENTIALS, { credentialType: type }, ({ viewer }) => viewer?.credentials);
  return (
    <PagedList list={list} empty={null}>
      {(credentials) => (
        <ul className="entries">
          {credentials.map(({ id, createdAt, expiresAt, lastUsedAt, ...credential }) => {
            const name = credential.name ?? t('session', { time: formatTime(createdAt) });
            const revoke = (): Promise<void> => mutate(REVOKE, { id }).then(() => notify(t('revoked')));
            return (
              <li key={id}>
                <Entry
                  actions={
                    <ActionButton aria-label={t('revokeNamed', { name })} action={revoke}>
                      {t('revoke')}
                    </ActionButton>
                  }
                >
                  <bdi>{name}</bdi>
                  <p className="quiet">
                    {dotted(
                      lastUsedAt ? t('lastUsed', { time: formatTime(lastUsedAt) }) : t('neverUsed'),
                      expiresAt && t('expires', { time: formatTime(expiresAt) }),
                    )}
                  </p>
                </Entry>
              </li>
            );
          })}
        </ul>
      )}
    </PagedList>
  );
}

const endOfDay = { ...day, toInput: (value: string) => new Date(`${value}T23:59:59`).toISOString() };

export const NewTokenButton = ({ show }: { show: (secret: Shown) => void }): ReactNode => (
  <FormButton<Schema<'ApiTokenCreateInput'>>
    label={t('newToken')}
    title={t('newToken')}
    fields={{
      name: { control: required(line), label: t('tokenName') },
      expiresAt: { control: endOfDay, label: t('lastDay'), hint: t('lastDayHint') },
    }}
    submitLabel={t('newToken')}
    onSubmit={async (input) =>
      show({
        title: t('yourToken'),
        help: t('tokenHelp'),
        text: (await mutate(CREATE_TOKEN, { input })).token ?? '',
      })
    }
  />
);
