import { ObjectType } from 'type-graphql';
import { Column, Entity, Unique } from 'typeorm';
import { Choice, Id, Moment, OptionalMoment, OptionalText, Reference } from '../columns';
import { describeEnum } from '../enums';
import { User } from './user';

export enum CredentialType {
  SIGN_IN = 'SIGN_IN',
  API_TOKEN = 'API_TOKEN',
  INVITATION = 'INVITATION',
  RECOVERY_CODE = 'RECOVERY_CODE',
}
describeEnum(CredentialType, 'CredentialType', 'What a secret is good for.', {
  SIGN_IN: 'A bearer token from `signIn`.',
  API_TOKEN: 'A bearer token for a program.',
  INVITATION: 'Sets a password, once.',
  RECOVERY_CODE: 'Stands in for a one-time code, once.',
});

@Entity()
@Unique(['secretHash'])
@ObjectType({ description: 'A secret that a user was given. Only its hash is stored.' })
export class Credential {
  @Id()
  id!: string;

  @Reference(() => User)
  userId!: string;

  @Choice(CredentialType, 'What it is good for.')
  credentialType!: CredentialType;

  @Column('text')
  secretHash!: string;

  @OptionalText('What its owner calls it.')
  name!: string | null;

  @Moment('When it was issued.')
  createdAt!: Date;

  @OptionalMoment('When it stops working. Null if it lasts until it is revoked.')
  expiresAt!: Date | null;

  @OptionalMoment('When it was last used, to within some minutes.')
  lastUsedAt!: Date | null;
}
