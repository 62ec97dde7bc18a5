// What the look-ahead knows of a field. One that has a resolver and declares no reach is left to that resolver.
import type { GraphQLField } from 'graphql';
import { Extensions, getMetadataStorage } from 'type-graphql';
import type { Listing } from '../../catalogue/reading/reader';
import type { Relation } from '../../catalogue/relations/relation';
import { type Entity, extendsEntity } from '../../database/tables';
import { groupBy } from '../../values/collections';
import type { UserRole } from '../../values/user-roles';

export type Field = GraphQLField<unknown, unknown>;

/** The rows that a field's resolver reads. */
export interface Reach extends Pick<Relation, 'to' | 'shape' | 'key' | 'seen'> {
  /** From the field's arguments. Without it, the key is the id of the row that is reached. */
  listing?: (given: never) => Listing;
  /** The least role that may ask. */
  role?: UserRole;
}

export const Reaches = (reach: Reach | undefined): MethodDecorator => Extensions({ reach });

/** For a root field that gives one row or null. */
export const LooksUp = (to: Entity, listing: Reach['listing']): MethodDecorator =>
  Reaches({ to, shape: 'optional', key: [], listing });

export const reachOf = (field: Field): Reach | undefined => field.extensions.reach as Reach | undefined;

let resolvers: Map<string, { getObjectType?: () => object }[]> | undefined;

/** Whether a field of an entity is more than the property of the same name. */
export function hasResolver(entity: Entity, { name }: Field): boolean {
  resolvers ??= groupBy(getMetadataStorage().fieldResolvers, ({ schemaName }) => schemaName);
  return (resolvers.get(name) ?? []).some(
    ({ getObjectType }) => !getObjectType || extendsEntity(entity, getObjectType() as Entity),
  );
}
