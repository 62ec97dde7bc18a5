import { ObjectType } from 'type-graphql';
import { Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import { Choice, Moment, OptionalMoment } from '../columns';
import { describeEnum } from '../enums';
import { File } from './file';

export enum FileCondition {
  INTACT = 'INTACT',
  ALTERED = 'ALTERED',
  MISSING = 'MISSING',
  UNREADABLE = 'UNREADABLE',
}
describeEnum(FileCondition, 'FileCondition', 'How a file was found when it was checked.', {
  INTACT: 'Its bytes match its checksum.',
  ALTERED: 'Its bytes are not those that were deposited.',
  MISSING: 'Its store does not have it.',
  UNREADABLE: 'It could not be read, so nothing is known of its bytes.',
});

/** Apart from the file, since looking at one is no change to it. */
@Entity()
@ObjectType({ description: 'The last time that `pressmark verify` compared a file with its checksum.' })
export class FileCheck {
  @PrimaryColumn('uuid')
  @ForeignKey(() => File, { onDelete: 'CASCADE' })
  id!: string;

  @Moment('When it was checked.')
  checkedAt!: Date;

  @Choice(FileCondition, 'What it found.')
  condition!: FileCondition;

  @OptionalMoment('When it was last found intact, which says how far back a sound backup lies.')
  lastIntactAt!: Date | null;
}
