import { GraphQLSafeInt } from 'graphql-scalars';
import { Ctx, Field, FieldResolver, Float, Int, ObjectType, Query, Resolver, Root } from 'type-graphql';
import { requireRole } from '../../catalogue/access/viewer';
import { DEFAULT_STORE } from '../../catalogue/files/placement';
import { NO_PARENT, type Row, type Totals } from '../../catalogue/reading/reader';
import { BY_ID, BY_NAME, IN_ARCHIVAL_ORDER } from '../../catalogue/relations/relation';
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

@ObjectType({ description: 'What is under a unit at any depth, as far as the viewer can see it.' })
class SubtreeTotals implements Totals {
  @Field(() => Int, { description: 'How many corpora.' })
  corpusCount!: number;

  @Field(() => Int, { description: 'How many collections.' })
  collectionCount!: number;

  @Field(() => Int, { description: 'How many items, main and secondary.' })
  itemCount!: number;

  @Field(() => Int, { description: "How many present files, the unit's own included." })
  fileCount!: number;

  @Field(() => GraphQLSafeInt, { description: 'How many bytes those files have.' })
  size!: number;

  @Field(() => Float, { description: 'The duration of those files that have one.' })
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
    description: 'Where its bytes are fetched. It stays the same when the file is moved.',
  })
  url(@Root() file: File, @Ctx() { baseUrl }: Context): string {
    return fileAddress(baseUrl, file);
  }

  @Query(() => Store, { description: 'The store that new files go to. Needs the role editor.' })
  async defaultStore(@Ctx() { loaders, viewer }: Context): Promise<Row | undefined> {
    requireRole(viewer, UserRole.EDITOR);
    return (
      await loaders.rows(
        { to: Store, order: BY_ID, conditions: () => [`t.id = ${DEFAULT_STORE}`] },
        NO_PARENT,
      )
    )[0];
  }
}

const role = UserRole.EDITOR;

export const archiveResolvers = [
  TotalsResolver,
  FileResolver,
  listField({
    name: 'allFonds',
    to: Fonds,
    description: 'The top level of the archive, by code.',
    order: IN_ARCHIVAL_ORDER,
  }),
  listField({
    name: 'items',
    to: Item,
    description: 'The items of both hierarchies, in the order they were added.',
    order: BY_ID,
  }),
  listField({
    name: 'stores',
    to: Store,
    description: 'The places for files, the built-in one first.',
    order: [{ sql: '(t.path IS NOT NULL)::integer', type: 'integer' }, ...BY_ID],
    role,
  }),
  listField({
    name: 'devices',
    to: Device,
    description: 'Devices, by name.',
    order: BY_NAME,
    role,
  }),
];
