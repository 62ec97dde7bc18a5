import { equals, filters, whether } from './conditions';

export const reviewEntryFilters = filters({
  outcome: equals('t.outcome'),
  hasProblems: whether('json_array_length(t.problems) > 0'),
});
