// Turns each declared relation into a field resolver.
import { Args, createUnionType, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { sees } from '../catalogue/access/policy';
import type { Listing, Row } from '../catalogue/reading/reader';
import { relations } from '../catalogue/relations';
import { BY_ID, type Relation } from '../catalogue/relations/relation';
import type { Entity } from '../database/tables';
import { Item } from '../entities/archive/item';
import { Collection, Corpus, Fonds } from '../entities/archive/levels';
import { Manifestation } from '../entities/library/manifestation';
import { typeNameOf } from '../entities/records/catalogue-record';
import { connectionOf, type Page } from './connections';
import type { Context } from './context';
import { argumentsOf, type ListArguments, pageOf } from './list-arguments';
import type { Loaders } from './loaders';
import { Reaches } from './look-ahead/reach';

const ItemParent = createUnionType({
  name: 'ItemParent',
  description: 'What an item can hang from.',
  types: () => [Manifestation, Fonds, Corpus, Collection, Item] as const,
  resolveType: typeNameOf,
});

function typeOf({ from, name, to, shape }: Relation): object {
  if (from === Item && name === 'parent') return ItemParent;
  if (shape === 'connection') return connectionOf(to);
  return shape === 'list' ? [to] : to;
}

function resolverFor(relation: Relation): Entity {
  const { from, name, description, to, shape, key, where, order = BY_ID, descending, seen } = relation;
  const listing: Listing = {
    to,
    order,
    descending,
    conditions: (_, viewer) => [
      typeof where === 'function' ? where((id) => sees(viewer, id)) : (where ?? 't.id = p.key'),
    ],
  };
  const keyOf = (row: Row): string | undefined =>
    key.map((property) => row[property]).find((value) => typeof value === 'string');
  const loadersFor = (row: Row, context: Context): Loaders =>
    relation.withDeleted ? context.loadersWithDeleted : context.loadersFrom(row);
  const type = typeOf(relation);
  const field = FieldResolver(() => type, { description, nullable: shape === 'optional' });
  // The look-ahead reads nothing that is deleted.
  const reaches = Reaches(
    relation.withDeleted ? undefined : { to, shape, key, seen, listing: where ? () => listing : undefined },
  );

  if (shape === 'connection') {
    const listArguments = argumentsOf(to);
    @Resolver(() => from)
    class ConnectionResolver {
      @field
      @reaches
      [name](
        @Root() row: Row,
        @Ctx() context: Context,
        @Args(() => listArguments, { validate: false }) given: ListArguments,
      ): Page {
        return pageOf(loadersFor(row, context), listing, given, keyOf(row));
      }
    }
    return ConnectionResolver;
  }

  @Resolver(() => from)
  class PlainResolver {
    @field
    @reaches
    [name](@Root() row: Row, @Ctx() context: Context): Promise<Row[] | Row | null> | [] | null {
      const [start, loaders] = [keyOf(row), loadersFor(row, context)];
      if (start === undefined) return shape === 'list' ? [] : null;
      if (shape === 'list') return loaders.rows(listing, start);
      return where ? loaders.rows(listing, start).then(([first]) => first ?? null) : loaders.byId(to, start);
    }
  }
  return PlainResolver;
}

export const relationResolvers = relations.map(resolverFor);
