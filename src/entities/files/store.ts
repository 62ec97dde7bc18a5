import { ObjectType } from 'type-graphql';
import { Column, Entity } from 'typeorm';
import { Choice, OptionalText, Reference, Text } from '../columns';
import { describeEnum } from '../enums';
import { CatalogueRecord, RECORD_INTERFACES } from '../records/catalogue-record';
import { Folder } from './folder';

export enum StoreType {
  MANAGED = 'MANAGED',
  INDEXED = 'INDEXED',
}
describeEnum(StoreType, 'StoreType', 'Who looks after the files of a store.', {
  MANAGED: 'A directory or an S3 bucket that Pressmark writes to.',
  INDEXED: 'An existing directory, which is indexed in place and never written.',
});

@Entity()
@ObjectType({ description: 'A place for files. Only editors see stores.', implements: RECORD_INTERFACES })
export class Store extends CatalogueRecord {
  @Text('What the editors call it.')
  name!: string;

  @Choice(StoreType, 'Who looks after its files.', StoreType.MANAGED)
  storeType!: StoreType;

  @OptionalText(
    'An absolute path on the server, or `s3://bucket/prefix`. Null for the built-in store, which is `files` in the data directory.',
  )
  path!: string | null;

  @Reference(() => Folder, { nullable: true })
  defaultFolderId!: string | null;

  /** The managed store with the highest is the default one. So deleting it falls back to the one before. */
  @Column('integer', { default: 0 })
  preference!: number;
}
