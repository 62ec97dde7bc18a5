import { SeriesType } from '../series';
import type { FieldList } from './field-list';

export const SERIES_FIELDS = {
  name: { type: 'requiredLine', description: 'The name, which other series may have too.' },
  qualifier: {
    type: 'line',
    description: 'What tells it from other series of this name, such as a publisher or `new series`.',
    exported: false,
  },
  date: { type: 'date', description: 'When it ran, such as `1951–1997`.', exported: false },
  position: { type: 'count', description: 'Its place among the subseries of its parent.', exported: false },
  formerName: { type: 'line', description: 'Its name in an earlier system.', exported: false },
  seriesType: {
    type: 'choice',
    values: SeriesType,
    initial: SeriesType.SERIES,
    description: 'The type of series.',
  },
} as const satisfies FieldList;
