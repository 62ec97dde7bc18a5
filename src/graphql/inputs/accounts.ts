import { MaxLength, MinDate } from 'class-validator';
import { GraphQLDateTimeISO } from 'graphql-scalars';
import { InputType } from 'type-graphql';
import { LONGEST_PASSWORD, SHORTEST_PASSWORD } from '../../catalogue/accounts/passwords';
import { UserRole } from '../../values/user-roles';
import { InputField, Name, type Options, Plain } from './fields';
import { changesTo } from './record';

const LONGEST_NAME = 254;
const NEW_PASSWORD = `At least ${SHORTEST_PASSWORD} characters.`;

/** Taken exactly as typed. */
export const Secret = (description: string, presence: Options['presence'] = 'required'): PropertyDecorator =>
  InputField(() => String, { description, presence }, undefined, MaxLength(LONGEST_PASSWORD));

const Email = (presence: Options['presence']): PropertyDecorator =>
  Name({ description: 'The e-mail address, in any letter case.', presence }, LONGEST_NAME);
const ShownName = (): PropertyDecorator =>
  Name({ description: 'The name that history shows.', presence: 'kept' }, LONGEST_NAME);

@InputType({ description: 'Shows that the caller is the user, and has not merely found their token.' })
export class ProofInput {
  @Secret('The present password.')
  password!: string;

  @InputField(
    () => String,
    { description: 'A one-time code or a recovery code, if the user has them on.' },
    undefined,
    MaxLength(100),
  )
  code?: string | null;
}

@InputType({ description: 'Who is signing in.' })
export class SignInInput extends ProofInput {
  @Email('required') email!: string;
  @Plain(Boolean, { description: 'Whether the token lasts 30 days instead of 12 hours.' }) remember?: boolean;
}

@InputType({ description: 'The old password and the new.' })
export class PasswordChangeInput extends ProofInput {
  @Secret(NEW_PASSWORD) newPassword!: string;
}

@InputType({ description: 'An invitation, and the password to set with it.' })
export class InvitationRedeemInput {
  @Secret('As the admin passed it on.') invitation!: string;
  @Secret(NEW_PASSWORD) password!: string;
  @ShownName() name?: string;
}

@InputType({ description: 'A new API token.' })
export class ApiTokenCreateInput {
  @Name({ description: 'What it is for.', presence: 'required' }, LONGEST_NAME)
  name!: string;

  @InputField(
    () => GraphQLDateTimeISO,
    { description: 'When it stops working. By default it lasts until it is revoked.' },
    undefined,
    MinDate(() => new Date(), { message: '$property must be in the future.' }),
  )
  expiresAt?: Date | null;
}

@InputType({ description: 'A new user.' })
export class UserInviteInput {
  @Email('required') email!: string;
  @Plain(UserRole, { description: 'What they may do.', presence: 'required' }) role!: UserRole;
  @ShownName() name?: string;
}

@InputType({ description: changesTo('a user') })
export class UserUpdateInput {
  @Email('kept') email?: string;
  @Plain(UserRole, { description: 'What they may do. It takes effect at once.' }) role?: UserRole;
  @ShownName() name?: string;
  @Plain(Boolean, {
    description: 'Whether they are shut out, so that neither their password nor their tokens work.',
  })
  disabled?: boolean;
}
