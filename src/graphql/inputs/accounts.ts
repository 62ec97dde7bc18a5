import { IsBase64, MaxLength, MinDate } from 'class-validator';
import { GraphQLDateTimeISO } from 'graphql-scalars';
import { InputType } from 'type-graphql';
import { MAX_PASSWORD_LENGTH, MIN_PASSWORD_LENGTH } from '../../catalogue/accounts/passwords';
import { UserRole } from '../../values/user-roles';
import { InputField, NonBlankLine, type InputFieldOptions, Plain } from './fields';
import { updateDescription } from './record';
import { LARGEST_LOGO_KB } from '../../catalogue/accounts/profile';
import { LONGEST_LINE } from '../../values/fields/limits';

const LONGEST_NAME = 254;
const NEW_PASSWORD = `At least ${MIN_PASSWORD_LENGTH} characters.`;

/** A password or a token. Unlike other text, it is not trimmed or normalised. */
export const Secret = (
  description: string,
  presence: InputFieldOptions['presence'] = 'required',
): PropertyDecorator =>
  InputField(() => String, { description, presence }, undefined, MaxLength(MAX_PASSWORD_LENGTH));

const Email = (presence: InputFieldOptions['presence']): PropertyDecorator =>
  NonBlankLine({ description: 'The e-mail address, in any letter case.', presence }, LONGEST_NAME);
const DisplayName = (): PropertyDecorator =>
  NonBlankLine(
    { description: 'The name shown in the history of records.', presence: 'notNull' },
    LONGEST_NAME,
  );

@InputType({
  description:
    "The user's password and one-time code. A token alone is not enough for this operation, since it may have been stolen.",
})
export class ProofInput {
  @Secret('The present password.')
  password!: string;

  @InputField(
    () => String,
    {
      description: 'A one-time code or a recovery code, if the user has turned on two-factor authentication.',
    },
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
  @Secret('The invitation code that the admin gave you.') invitation!: string;
  @Secret(NEW_PASSWORD) password!: string;
  @DisplayName() name?: string;
}

const CatalogueName = (presence: InputFieldOptions['presence']): PropertyDecorator =>
  NonBlankLine(
    { description: "The catalogue's title, on its pages and in its feeds.", presence },
    LONGEST_NAME,
  );

@InputType({ description: 'The name of a new catalogue, and its first admin.' })
export class CatalogueSetUpInput {
  @Secret('What follows `#` in the link that `pressmark serve` printed.') secret!: string;
  @CatalogueName('required') catalogueName!: string;
  @DisplayName() name?: string;
  @Email('required') email!: string;
  @Secret(NEW_PASSWORD) password!: string;
}

@InputType({ description: updateDescription('the catalogue') })
export class CatalogueUpdateInput {
  @CatalogueName('notNull') name?: string;

  @InputField(
    () => String,
    { description: 'What the home page says about it, as plain text.' },
    undefined,
    MaxLength(LONGEST_LINE),
  )
  introduction?: string | null;

  @InputField(
    () => String,
    { description: 'How to reach its keepers, as plain text.' },
    undefined,
    MaxLength(LONGEST_LINE),
  )
  contact?: string | null;

  @InputField(
    () => String,
    { description: `A picture of at most ${LARGEST_LOGO_KB} KB, in Base64. Null removes it.` },
    undefined,
    IsBase64(undefined, { message: 'Give the bytes of the logo in Base64.' }),
  )
  logo?: string | null;
}

@InputType({ description: 'A new API token.' })
export class ApiTokenCreateInput {
  @NonBlankLine({ description: 'What it is for.', presence: 'required' }, LONGEST_NAME)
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
  @DisplayName() name?: string;
}

@InputType({ description: updateDescription('a user') })
export class UserUpdateInput {
  @Email('notNull') email?: string;
  @Plain(UserRole, { description: 'What they may do. It takes effect at once.' }) role?: UserRole;
  @DisplayName() name?: string;
  @Plain(Boolean, {
    description: 'Whether the account is disabled, so that neither their password nor their tokens work.',
  })
  disabled?: boolean;
}
