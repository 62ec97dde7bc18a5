export type * from '../values/work-references';
