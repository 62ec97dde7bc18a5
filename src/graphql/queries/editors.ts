// The root fields for people who are signed in.
import { Arg, Ctx, ID, Query, Resolver } from 'type-graphql';
import { requireRole } from '../../catalogue/access/viewer';
import { CHANGESETS, DELETED_RECORDS, IMPORT_RUNS, listingOfAll } from '../../catalogue/reading/listings';
import { MARKED_DIFFERENT } from '../../catalogue/merging/not-duplicates';
import type { Row } from '../../catalogue/reading/reader';
import { User } from '../../entities/accounts/user';
import { Changeset } from '../../entities/history/changeset';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { isId } from '../../values/ids';
import { UserRole } from '../../values/user-roles';
import type { Context } from '../context';
import { ChangesetResolver, RevisionResolver } from './history';
import { listField } from './root-fields';

@Resolver()
class SignedInResolver {
  @Query(() => User, {
    nullable: true,
    description: 'The user whose token this request came with. Null if it came with none.',
  })
  viewer(@Ctx() { loaders, viewer }: Context): Promise<Row | null> {
    return loaders.byId(User, viewer.userId ?? '');
  }

  @Query(() => CatalogueRecord, {
    nullable: true,
    description: 'A deleted or merged record, as it was left. Needs the role editor.',
  })
  async deletedRecord(
    @Arg('id', () => ID, { description: 'Its id.' }) id: string,
    @Ctx() { loadersWithDeleted, viewer }: Context,
  ): Promise<Row | null> {
    requireRole(viewer, UserRole.EDITOR);
    const record = await loadersWithDeleted.byId(CatalogueRecord, id);
    return record?.deletedAt ? record : null;
  }

  @Query(() => Changeset, {
    nullable: true,
    description: 'One change to the catalogue. Needs the role editor.',
  })
  changeset(
    @Arg('id', () => ID, { description: 'Its id.' }) id: string,
    @Ctx() { loaders, viewer }: Context,
  ): Promise<Row | null> {
    requireRole(viewer, UserRole.EDITOR);
    return loaders.byId(Changeset, id);
  }

  @Query(() => [CatalogueRecord], {
    description:
      'The records that `recordMarkDifferent` has marked as not being duplicates of one, whichever of the two holds the mark. Needs the role editor.',
  })
  markedDifferent(
    @Arg('id', () => ID, { description: 'The id of the one record.' }) id: string,
    @Ctx() { loaders, viewer }: Context,
  ): Promise<Row[]> {
    requireRole(viewer, UserRole.EDITOR);
    return isId(id) ? loaders.list(MARKED_DIFFERENT, id) : Promise.resolve([]);
  }
}

export const editorsResolvers = [
  SignedInResolver,
  ChangesetResolver,
  RevisionResolver,
  listField({
    name: 'deletedRecords',
    description: 'The deleted and merged records, the latest deleted first.',
    listing: DELETED_RECORDS,
    role: UserRole.EDITOR,
    withDeleted: true,
  }),
  listField({
    name: 'users',
    description: 'Users, in the order they were added.',
    listing: listingOfAll(User),
    role: UserRole.ADMIN,
  }),
  listField({
    name: 'changesets',
    description: 'All changes to the catalogue, the latest first.',
    listing: CHANGESETS,
    role: UserRole.EDITOR,
  }),
  listField({
    name: 'importRuns',
    description: 'The import runs that changed the catalogue, the latest first.',
    listing: IMPORT_RUNS,
    role: UserRole.EDITOR,
  }),
];
