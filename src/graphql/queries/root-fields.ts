// The two shapes of root field, each written once.
import { Arg, Args, Ctx, ID, Query, Resolver } from 'type-graphql';
import { needsRole, requireRole, type Viewer } from '../../catalogue/access/viewer';
import { byIdOrSurvivor } from '../../catalogue/reading/look-ups';
import type { Listing, Row } from '../../catalogue/reading/reader';
import type { SortKey } from '../../catalogue/relations/relation';
import type { Entity } from '../../database/tables';
import type { UserRole } from '../../values/user-roles';
import { connectionOf, type Page } from '../connections';
import type { Context } from '../context';
import { argumentsOf, type ListArguments, pageOf } from '../list-arguments';
import { LooksUp, Reaches } from '../look-ahead/reach';

export function byIdField(name: string, entity: Entity, description: string, type: Entity = entity): Entity {
  @Resolver()
  class ByIdResolver {
    @Query(() => type, { nullable: true, description })
    @LooksUp(entity, ({ id }: { id: string }) => byIdOrSurvivor(entity, id))
    async [name](
      @Arg('id', () => ID, { description: 'Its id, or that of a record that was merged into it.' })
      id: string,
      @Ctx() { loaders }: Context,
    ): Promise<Row | null> {
      return (await loaders.byId(entity, id)) ?? loaders.byId(entity, (await loaders.survivorId(id)) ?? '');
    }
  }
  return ByIdResolver;
}

interface ListField {
  name: string;
  to: Entity;
  description: string;
  /** The order and its direction, unless the client chooses others. */
  order: SortKey[];
  descending?: boolean;
  /** What every row of the list meets. */
  only?: (viewer: Viewer) => string;
  /** The least role that may ask. Others would only ever get an empty list. */
  role?: UserRole;
  /** For an editor, it also reaches what is deleted. */
  withDeleted?: boolean;
}

export function listField({ name, description, only, role, withDeleted, ...rows }: ListField): Entity {
  const [connection, listArguments] = [connectionOf(rows.to), argumentsOf(rows.to)];
  const listing: Listing = { ...rows, conditions: (_, viewer) => (only ? [only(viewer)] : []) };

  @Resolver()
  class ListResolver {
    @Query(() => connection, { description: role ? `${description} ${needsRole(role)}` : description })
    @Reaches(
      withDeleted ? undefined : { to: rows.to, shape: 'connection', key: [], listing: () => listing, role },
    )
    [name](
      @Ctx() context: Context,
      @Args(() => listArguments, { validate: false }) given: ListArguments,
    ): Page {
      if (role) requireRole(context.viewer, role);
      return pageOf(withDeleted ? context.loadersWithDeleted : context.loaders, listing, given);
    }
  }
  return ListResolver;
}
