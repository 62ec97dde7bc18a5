import { GraphQLSafeInt } from 'graphql-scalars';
import { Field, ObjectType } from 'type-graphql';
import { Check, Column, Entity, Index } from 'typeorm';
import { Agent } from '../agents/agent';
import { Item } from '../archive/item';
import { Flag, OptionalSeconds, OptionalText, Reference, Text } from '../columns';
import { CatalogueRecord, RECORD_INTERFACES } from '../records/catalogue-record';
import { RegistryEntry } from '../records/registry-entry';
import { Folder } from './folder';
import { Store } from './store';

@Entity()
@Check('file_has_one_parent', '(item_id IS NULL) <> (picture_of_id IS NULL)')
@ObjectType({
  description:
    'The bytes of an item or a cover. The bytes never change: a replacement is a new file. `createdAt` is its deposit date.',
  implements: RECORD_INTERFACES,
})
export class File extends CatalogueRecord {
  @Reference(() => Item, { nullable: true })
  itemId!: string | null;

  /** For a cover or a portrait: the record that it illustrates. A file has either this or `itemId`. */
  @Reference(() => RegistryEntry, { nullable: true })
  pictureOfId!: string | null;

  @Text('The file name that it was deposited under, without any directory.')
  name!: string;

  @OptionalText('The extension of its name, in lower case.')
  extension!: string | null;

  @Column('bigint')
  @Field(() => GraphQLSafeInt, { description: 'In bytes.' })
  size!: number;

  @Text('The media type, as detected from its content.')
  mediaType!: string;

  @Text('The checksum of its bytes, in hexadecimal.')
  @Index()
  sha256!: string;

  @OptionalSeconds('For sound and video, where it can be read.')
  durationSeconds!: number | null;

  @Flag('Whether anyone may fetch its bytes, and not only users who are signed in.')
  openAccess!: boolean;

  @OptionalText('A BCP 47 tag.')
  language!: string | null;

  @Reference(() => Agent, { nullable: true })
  publisherId!: string | null;

  @Reference(() => Store)
  storeId!: string;

  @Reference(() => Folder)
  folderId!: string;

  @Column('text')
  @Field(() => String, {
    nullable: true,
    description: 'Its path, relative to the path of its store. Null unless the viewer is an editor.',
  })
  storageKey!: string;
}
