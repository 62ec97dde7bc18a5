export * from './archive';
export * from './owned-lists';
export { conditionsOf, givenFilters, type Filters } from './conditions';
export * from './files';
export * from './history';
export * from './library';
export { recordFilters } from './records';
export * from './review';
export type { FilterName, FilterValues } from './values';
