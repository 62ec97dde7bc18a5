// What users do with their own account.
import { GraphQLDateTimeISO } from 'graphql-scalars';
import { ArgsType, Field, ID, ObjectType } from 'type-graphql';
import { issue, revokeCredential } from '../../catalogue/accounts/credentials';
import { hashPassword } from '../../catalogue/accounts/passwords';
import {
  confirmTotp,
  disableTotp,
  renewRecoveryCodes,
  startTotp,
} from '../../catalogue/accounts/second-factor';
import {
  type IdentityProof,
  proveIdentity,
  redeemInvitation,
  setPassword,
  startSignIn,
} from '../../catalogue/accounts/sign-in';
import { userById } from '../../catalogue/accounts/users';
import { CredentialType } from '../../entities/accounts/credential';
import type { User } from '../../entities/accounts/user';
import { Refusal, RefusalCode } from '../../values/errors';
import { UserRole } from '../../values/user-roles';
import type { Context } from '../context';
import {
  ApiTokenCreateInput,
  InvitationRedeemInput,
  PasswordChangeInput,
  ProofInput,
  Secret,
  SignInInput,
} from '../inputs/accounts';
import { IdArguments, withInput } from './arguments';
import { mutation } from './define-mutation';
import { Payload } from './payloads';

@ObjectType({ description: 'A new bearer token.' })
class TokenPayload extends Payload {
  @Field(() => String, {
    nullable: true,
    description: 'Send it as `Authorization: Bearer TOKEN`. It is shown only now.',
  })
  token?: string;

  @Field(() => ID, { nullable: true, description: 'Its id, for `credentialRevoke`.' })
  credentialId?: string;

  @Field(() => GraphQLDateTimeISO, {
    nullable: true,
    description: 'When it stops working. Null if it lasts until it is revoked.',
  })
  expiresAt?: Date | null;
}

@ObjectType({ description: 'The result of redeeming an invitation.' })
class InvitationRedeemPayload extends Payload {
  @Field(() => String, { nullable: true, description: 'The email address to sign in with.' })
  email?: string;
}

@ObjectType({ description: 'What an authenticator app needs in order to generate one-time codes.' })
class TotpStartPayload extends Payload {
  @Field(() => String, { nullable: true, description: 'The key, to type into the authenticator.' })
  secret?: string;

  @Field(() => String, { nullable: true, description: 'An `otpauth:` URI, for a QR code.' })
  uri?: string;
}

@ObjectType({ description: 'New recovery codes.' })
class RecoveryCodesPayload extends Payload {
  @Field(() => [String], {
    nullable: true,
    description: 'Each can be used once in place of a one-time code. They are shown only now.',
  })
  recoveryCodes?: string[];
}

@ArgsType()
class CodeArguments {
  @Secret('The code that the authenticator shows now.')
  code!: string;
}

const role = UserRole.READER;

/** Checks the signed-in user's password, and one-time code if any, again before a sensitive change. */
async function reauthenticate({ database, viewer, address }: Context, proof: IdentityProof): Promise<User> {
  return proveIdentity(database, (await userById(database.manager, viewer.userId)).email, proof, address);
}

const tokenPayload = ({ secret, id, expiresAt }: Awaited<ReturnType<typeof issue>>): object => ({
  token: secret,
  credentialId: id,
  expiresAt,
});

export const accountMutations = [
  mutation(
    {
      name: 'signIn',
      description: 'Signs in with an email address and a password, and returns a bearer token.',
      role: null,
      args: withInput(SignInInput),
      payload: TokenPayload,
    },
    async ({ input }, { database, address }) => {
      const user = await proveIdentity(database, input.email, input, address);
      return tokenPayload(await startSignIn(database.manager, user, input.remember ?? false));
    },
  ),
  mutation(
    {
      name: 'signOut',
      description:
        'Revokes the token that this request came with. If it came in the session cookie, that is cleared.',
      role,
      payload: Payload,
    },
    async (_, { database, viewer, cookie }) => {
      await revokeCredential(database.manager, viewer, viewer.credentialId ?? '');
      if (viewer.hasSession) cookie?.clear();
      return {};
    },
  ),
  mutation(
    {
      name: 'invitationRedeem',
      description:
        'Accepts an invitation: sets a password and verifies the email address. Sign in afterwards.',
      role: null,
      args: withInput(InvitationRedeemInput),
      payload: InvitationRedeemPayload,
    },
    async ({ input }, { database }) => ({
      email: await redeemInvitation(database, input.invitation, input.password, input.name),
    }),
  ),
  mutation(
    {
      name: 'passwordChange',
      description: 'Changes your password, and ends your other sign-ins.',
      role,
      args: withInput(PasswordChangeInput),
      payload: Payload,
    },
    async ({ input }, context) => {
      // The new password is checked first, so that a weak one does not use up a one-time code.
      const hash = await hashPassword(input.newPassword, 'newPassword');
      const { id } = await reauthenticate(context, input);
      await context.database.manager.transaction((manager) =>
        setPassword(manager, id, hash, context.viewer.credentialId),
      );
      return {};
    },
  ),
  mutation(
    {
      name: 'totpStart',
      description: 'Begins to turn on one-time codes. `totpConfirm` finishes.',
      role,
      args: withInput(ProofInput),
      payload: TotpStartPayload,
    },
    async ({ input }, context) => startTotp(context.database.manager, await reauthenticate(context, input)),
  ),
  mutation(
    {
      name: 'totpConfirm',
      description: 'Turns on one-time codes, and gives recovery codes.',
      role,
      args: CodeArguments,
      payload: RecoveryCodesPayload,
    },
    ({ code }, { database, viewer }) =>
      database.manager.transaction(async (manager) => ({
        recoveryCodes: await confirmTotp(manager, await userById(manager, viewer.userId), code),
      })),
  ),
  mutation(
    {
      name: 'totpDisable',
      description: 'Turns off one-time codes.',
      role,
      args: withInput(ProofInput),
      payload: Payload,
    },
    async ({ input }, context) => {
      await disableTotp(context.database.manager, (await reauthenticate(context, input)).id);
      return {};
    },
  ),
  mutation(
    {
      name: 'recoveryCodesRenew',
      description: 'Replaces all your recovery codes.',
      role,
      args: withInput(ProofInput),
      payload: RecoveryCodesPayload,
    },
    async ({ input }, context) => {
      const user = await reauthenticate(context, input);
      if (!user.totpEnabledAt) throw new Refusal(RefusalCode.CONFLICT, [], 'One-time codes are off.');
      return {
        recoveryCodes: await context.database.manager.transaction((manager) =>
          renewRecoveryCodes(manager, user.id),
        ),
      };
    },
  ),
  mutation(
    {
      name: 'apiTokenCreate',
      description: 'Gives you a token for a program. It has your role.',
      role,
      args: withInput(ApiTokenCreateInput),
      payload: TokenPayload,
    },
    async ({ input }, { database, viewer }) =>
      tokenPayload(await issue(database.manager, viewer.userId ?? '', CredentialType.API_TOKEN, input)),
  ),
  mutation(
    {
      name: 'credentialRevoke',
      description: "Revokes a token or sign-in of yours. An admin may revoke anyone's.",
      role,
      args: IdArguments,
      payload: Payload,
    },
    async ({ id }, { database, viewer }) => {
      await revokeCredential(database.manager, viewer, id);
      return {};
    },
  ),
];
