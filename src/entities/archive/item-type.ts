import { ObjectType } from 'type-graphql';
import { Entity, Unique } from 'typeorm';
import { User } from '../accounts/user';
import { Flag, Id, Key, Moment, OptionalText, Reference, Text, TextList } from '../columns';

@Entity()
@Unique(['nameKey'])
@Unique(['suffixKey'])
@ObjectType({ description: 'What a secondary item is to its parent, such as a translation or a sleeve.' })
export class ItemType {
  @Id()
  id!: string;

  @Text('Such as `Translation`. Unique, whatever its case.')
  name!: string;

  @Key()
  nameKey!: string;

  @Text("What its items add to their parent's code, such as `_TRA`. Unique, whatever its case.")
  suffix!: string;

  @Key()
  suffixKey!: string;

  @OptionalText('What it is for.')
  description!: string | null;

  @Flag('Whether its items must have a language. If not, they cannot have one.')
  requiresLanguage!: boolean;

  @TextList('The file extensions that its items may have, in lower case. Any, if none is listed.')
  fileExtensions!: string[];

  @Flag('Whether it takes new items. An inactive type keeps those that it has.', true)
  active!: boolean;

  @Moment('When it was made.')
  createdAt!: Date;

  @Reference(() => User, { nullable: true, indexed: false })
  createdById!: string | null;
}
