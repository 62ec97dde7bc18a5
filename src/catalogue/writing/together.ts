import DataLoader from 'dataloader';
import type { UnitOfWork } from './unit-of-work';

/**
 * Makes one call of `lookUp` for all the keys that the callers in a write ask for at the same moment. Each caller gets
 * the whole result. So code that is written for one record takes a few statements for thousands that run side by side.
 */
export function together<Key, Result>(
  lookUp: (unitOfWork: UnitOfWork, keys: Key[]) => Promise<Result>,
): (unitOfWork: UnitOfWork, keys: Key[]) => Promise<Result> {
  const loaders = new WeakMap<UnitOfWork, DataLoader<Key[], Result>>();
  return (unitOfWork, keys) => {
    const loader =
      loaders.get(unitOfWork) ??
      new DataLoader<Key[], Result>(
        async (lists) => {
          const result = await lookUp(unitOfWork, lists.flat());
          return lists.map(() => result);
        },
        { cache: false },
      );
    loaders.set(unitOfWork, loader);
    return loader.load(keys);
  };
}
