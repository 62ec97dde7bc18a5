// The arguments that every connection takes (paging, filter and order), and how they are applied to its listing.
import { ArgsType, Field } from 'type-graphql';
import { conditionsOf, type Filters, type FilterValues } from '../../catalogue/reading/filters';
import type { OrderName } from '../../catalogue/reading/orders';
import type { Listing } from '../../catalogue/reading/reader';
import type { Entity } from '../../database/tables';
import { remembered } from '../../values/collections';
import { ConnectionPage, PageArguments } from './connection';
import type { Loaders } from '../request/loaders';
import { listOptions } from './list-options';
import { validateFilter } from './filter-fields';

@ArgsType()
export class ListArguments extends PageArguments {
  filter?: FilterValues | null;
  orderBy?: OrderName | null;

  @Field(() => Boolean, {
    nullable: true,
    description:
      'Reverses the order. Entries that lack the date, author or title being sorted by stay last. ' +
      'False by default, except in a list that gives the latest first.',
  })
  descending?: boolean | null;
}

const argumentTypes = new Map<Entity, Entity>();

/** The arguments of a list of an entity. Call this before the schema is built, not inside a `() => type` thunk. */
export function argumentsOf(entity: Entity): Entity {
  return remembered(argumentTypes, entity, () => {
    @ArgsType()
    class Arguments extends ListArguments {}

    const add = (name: keyof ListArguments, type: object | undefined, description: string): void => {
      if (type) Field(() => type, { nullable: true, description })(Arguments.prototype, name);
    };
    const { filter, orderBy } = listOptions.get(entity) ?? {};
    add('filter', filter, 'Only those that match.');
    add(
      'orderBy',
      orderBy?.type,
      'Replaces the default order. A cursor is valid only for the order and direction that it came from.',
    );
    return Arguments;
  });
}

/** The listing with the client's filter, order and direction applied. Throws if the filter is invalid. */
export function applyListArguments(base: Listing, { filter, orderBy, descending }: ListArguments): Listing {
  const choices = listOptions.get(base.to);
  const refusal = filter && choices?.filter && validateFilter(choices.filter, filter);
  if (refusal) throw refusal;
  const order = orderBy ? choices?.orderBy?.orders[orderBy] : undefined;
  const filtered = conditionsOf(
    ((filter && choices?.filter?.filters) ?? {}) as Filters<FilterValues>,
    filter,
  );
  return {
    ...base,
    order: order ? (base.indexedOrders?.get(order) ?? order) : base.order,
    descending: descending ?? (order ? false : base.descending),
    conditions: (...context) => [...base.conditions(...context), ...filtered(...context)],
  };
}

/**
 * The page that a connection's arguments ask for. The filter is validated here and not by TypeGraphQL, so that it is
 * validated once for all the parent rows that share it.
 */
export function pageOf(loaders: Loaders, base: Listing, given: ListArguments, key?: string): ConnectionPage {
  const choices = [given.filter, given.orderBy, given.descending];
  return new ConnectionPage(
    loaders,
    loaders.variantOf(base, choices, () => applyListArguments(base, given)),
    given,
    key,
  );
}
