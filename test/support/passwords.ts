import { COST } from '../../src/catalogue/accounts/passwords';

/**
 * A hash names its own cost, and at the real one a file spends half its time on passwords. So its tests use a low one,
 * but for those that call the function which this returns.
 */
export function quickPasswords() {
  const real = { ...COST };
  const useRealCost = () => void Object.assign(COST, real);
  beforeEach(() => void Object.assign(COST, { N: 2 ** 10, p: 1 }));
  afterEach(useRealCost);
  return useRealCost;
}
