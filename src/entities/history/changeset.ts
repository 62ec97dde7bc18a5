import { ObjectType } from 'type-graphql';
import { Entity } from 'typeorm';
import { User } from '../accounts/user';
import { EnumColumn, ExpressionIndex, Id, OptionalTimestamp, Timestamp, Reference } from '../columns';
import { describeEnum } from '../enums';

export enum ChangeOrigin {
  EDIT = 'EDIT',
  IMPORT = 'IMPORT',
  UNDO = 'UNDO',
}
describeEnum(ChangeOrigin, 'ChangeOrigin', 'What caused a change.', {
  EDIT: 'An edit. Later imports do not overwrite the fields that it changed.',
  IMPORT: 'An import run.',
  UNDO: 'The undoing of an import run or an edit.',
});

@Entity()
@ExpressionIndex('changeset_by_time')
@ObjectType({ description: 'The revisions that one mutation, bulk edit or import run made together.' })
export class Changeset {
  @Id()
  id!: string;

  @EnumColumn(ChangeOrigin, 'What caused it.')
  origin!: ChangeOrigin;

  @Timestamp('When it was made.')
  madeAt!: Date;

  @OptionalTimestamp('When it was undone.')
  undoneAt!: Date | null;

  @Reference(() => User, { nullable: true })
  userId!: string | null;
}
