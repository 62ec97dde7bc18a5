import { type ReactNode, useState } from 'react';
import { mutate } from '../../api/client';
import { useApiList } from '../../api/queries';
import { useSearchParameters } from '../../browser/navigation';
import { SearchFilter } from '../../components/address-filters';
import { Entry } from '../../components/entry';
import { PagedList } from '../../components/loading';
import { Page } from '../../components/page';
import { SecretDialog, type Shown } from '../../components/secret';
import { choice, flag } from '../../forms/controls/choices';
import { line, lineWith, required } from '../../forms/controls/text';
import { inputOf, valuesOfRecord } from '../../forms/fields';
import { FormButton } from '../../forms/form-button';
import { t as common } from '../../messages/common';
import { userRoles } from '../../messages/enums';
import { dotted } from '../../messages/format';
import { graphql, type ResultOf, type Schema } from '../../schema/graphql';
import { t } from './messages';

const USERS = graphql(`
  query ListUsers($name: String, $after: String) {
    users(filter: { name: $name }, first: 50, after: $after) {
      nodes {
        id
        name
        email
        role
        disabledAt
        totpEnabledAt
        invitations: credentials(filter: { credentialType: INVITATION }, first: 1) {
          nodes {
            id
          }
        }
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);

const INVITE = graphql(`
  mutation InviteUser($input: UserInviteInput!) {
    userInvite(input: $input) {
      invitationUrl
      user {
        email
      }
    }
  }
`);

const REINVITE = graphql(`
  mutation ReinviteUser($id: ID!, $resetTotp: Boolean) {
    userReinvite(id: $id, resetTotp: $resetTotp) {
      invitationUrl
      user {
        email
      }
    }
  }
`);

const UPDATE = graphql(`
  mutation UpdateUser($id: ID!, $input: UserUpdateInput!) {
    userUpdate(id: $id, input: $input) {
      __typename
    }
  }
`);

type User = ResultOf<typeof USERS>['users']['nodes'][number];
type Invitation = ResultOf<typeof INVITE>['userInvite'];

const NEW_USER = {
  email: { control: required(lineWith({ type: 'email' })), label: t('email') },
  name: { control: line, label: t('name') },
  role: { control: choice(userRoles), label: t('role'), hint: t('roleHint'), initial: 'EDITOR' },
};

const USER = {
  ...NEW_USER,
  disabled: {
    control: flag,
    label: t('disable'),
    hint: t('disableHint'),
    read: (user: User) => user.disabledAt,
  },
};

function UserEntry({
  user,
  onInvited,
}: {
  user: User;
  onInvited: (invitation: Invitation) => void;
}): ReactNode {
  const { id, name, email, role, disabledAt, totpEnabledAt, invitations } = user;
  const initial = valuesOfRecord(USER, user);
  const actions = (
    <>
      {!disabledAt && (
        <FormButton<{ resetTotp?: boolean }>
          label={t('reinvite')}
          title={t('reinviteUser', { name })}
          help={t('reinviteHelp')}
          fields={{
            resetTotp: { control: flag, label: t('resetTotp'), appliesTo: () => totpEnabledAt !== null },
          }}
          submitLabel={t('makeLink')}
          onSubmit={(input) => mutate(REINVITE, { id, ...input }).then(onInvited)}
        />
      )}
      <FormButton
        label={common('edit')}
        title={t('editUser', { name })}
        fields={USER}
        initial={initial}
        submitLabel={common('save')}
        onSubmit={(_, values) => mutate(UPDATE, { id, input: inputOf(USER, values, initial) })}
      />
    </>
  );
  return (
    <Entry actions={actions}>
      <bdi>{name}</bdi>
      {disabledAt ? (
        <span className="badge failure">{t('disabled')}</span>
      ) : (
        invitations.nodes.length > 0 && <span className="badge warning">{t('invited')}</span>
      )}
      <p className="quiet">{dotted(userRoles[role], email, totpEnabledAt && t('hasSecondFactor'))}</p>
    </Entry>
  );
}

export default function Users(): ReactNode {
  const list = useApiList(USERS, { name: useSearchParameters().get('q') }, ({ users }) => users, {
    keepPrevious: true,
  });
  const [shown, show] = useState<Shown>();
  const showLink = ({ invitationUrl, user }: Invitation): void =>
    show({
      title: t('linkFor', { email: user?.email ?? '' }),
      help: t('linkHelp'),
      text: invitationUrl ?? '',
    });
  return (
    <Page title={t('title')}>
      <div className="actions">
        <FormButton<Schema<'UserInviteInput'>>
          look="primary"
          label={t('invite')}
          title={t('invite')}
          fields={NEW_USER}
          submitLabel={t('makeLink')}
          onSubmit={(input) => mutate(INVITE, { input }).then(showLink)}
        />
        <SearchFilter name="q" label={t('search')} />
      </div>
      <PagedList list={list} empty={t('nobody')}>
        {(users) => (
          <ul className="entries form-column">
            {users.map((user) => (
              <li key={user.id}>
                <UserEntry user={user} onInvited={showLink} />
              </li>
            ))}
          </ul>
        )}
      </PagedList>
      {shown && <SecretDialog {...shown} onClose={() => show(undefined)} />}
    </Page>
  );
}
