import express, { type Request } from 'express';
import { invalid } from '../values/errors';

/** One parameter of the query string. It must match `pattern`, which `expected` describes for the error message. */
export function parameter(
  request: Request,
  name: string,
  pattern = /(?:)/,
  expected = 'once',
): string | undefined {
  const value = request.query[name];
  if (value === undefined || (typeof value === 'string' && pattern.test(value))) return value;
  throw invalid(name, `Give ${name} ${expected}.`);
}

/** All parameters of the query string, in order. */
export const parametersOf = ({ url }: Request): URLSearchParams =>
  new URLSearchParams(/\?(.*)/s.exec(url)?.[1]);

/** For a route that takes its parameters by POST too. */
export const readForm = express.text({ type: 'application/x-www-form-urlencoded', limit: '16kb' });

/** Those of the query string and of the form. Express's parsers would turn repeated names and brackets into arrays and objects. */
export const formParametersOf = (request: Request): URLSearchParams =>
  new URLSearchParams([
    ...parametersOf(request),
    ...new URLSearchParams(typeof request.body === 'string' ? request.body : ''),
  ]);
