// What admins do with the accounts of others.
import { ArgsType, Field, ObjectType } from 'type-graphql';
import { addUser, INVITATION_DAYS, invite, updateUser, userById } from '../../catalogue/accounts/users';
import { User } from '../../entities/accounts/user';
import { UserRole } from '../../values/user-roles';
import { invitationPath } from '../../values/workspace-paths';
import type { Context } from '../context';
import { UserInviteInput, UserUpdateInput } from '../inputs/accounts';
import { Plain } from '../inputs/fields';
import { IdArguments, withInput } from './arguments';
import { mutation } from './define-mutation';
import { payloadOf } from './payloads';

const UserPayload = payloadOf(User).type;

@ObjectType({ description: 'A user, and the invitation to pass on to them.' })
class InvitationPayload extends UserPayload {
  @Field(() => String, {
    nullable: true,
    description: `For \`invitationRedeem\`, within ${INVITATION_DAYS} days. It is shown only now, and is not mailed.`,
  })
  invitation?: string;

  @Field(() => String, {
    nullable: true,
    description: 'The same invitation as a link, at which the user chooses a password.',
  })
  invitationUrl?: string;
}

@ArgsType()
class ReinviteArguments extends IdArguments {
  @Plain(Boolean, {
    description: 'Whether to turn off their one-time codes, in case they have lost those too.',
  })
  resetTotp?: boolean;
}

const role = UserRole.ADMIN;

async function withUser(context: Context, id: string, invitation?: string): Promise<object> {
  context.refreshReads();
  const invitationUrl = invitation && context.baseUrl + invitationPath(invitation);
  return { user: await context.loaders.byId(User, id), invitation, invitationUrl };
}

export const userMutations = [
  mutation(
    {
      name: 'userInvite',
      description: 'Adds a user.',
      role,
      args: withInput(UserInviteInput),
      payload: InvitationPayload,
    },
    async ({ input }, context) => {
      const [id, { secret }] = await context.database.manager.transaction(async (manager) => {
        const added = await addUser(manager, input);
        return [added, await invite(manager, added)] as const;
      });
      return withUser(context, id, secret);
    },
  ),
  mutation(
    {
      name: 'userReinvite',
      description: 'Issues a new invitation, to replace an expired one or to reset a lost password.',
      role,
      args: ReinviteArguments,
      payload: InvitationPayload,
    },
    async ({ id, resetTotp }, context) => {
      const { secret } = await context.database.manager.transaction(async (manager) =>
        invite(manager, (await userById(manager, id)).id, { resetTotp }),
      );
      return withUser(context, id, secret);
    },
  ),
  mutation(
    {
      name: 'userUpdate',
      description: 'Changes a user, or disables their account.',
      role,
      args: withInput(UserUpdateInput, IdArguments),
      payload: UserPayload,
    },
    async ({ id, input }, context) => {
      await context.database.manager.transaction((manager) => updateUser(manager, context.viewer, id, input));
      return withUser(context, id);
    },
  ),
];
