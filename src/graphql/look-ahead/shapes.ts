// Functions that turn what the statement gave into the answer, as graphql-js would complete it.
import { type GraphQLOutputType, isListType, isNonNullType } from 'graphql';
import type { Allowance } from '../../catalogue/reading/allowance';
import type { Window } from '../../catalogue/reading/paging';
import type { Branch } from '../../catalogue/reading/tree';
import type { Remainder } from './remainder';

/** What belongs to one request. */
export interface Run {
  windows: Map<Branch, Window>;
  remainder: Remainder;
  allowance: Allowance;
}

export type Shape<Source = unknown> = (source: Source, run: Run) => unknown;
export type Answer = Record<string, unknown>;

/** The whole query is for graphql-js, mostly because the answer would hold an error. */
export class Unanswerable extends Error {}

/** Adds the lists and nulls of a type to the shape of its named type. */
export function completing(type: GraphQLOutputType, named: Shape<never>): Shape {
  const nullable = isNonNullType(type) ? type.ofType : type;
  const item = isListType(nullable) && completing(nullable.ofType, named);
  const whole = (
    item ? (values: unknown[], run: Run) => values.map((one) => item(one, run)) : named
  ) as Shape;
  return (value, run) => {
    if (value !== null && value !== undefined) return whole(value, run);
    if (type !== nullable) throw new Unanswerable();
    return null;
  };
}

export function objectOf<Source>(fields: [string, Shape<Source>][]): (source: Source, run: Run) => Answer {
  // Assigning to this name would set the prototype.
  if (fields.some(([key]) => key === '__proto__')) throw new Unanswerable();
  const steps = fields.map(([key, shape]) => ({ key, shape }));
  return (source, run) => {
    const answer: Answer = {};
    for (const { key, shape } of steps) answer[key] = shape(source, run);
    return answer;
  };
}
