import type { Request } from 'express';
import { invalid } from '../values/errors';

/** One value from the query of the address. `meaning` says in words what `form` allows. */
export function parameter(
  request: Request,
  name: string,
  form = /(?:)/,
  meaning = 'once',
): string | undefined {
  const value = request.query[name];
  if (value === undefined || (typeof value === 'string' && form.test(value))) return value;
  throw invalid(name, `Give ${name} ${meaning}.`);
}

/** The whole query of the address, in its order. */
export const parametersOf = ({ url }: Request): URLSearchParams =>
  new URLSearchParams(/\?(.*)/s.exec(url)?.[1]);
