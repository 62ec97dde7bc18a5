import { ObjectType } from 'type-graphql';
import { Column, Entity, Unique } from 'typeorm';
import { EnumColumn, Id, Timestamp, OptionalTimestamp, OptionalText, Reference } from '../columns';
import { describeEnum } from '../enums';
import { User } from './user';

export enum CredentialType {
  SIGN_IN = 'SIGN_IN',
  API_TOKEN = 'API_TOKEN',
  INVITATION = 'INVITATION',
  RECOVERY_CODE = 'RECOVERY_CODE',
}
describeEnum(CredentialType, 'CredentialType', 'What a credential can be used for.', {
  SIGN_IN: 'A bearer token from `signIn`, or a session.',
  API_TOKEN: 'A bearer token for a program.',
  INVITATION: 'Lets the user set a password. It works once.',
  RECOVERY_CODE: 'Takes the place of a one-time code. It works once.',
});

@Entity()
@Unique(['secretHash'])
@ObjectType({ description: 'A token or code that was issued to a user. Only its hash is stored.' })
export class Credential {
  @Id()
  id!: string;

  @Reference(() => User)
  userId!: string;

  @EnumColumn(CredentialType, 'What it can be used for.')
  credentialType!: CredentialType;

  @Column('text')
  secretHash!: string;

  @OptionalText('The name that its owner gave it.')
  name!: string | null;

  @Timestamp('When it was issued.')
  createdAt!: Date;

  @OptionalTimestamp('When it stops working. Null if it lasts until it is revoked.')
  expiresAt!: Date | null;

  @OptionalTimestamp('When it was last used, to within some minutes.')
  lastUsedAt!: Date | null;
}
