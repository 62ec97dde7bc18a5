import type { OrderName, Orders } from '../../catalogue/reading/orders';
import { describeEnum } from '../../entities/enums';

export const ORDER_MEANINGS: Record<OrderName, string> = {
  SORT_KEY: 'As on a shelf: by title, with each series together and in order.',
  TITLE: 'By title without its leading article, with numbers by value. The untitled come last.',
  AUTHOR: 'By the filing name of the first public author, then by title. Those with no author come last.',
  DATE: 'By the first day that its date may mean. The undated come last.',
  ADDED: 'By when it was added, the earliest first.',
  NAME: 'By name.',
  CODE: 'By code, with numbers by value. Those with no code come last.',
  PATH: 'By path.',
  SIZE: 'By size, the smallest first.',
  LABEL: 'By label.',
};

/** An enum, with the orders that its values stand for. */
export interface OrderInput {
  type: object;
  orders: Orders;
}

export function orderInput(
  name: string,
  orders: Orders,
  meanings: Partial<typeof ORDER_MEANINGS> = {},
): OrderInput {
  const names = Object.keys(orders) as OrderName[];
  const type = Object.fromEntries(names.map((order) => [order, order]));
  const described = Object.fromEntries(
    names.map((order) => [order, meanings[order] ?? ORDER_MEANINGS[order]]),
  );
  describeEnum(type, `${name}Order`, `An order for a list of ${name}.`, described);
  return { type, orders };
}
