import { Ctx, Query, Resolver } from 'type-graphql';
import { needsRole, requireRole } from '../../catalogue/access/viewer';
import { listingOfAll } from '../../catalogue/reading/listings';
import { NO_PARENT, type Row } from '../../catalogue/reading/reader';
import { HarvestSet } from '../../entities/history/harvest-set';
import { UserRole } from '../../values/user-roles';
import type { Context } from '../context';

const SETS = listingOfAll(HarvestSet, [{ sql: 't.spec', type: 'text' }]);

@Resolver()
export class HarvestSetsResolver {
  @Query(() => [HarvestSet], {
    description: `The sets that staff have defined for harvesters. ${needsRole(UserRole.EDITOR)}`,
  })
  harvestSets(@Ctx() { loaders, viewer }: Context): Promise<Row[]> {
    requireRole(viewer, UserRole.EDITOR);
    return loaders.list(SETS, NO_PARENT);
  }
}
