import { type ReactNode, useState } from 'react';
import { encode } from 'uqr';
import { mutate } from '../../api/client';
import { Dialog } from '../../components/dialog';
import { Secret, type Shown } from '../../components/secret';
import { required } from '../../forms/controls/text';
import { FormButton } from '../../forms/form-button';
import { ShortForm } from '../../forms/short-form';
import { formatTime } from '../../messages/format';
import { graphql, type Schema } from '../../schema/graphql';
import { accountFields } from '../../session/account-fields';
import { t } from './messages';

const START = graphql(`
  mutation StartSecondFactor($input: ProofInput!) {
    totpStart(input: $input) {
      uri
      secret
    }
  }
`);

const CONFIRM = graphql(`
  mutation ConfirmSecondFactor($code: String!) {
    totpConfirm(code: $code) {
      recoveryCodes
    }
  }
`);

const DISABLE = graphql(`
  mutation DisableSecondFactor($input: ProofInput!) {
    totpDisable(input: $input) {
      __typename
    }
  }
`);

const RENEW_CODES = graphql(`
  mutation RenewRecoveryCodes($input: ProofInput!) {
    recoveryCodesRenew(input: $input) {
      recoveryCodes
    }
  }
`);

/** It is black on white in dark colours too, because some cameras read nothing else. */
function QrCode({ text }: { text: string }): ReactNode {
  const { data, size } = encode(text, { border: 4 });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <svg
      role="img"
      aria-label={t('qrCode')}
      viewBox={`0 0 ${size} ${size}`}
      width={220}
      shapeRendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={squares.join('')} fill="#000" />
    </svg>
  );
}

type Proof = Schema<'ProofInput'>;

interface SecondFactorProps {
  enabledAt: string | null;
  recoveryCodeCount: number;
  show: (secret: Shown) => void;
}

export function SecondFactor({ enabledAt, recoveryCodeCount, show }: SecondFactorProps): ReactNode {
  const [key, setKey] = useState<{ uri: string | null; secret: string | null }>();
  const { password, code } = accountFields;
  const showCodes = ({ recoveryCodes }: { recoveryCodes: string[] | null }): void => {
    setKey(undefined);
    show({ title: t('recoveryCodes'), help: t('recoveryHelp'), text: recoveryCodes?.join('\n') ?? '' });
  };
  const afterProof = (
    label: string,
    submitLabel: string,
    onSubmit: (input: Proof) => Promise<unknown>,
  ): ReactNode => (
    <FormButton<Proof>
      label={label}
      title={t('secondFactor')}
      fields={{ password, code: { ...code, appliesTo: () => enabledAt !== null } }}
      submitLabel={submitLabel}
      onSubmit={onSubmit}
    />
  );
  return (
    <>
      <p>{enabledAt ? t('isOn', { time: formatTime(enabledAt), count: recoveryCodeCount }) : t('isOff')}</p>
      <div className="actions">
        {enabledAt &&
          afterProof(t('renewCodes'), t('renewCodes'), (input) =>
            mutate(RENEW_CODES, { input }).then(showCodes),
          )}
        {enabledAt && afterProof(t('turnOff'), t('turnOff'), (input) => mutate(DISABLE, { input }))}
        {!enabledAt && afterProof(t('turnOn'), t('next'), (input) => mutate(START, { input }).then(setKey))}
      </div>
      {key && (
        <Dialog title={t('secondFactor')} onClose={() => setKey(undefined)}>
          <p>{t('scan')}</p>
          <QrCode text={key.uri ?? ''} />
          <Secret text={key.secret ?? ''} />
          <ShortForm<{ code: string }>
            fields={{ code: { control: required(code.control), label: code.label } }}
            submitLabel={t('turnOn')}
            onSubmit={(input) => mutate(CONFIRM, input).then(showCodes)}
          />
        </Dialog>
      )}
    </>
  );
}
