import { GraphQLDateTimeISO } from 'graphql-scalars';
import { Field, ObjectType } from 'type-graphql';
import { Column, Entity, Unique } from 'typeorm';
import { UserRole } from '../../values/user-roles';
import { Choice, Id, Moment, OptionalMoment, Text } from '../columns';
import { describeEnum } from '../enums';

describeEnum(
  UserRole,
  'UserRole',
  'What a user may do. From `READER` through `CONTRIBUTOR` and `EDITOR` to `ADMIN`, each may do all that those before it may.',
  {
    READER: 'Reads public records, and fetches all their files.',
    CONTRIBUTOR: 'Adds items and their files, and edits those that they added.',
    EDITOR: 'Sees and edits everything.',
    ADMIN: 'Manages users and stores, and purges deleted records.',
  },
);

@Entity('user_account')
@Unique(['emailKey'])
@ObjectType({ description: 'Someone who can sign in. Only editors and the user themselves can see one.' })
export class User {
  @Id()
  id!: string;

  @Text('The name that history shows.')
  name!: string;

  @Column('text')
  @Field(() => String, {
    nullable: true,
    description: 'The address that they sign in with. Null unless the viewer is this user or an admin.',
  })
  email!: string;

  /** The address in lower case. */
  @Column('text')
  emailKey!: string;

  @Choice(UserRole, 'What they may do.')
  role!: UserRole;

  @Moment('When they were added.')
  createdAt!: Date;

  @OptionalMoment('When they redeemed their invitation.')
  emailVerifiedAt!: Date | null;

  @OptionalMoment('Set while they are shut out. A user is never deleted, because history names them.')
  disabledAt!: Date | null;

  @Column('text', { nullable: true })
  passwordHash!: string | null;

  @Column('text', { nullable: true })
  totpSecret!: string | null;

  @Column('timestamptz', { nullable: true })
  @Field(() => GraphQLDateTimeISO, {
    nullable: true,
    description:
      'Since when signing in takes a one-time code. Null unless the viewer is this user or an admin.',
  })
  totpEnabledAt!: Date | null;

  /** The time step of the last code that was accepted, so that none is accepted twice. */
  @Column('integer', { default: 0 })
  totpLastStep!: number;
}
