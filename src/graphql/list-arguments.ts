// The arguments of every connection, and the page that they ask for.
import { validateSync } from 'class-validator';
import { ArgsType, Field } from 'type-graphql';
import { conditionsOf, type Filters, type FilterValues } from '../catalogue/reading/filters';
import type { OrderName } from '../catalogue/reading/orders';
import type { Listing } from '../catalogue/reading/reader';
import type { Entity } from '../database/tables';
import { remembered } from '../values/collections';
import { Page, PageArguments } from './connections';
import { refusalsOf } from './errors';
import type { Loaders } from './loaders';
import type { FilterInput } from './queries/filter-fields';
import { listChoices } from './queries/list-choices';

@ArgsType()
export class ListArguments extends PageArguments {
  filter?: FilterValues | null;
  orderBy?: OrderName | null;

  @Field(() => Boolean, {
    nullable: true,
    description:
      'Reverses the order, but what lacks the date, author or title to go by stays last. ' +
      'False by default, except in a list that gives the latest first.',
  })
  descending?: boolean | null;
}

const argumentTypes = new Map<Entity, Entity>();

/** The arguments of a list of some entity. Call it before the schema is built, not in a type function. */
export function argumentsOf(entity: Entity): Entity {
  return remembered(argumentTypes, entity, () => {
    @ArgsType()
    class Arguments extends ListArguments {}

    const add = (name: keyof ListArguments, type: object | undefined, description: string): void => {
      if (type) Field(() => type, { nullable: true, description })(Arguments.prototype, name);
    };
    const { filter, orderBy } = listChoices.get(entity) ?? {};
    add('filter', filter, 'Only those that match.');
    add('orderBy', orderBy?.type, 'Another order. A cursor belongs to one order and direction.');
    return Arguments;
  });
}

function checkFilter(type: FilterInput, filter: FilterValues): void {
  const typed = Object.assign(Object.create(type.prototype as object) as object, filter);
  const [refusal] = refusalsOf(
    validateSync(typed, { skipMissingProperties: true, forbidUnknownValues: false }),
  );
  if (refusal) throw refusal;
}

export function chosenListing(base: Listing, { filter, orderBy, descending }: ListArguments): Listing {
  const choices = listChoices.get(base.to);
  if (filter && choices?.filter) checkFilter(choices.filter, filter);
  const order = orderBy ? choices?.orderBy?.orders[orderBy] : undefined;
  const filtered = conditionsOf(
    ((filter && choices?.filter?.filters) ?? {}) as Filters<FilterValues>,
    filter,
  );
  return {
    to: base.to,
    order: order ?? base.order,
    descending: descending ?? (order ? false : base.descending),
    conditions: (...context) => [...base.conditions(...context), ...filtered(...context)],
  };
}

/** The filter is checked here and not by the resolver, so once for all the parents that share it. */
export function pageOf(loaders: Loaders, base: Listing, given: ListArguments, key?: string): Page {
  const choices = [given.filter, given.orderBy, given.descending];
  return new Page(
    loaders,
    loaders.variantOf(base, choices, () => chosenListing(base, given)),
    given,
    key,
  );
}
