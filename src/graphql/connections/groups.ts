// The field `groups` of the connections whose rows can be counted by something.
import { Arg, Field, FieldResolver, Int, ObjectType, Resolver, Root } from 'type-graphql';
import { type Groupings, groupings } from '../../catalogue/reading/groupings';
import type { Group } from '../../catalogue/reading/reader';
import { connectionOf, type ConnectionPage } from './connection';
import type { Entity } from '../../database/tables';
import { describeEnum } from '../../entities/enums';
import { unique } from '../../values/collections';
import { invalid } from '../../values/errors';

@ObjectType('Group', { description: 'The entries of a list that have the same values.' })
class GroupType implements Group {
  @Field(() => [String], {
    nullable: 'items',
    description: 'One for each member of `by`, in that order. Null where the entries have none.',
  })
  values!: (string | null)[];

  @Field(() => Int, { description: 'How many entries have these values.' })
  count!: number;
}

function resolverFor(entity: Entity, choices: Groupings): Entity {
  const Grouping = Object.fromEntries(Object.entries(choices).map(([name]) => [name, name]));
  const descriptions = Object.fromEntries(
    Object.entries(choices).map(([name, { description }]) => [name, description]),
  );
  describeEnum(
    Grouping,
    `${entity.name}Grouping`,
    `What a list of ${entity.name} can be counted by.`,
    descriptions,
  );
  const connection = connectionOf(entity);

  @Resolver(() => connection)
  class GroupsResolver {
    @FieldResolver(() => [GroupType], {
      description: 'The whole list, counted by one or more values, and in their order.',
    })
    groups(
      @Root() page: ConnectionPage,
      @Arg('by', () => [Grouping], { description: 'What to count by.' }) by: string[],
    ): Promise<Group[]> {
      if (by.length === 0 || unique(by).length < by.length)
        throw invalid('by', '`by` takes one or more values, each once.');
      return page.groupsBy(by.map((name) => choices[name]?.sql ?? 'NULL'));
    }
  }
  return GroupsResolver;
}

export const groupResolvers = [...groupings].map(([entity, choices]) => resolverFor(entity, choices));
