import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { invalid } from '../../values/errors';

export const SHORTEST_PASSWORD = 10;
export const LONGEST_PASSWORD = 1000;

interface Cost {
  N: number;
  r: number;
  p: number;
}

// 32 MB, three times over. Node runs four hashes at once, so a flood of sign-ins stays within 128 MB.
export const COST: Cost = { N: 2 ** 15, r: 8, p: 3 };
const KEY_BYTES = 32;

function derive(password: string, salt: Buffer, cost: Cost): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    // One password can be typed as different code points on different keyboards.
    scrypt(
      password.normalize('NFKC'),
      salt,
      KEY_BYTES,
      { ...cost, maxmem: 256 * cost.N * cost.r },
      (error, key) => (error ? reject(error) : resolve(key)),
    );
  });
}

/** The hash names its own cost, so that a later release can raise it. */
export async function hashPassword(password: string, field = 'password'): Promise<string> {
  if (password.length < SHORTEST_PASSWORD || password.length > LONGEST_PASSWORD) {
    throw invalid(field, `A password needs ${SHORTEST_PASSWORD} to ${LONGEST_PASSWORD} characters.`);
  }
  const salt = randomBytes(16);
  const key = await derive(password, salt, COST);
  return ['scrypt', COST.N, COST.r, COST.p, salt.toString('base64url'), key.toString('base64url')].join('$');
}

/** Takes as long without a hash as with one, so that the time does not tell who has an account. */
export async function passwordMatches(password: string, hash: string | null | undefined): Promise<boolean> {
  const [, N = COST.N, r = COST.r, p = COST.p, salt = '', key = ''] = hash?.split('$') ?? [];
  const derived = await derive(password, Buffer.from(salt, 'base64url'), {
    N: Number(N),
    r: Number(r),
    p: Number(p),
  });
  return key !== '' && timingSafeEqual(derived, Buffer.from(key, 'base64url'));
}
