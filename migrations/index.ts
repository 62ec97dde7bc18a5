import { FirstRelease1797724800000 } from './1797724800000-first-release';

export const migrations = [FirstRelease1797724800000];
