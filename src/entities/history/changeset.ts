import { ObjectType } from 'type-graphql';
import { Entity } from 'typeorm';
import { User } from '../accounts/user';
import { Choice, Id, Moment, Reference } from '../columns';
import { describeEnum } from '../enums';

export enum ChangeOrigin {
  EDIT = 'EDIT',
  IMPORT = 'IMPORT',
  UNDO = 'UNDO',
}
describeEnum(ChangeOrigin, 'ChangeOrigin', 'How a change came about.', {
  EDIT: 'Someone made it. A later import leaves the fields that it changed alone.',
  IMPORT: 'An import run made it.',
  UNDO: 'It took an import run back.',
});

@Entity()
@ObjectType({ description: 'The revisions that one mutation or one import run made together.' })
export class Changeset {
  @Id()
  id!: string;

  @Choice(ChangeOrigin, 'How it came about.')
  origin!: ChangeOrigin;

  @Moment('When it was made.')
  madeAt!: Date;

  @Reference(() => User, { nullable: true })
  userId!: string | null;
}
