import type { OrderName, Orders } from '../../catalogue/reading/orders';
import { describeEnum } from '../../entities/enums';

export const ORDER_DESCRIPTIONS: Record<OrderName, string> = {
  SORT_KEY: 'As on a shelf: by title, with each series together and in order.',
  TITLE:
    'By title without its leading article, with numbers in numeric order. Those with no title come last.',
  AUTHOR: 'By the filing name of the first public author, then by title. Those with no author come last.',
  DATE: 'By the earliest day that its date can mean. Those with no date come last.',
  ADDED: 'By when it was added, the earliest first.',
  NAME: 'By name.',
  CODE: 'By code, with numbers in numeric order. Those with no code come last.',
  PATH: 'By path.',
  SIZE: 'By size, the smallest first.',
  LABEL: 'By label.',
  LANGUAGE: 'By language tag, and then by date. Those with no language come last.',
  FORM: 'By form. Within a form, the works of each public series in reading order, and then the others by date.',
  POSITION: 'In reading order, by `position`. Those with none come last.',
  NUMBER: 'By `number`, in numeric order. Those with none come last.',
};

/** A GraphQL enum, with the sort keys that its values stand for. */
export interface OrderInput {
  type: object;
  orders: Orders;
}

export function orderInput(
  name: string,
  orders: Orders,
  overrides: Partial<typeof ORDER_DESCRIPTIONS> = {},
): OrderInput {
  const names = Object.keys(orders) as OrderName[];
  const type = Object.fromEntries(names.map((order) => [order, order]));
  const described = Object.fromEntries(
    names.map((order) => [order, overrides[order] ?? ORDER_DESCRIPTIONS[order]]),
  );
  describeEnum(type, `${name}Order`, `An order for a list of ${name}.`, described);
  return { type, orders };
}
