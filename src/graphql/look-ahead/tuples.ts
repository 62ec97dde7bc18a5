// A row arrives as an array. Each of these asks for something to be in it, and tells how to get it out.
import { readableProperties } from '../../catalogue/access/policy';
import type { Row } from '../../catalogue/reading/reader';
import type { Part } from '../../catalogue/reading/tree';
import type { Entity } from '../../database/tables';

export type Tuple = unknown[];

export const partAt = (parts: Part[], part: Part): number => parts.push(part) - 1;

/** The value is what the driver would give for the column. */
export function propertyAt(parts: Part[], entity: Entity, property: string): (tuple: Tuple) => unknown {
  const found = parts.findIndex((part) => part.is === 'property' && part.property === property);
  const place = found < 0 ? partAt(parts, { is: 'property', property }) : found;
  if (readableProperties(entity).get(property) !== 'timestamptz') return (tuple) => tuple[place];
  return (tuple) => tuple[place] && new Date(tuple[place] as string);
}

/** The row as a loader would give it, for resolvers to work on. */
export function wholeRowAt(parts: Part[], entity: Entity): (tuple: Tuple) => Row {
  const group = parts.find((part) => part.is === 'group') ?? { is: 'group', parts: [] };
  const place = parts.includes(group) ? parts.indexOf(group) : partAt(parts, group);
  const readers = [...readableProperties(entity).keys()].map(
    (property) => [property, propertyAt(group.parts, entity, property)] as const,
  );
  return (tuple) =>
    Object.fromEntries(readers.map(([property, valueOf]) => [property, valueOf(tuple[place] as Tuple)]));
}
