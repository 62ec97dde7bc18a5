import { useLocation } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { mutate } from '../../api/client';
import { useApiQuery } from '../../api/queries';
import { WORKSPACE_PATH } from '../../browser/addresses';
import { Notice } from '../../components/notice';
import { Page } from '../../components/page';
import { ShortForm } from '../../forms/short-form';
import { graphql, type Schema } from '../../schema/graphql';
import { accountFields } from '../../session/account-fields';
import { SESSION } from '../../session/session';
import { SignInForm, startSession } from '../../session/sign-in-form';
import { t } from './messages';

const REDEEM = graphql(`
  mutation RedeemInvitation($input: InvitationRedeemInput!) {
    invitationRedeem(input: $input) {
      email
    }
  }
`);

type Input = Omit<Schema<'InvitationRedeemInput'>, 'invitation'>;

// Loading the page anew empties the cache, in case another user was signed in.
const enter = (): void => location.replace(`${WORKSPACE_PATH}/`);

export default function Invitation(): ReactNode {
  const { hash: invitation } = useLocation();
  const name = useApiQuery(SESSION, {}, { session: 'optional' }).data?.catalogue.name ?? '';
  const [knownEmail, setKnownEmail] = useState<string>();
  const redeem = async (input: Input): Promise<void> => {
    const email =
      (await mutate(REDEEM, { input: { ...input, invitation } }, { session: 'optional' })).email ?? '';
    // The invitation is used up now. If signing in needs more, such as a one-time code, its own form asks for that.
    await startSession({ email, password: input.password }).then(enter, () => setKnownEmail(email));
  };
  return (
    <Page
      title={t('invitationTitle', { name })}
      below={t(knownEmail ? 'passwordSet' : 'invitationHelp')}
      isNarrow
    >
      {!invitation ? (
        <Notice tone="warning">{t('cutLink')}</Notice>
      ) : knownEmail ? (
        <SignInForm isDemo={false} knownEmail={knownEmail} onSignedIn={enter} />
      ) : (
        <ShortForm<Input>
          fields={{ name: accountFields.name, password: accountFields.newPassword }}
          submitLabel={t('join')}
          onSubmit={redeem}
        />
      )}
    </Page>
  );
}
