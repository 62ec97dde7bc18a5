import { type ReactNode, useState } from 'react';
import { mutate } from '../api/client';
import { isRefusal } from '../api/failures';
import { graphql, type Schema } from '../schema/graphql';
import { ActionButton } from '../components/button';
import { flag } from '../forms/controls/choices';
import { ShortForm } from '../forms/short-form';
import { accountFields } from './account-fields';
import { t } from './messages';

const SESSION_START = graphql(`
  mutation SessionStart($input: SignInInput!) {
    sessionStart(input: $input) {
      user {
        id
      }
    }
  }
`);

const DEMO_SESSION_START = graphql(`
  mutation DemoSessionStart {
    demoSessionStart {
      user {
        id
      }
    }
  }
`);

/** Starts a session, and resolves to the id of its user. */
export const startSession = async (input: Schema<'SignInInput'>): Promise<string | undefined> =>
  (await mutate(SESSION_START, { input }, { session: 'optional' })).user?.id;

interface SignInFormProps {
  isDemo: boolean;
  knownEmail?: string | null;
  onSignedIn?: (userId: string | undefined) => void;
}

export function SignInForm({ isDemo, knownEmail, onSignedIn }: SignInFormProps): ReactNode {
  const [needsCode, setNeedsCode] = useState(false);
  const signIn = async (input: Schema<'SignInInput'>): Promise<void> => {
    try {
      const userId = await startSession(input);
      onSignedIn?.(userId);
    } catch (error) {
      if (needsCode || !isRefusal(error, 'CODE_REQUIRED')) throw error;
      setNeedsCode(true);
    }
  };
  const enterDemo = async (): Promise<void> => {
    const { user } = await mutate(DEMO_SESSION_START, {}, { session: 'optional' });
    onSignedIn?.(user?.id);
  };
  const firstEmpty = knownEmail ? 'password' : 'email';
  return (
    <>
      {isDemo && (
        <div className="panel stack">
          <p>{t('demoHelp')}</p>
          <ActionButton look="primary" autoFocus action={enterDemo}>
            {t('demoSignIn')}
          </ActionButton>
        </div>
      )}
      <ShortForm<Schema<'SignInInput'>>
        fields={{
          email: { ...accountFields.email, initial: knownEmail },
          password: accountFields.password,
          code: { ...accountFields.code, appliesTo: () => needsCode },
          remember: { control: flag, label: t('remember') },
        }}
        focused={needsCode ? 'code' : isDemo ? null : firstEmpty}
        submitLabel={t('signIn')}
        onSubmit={signIn}
      />
      <p className="quiet">{t('forgotten')}</p>
    </>
  );
}
