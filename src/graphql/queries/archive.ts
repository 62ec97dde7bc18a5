import { GraphQLSafeInt } from 'graphql-scalars';
import { Ctx, Field, FieldResolver, Float, Int, ObjectType, Query, Resolver, Root } from 'type-graphql';
import { requireRole } from '../../catalogue/access/viewer';
import { DEFAULT_STORE_LISTING } from '../../catalogue/files/store-queries';
import { listingOfAll, STORES } from '../../catalogue/reading/listings';
import type { Row, Totals } from '../../catalogue/reading/reader';
import { BY_NAME, IN_ARCHIVAL_ORDER } from '../../catalogue/relations/relation';
import { ArchivalUnit } from '../../entities/archive/archival-unit';
import { Item } from '../../entities/archive/item';
import { Fonds } from '../../entities/archive/levels';
import { Device } from '../../entities/files/device';
import { File } from '../../entities/files/file';
import { Store } from '../../entities/files/store';
import { fileAddress } from '../../values/file-names';
import { UserRole } from '../../values/user-roles';
import type { Context } from '../context';
import { listField } from './root-fields';
import { Folder } from '../../entities/files/folder';

@ObjectType({ description: 'What is under a unit at any depth, as far as the viewer can see it.' })
class SubtreeTotals implements Totals {
  @Field(() => Int, { description: 'How many units are directly under it.' })
  childCount!: number;

  @Field(() => Int, { description: 'How many corpora.' })
  corpusCount!: number;

  @Field(() => Int, { description: 'How many collections.' })
  collectionCount!: number;

  @Field(() => Int, { description: 'How many items, main and secondary.' })
  itemCount!: number;

  @Field(() => Int, { description: "How many current files, including the unit's own." })
  fileCount!: number;

  @Field(() => GraphQLSafeInt, { description: 'The total size of those files, in bytes.' })
  size!: number;

  @Field(() => Float, { description: 'The total duration of those files that have one.' })
  durationSeconds!: number;
}

@Resolver(() => ArchivalUnit)
class TotalsResolver {
  @FieldResolver(() => SubtreeTotals, { description: 'Counts, size and duration of all that is under it.' })
  totals(@Root() { id }: ArchivalUnit, @Ctx() { loaders }: Context): Promise<Totals | null> {
    return loaders.totals(id);
  }
}

@Resolver(() => File)
class FileResolver {
  @FieldResolver(() => String, {
    description: 'The URL to download it from, which stays the same when the file is moved.',
  })
  url(@Root() file: File, @Ctx() { baseUrl }: Context): string {
    return fileAddress(baseUrl, file);
  }

  @Query(() => Store, { description: 'The store that new files go to. Needs the role editor.' })
  async defaultStore(@Ctx() { loaders, viewer }: Context): Promise<Row | undefined> {
    requireRole(viewer, UserRole.EDITOR);
    return loaders.firstRow(DEFAULT_STORE_LISTING);
  }
}

const role = UserRole.EDITOR;

export const archiveResolvers = [
  TotalsResolver,
  FileResolver,
  listField({
    name: 'allFonds',
    description: 'The top level of the archive, by code.',
    listing: listingOfAll(Fonds, IN_ARCHIVAL_ORDER),
  }),
  listField({
    name: 'items',
    description: 'All items, of the library and of the archive, in the order they were added.',
    listing: listingOfAll(Item),
  }),
  listField({
    name: 'stores',
    description: 'The stores that hold files, the built-in one first.',
    listing: STORES,
    role,
  }),
  listField({
    name: 'folders',
    description: 'The folders of all stores, at every level, by name.',
    listing: listingOfAll(Folder, BY_NAME),
    role,
  }),
  listField({
    name: 'devices',
    description: 'Devices, by name.',
    listing: listingOfAll(Device, BY_NAME),
    role,
  }),
];
