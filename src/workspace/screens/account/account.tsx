import { type ReactNode, useState } from 'react';
import { mutate } from '../../api/client';
import { useApiQuery } from '../../api/queries';
import { Loaded } from '../../components/loading';
import { notify } from '../../components/notifications';
import { Page, Section } from '../../components/page';
import { SecretDialog, type Shown } from '../../components/secret';
import { FormButton } from '../../forms/form-button';
import { userRoles } from '../../messages/enums';
import { dotted } from '../../messages/format';
import { graphql, type Schema } from '../../schema/graphql';
import { accountFields } from '../../session/account-fields';
import { useSession } from '../../session/session';
import { Credentials, NewTokenButton } from './credentials';
import { t } from './messages';
import { SecondFactor } from './second-factor';

const ACCOUNT = graphql(`
  query OwnAccount {
    viewer {
      totpEnabledAt
      recoveryCodes: credentials(filter: { credentialType: RECOVERY_CODE }) {
        totalCount
      }
    }
  }
`);

const CHANGE_PASSWORD = graphql(`
  mutation ChangePassword($input: PasswordChangeInput!) {
    passwordChange(input: $input) {
      __typename
    }
  }
`);

export default function Account(): ReactNode {
  const { user } = useSession();
  const [shown, show] = useState<Shown>();
  const { password, newPassword, code } = accountFields;
  return (
    <Page title={t('title')} below={dotted(user.name, user.email, userRoles[user.role])}>
      <Loaded query={useApiQuery(ACCOUNT, {})}>
        {({ viewer }) => (
          <div className="halves">
            <div className="stack">
              <Section title={t('password')}>
                <FormButton<Schema<'PasswordChangeInput'>>
                  label={t('changePassword')}
                  title={t('changePassword')}
                  fields={{
                    password,
                    newPassword,
                    code: { ...code, appliesTo: () => Boolean(viewer?.totpEnabledAt) },
                  }}
                  submitLabel={t('changePassword')}
                  onSubmit={(input) =>
                    mutate(CHANGE_PASSWORD, { input }).then(() => notify(t('passwordChanged')))
                  }
                />
              </Section>
              <Section title={t('secondFactor')}>
                <SecondFactor
                  enabledAt={viewer?.totpEnabledAt ?? null}
                  recoveryCodeCount={viewer?.recoveryCodes.totalCount ?? 0}
                  show={show}
                />
              </Section>
            </div>
            <div className="stack">
              <Section title={t('tokens')}>
                <p>{t('tokensHelp')}</p>
                <Credentials type="API_TOKEN" />
                <NewTokenButton show={show} />
              </Section>
              <Section title={t('sessions')}>
                <Credentials type="SIGN_IN" />
              </Section>
            </div>
          </div>
        )}
      </Loaded>
      {shown && <SecretDialog {...shown} onClose={() => show(undefined)} />}
    </Page>
  );
}
