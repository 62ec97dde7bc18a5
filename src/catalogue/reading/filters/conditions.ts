// The building blocks of filters. An entity's filters are a table from each filter's name to its condition:
//
//     const storeFilters = filters({ name: among(withTitle), storeType: equals('t.store_type') });
import type { Parameters } from '../../../database/database';
import { lookUp, unique } from '../../../values/collections';
import { isId } from '../../../values/ids';
import type { Viewer } from '../../access/viewer';
import type { FilterName, FilterTypes, FilterValues } from './values';

/**
 * Turns a filter's value into an SQL condition on the row `t`. Any other record that the condition looks at must be
 * checked with `sees`, or the filter would reveal hidden data.
 */
export type Condition<Value> = (
  value: Value,
  parameters: Parameters,
  viewer: Viewer,
  /** All the values of the filter, for a condition that qualifies another. */
  filter?: FilterValues,
) => string;

/** Turns a filter's value into a subquery of record ids. */
export type Finder<Value> = Condition<Value>;

export type Filters<Values> = {
  [Name in Exclude<keyof Values, 'anyOf'>]-?: Condition<NonNullable<Values[Name]>>;
};

/** Declares the filters of an entity. */
export function filters<Name extends FilterName>(table: {
  [Field in Name]: Condition<FilterTypes[Field]>;
}): Filters<FilterValues<Name>> {
  return table as Filters<FilterValues<Name>>;
}

export type ValuesOf<Table> = FilterValues<keyof Table & FilterName>;

const isGiven = (value: unknown): boolean =>
  value !== null && value !== undefined && (typeof value !== 'string' || value.trim() !== '');

/** The values of a field, any of which a row may match. */
const alternativesOf = ({ anyOf }: FilterValues, name: string): unknown[] =>
  (lookUp(anyOf ?? {}, name) ?? []).filter(isGiven);

/** The names of the fields that filter something out. */
export function givenFilters(values: FilterValues): string[] {
  const { anyOf, ...single } = values;
  return unique([
    ...Object.entries(single).flatMap(([name, value]) => ([value].flat().some(isGiven) ? name : [])),
    ...Object.keys(anyOf ?? {}).filter((name) => alternativesOf(values, name).length > 0),
  ]);
}

/** The SQL conditions for the values that a client gave. A value that is absent, null or blank filters nothing out. */
export function conditionsOf<Values extends object>(
  table: Filters<Values>,
  given: Values | null | undefined,
) {
  const values: FilterValues = given ?? {};
  return (parameters: Parameters, viewer: Viewer): string[] =>
    Object.entries(table as Record<string, Condition<unknown>>).flatMap(([name, condition]) =>
      [[values[name as FilterName]].filter(isGiven), alternativesOf(values, name)]
        .filter((alternatives) => alternatives.length > 0)
        .map((alternatives) =>
          alternatives.map((value) => `(${condition(value, parameters, viewer, values)})`).join(' OR '),
        )
        .map((any) => `(${any})`),
    );
}

export const equals =
  (column: string): Condition<string> =>
  (value, parameters) =>
    `${column} = ${parameters.add(value, 'text')}`;

/** Adds an id as a parameter. A malformed id becomes null, and so matches nothing instead of failing the statement. */
export const idParameter = (id: string, parameters: Parameters): string =>
  parameters.add(isId(id) ? id : null, 'uuid');

export const isIdOf =
  (column: string): Condition<string> =>
  (id, parameters) =>
    `${column} = ${idParameter(id, parameters)}`;

/**
 * A boolean filter: true keeps the rows that meet `condition`, and false the others. The condition must never be null.
 */
export const whether =
  (condition: string | ((viewer: Viewer) => string)): Condition<boolean> =>
  (wanted, _, viewer) =>
    `${wanted ? '' : 'NOT '}(${typeof condition === 'string' ? condition : condition(viewer)})`;

/** Maps a subquery of ids to the ids of related records, such as from works to their manifestations. */
export type IdExpansion = (ids: string, viewer: Viewer) => string;

function expanded(ids: string, viewer: Viewer, expand?: IdExpansion): string {
  return expand ? `WITH found (id) AS (${ids}) ${expand('SELECT id FROM found', viewer)}` : ids;
}

/**
 * Keeps the rows whose id `find` gives or, with `expand`, those related to them. The array and `IS TRUE` make
 * PostgreSQL run the subquery once and hash the ids. As a join, it would run again for each parent of a nested list.
 */
export const among =
  <Value>(find: Finder<Value>, expand?: IdExpansion): Condition<Value> =>
  (value, parameters, viewer, filter) =>
    `(t.id IN (SELECT unnest(ARRAY(${expanded(find(value, parameters, viewer, filter), viewer, expand)})))) IS TRUE`;

/** Like `among`, for a finder that gives only a few ids, which PostgreSQL then looks up by primary key. */
export const amongFew =
  <Value>(find: Finder<Value>, expand?: IdExpansion): Condition<Value> =>
  (value, parameters, viewer, filter) =>
    `t.id = ANY (ARRAY(${expanded(find(value, parameters, viewer, filter), viewer, expand)}))`;

/** Applies a condition to the row of `table` that `column` points at. That row's visibility is not checked here. */
export const via =
  <Value>(column: string, table: string, condition: Condition<Value>): Condition<Value> =>
  (...given) =>
    `${column} IN (SELECT t.id FROM ${table} t WHERE ${condition(...given)})`;

/** Applies `via` to every filter in a table of filters. */
export function allVia<Values>(
  column: string,
  table: string,
  targetFilters: Filters<Values>,
): Filters<Values> {
  const conditions = Object.entries<Condition<never>>(targetFilters);
  return Object.fromEntries(
    conditions.map(([name, condition]) => [name, via(column, table, condition)]),
  ) as Filters<Values>;
}
