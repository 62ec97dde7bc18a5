import { type ValidationError } from 'class-validator';
import { invalid, type Refusal } from '../../values/errors';

/** Converts class-validator's errors into refusals: one for each invalid value, with the path to that value. */
export function refusalsOf(errors: ValidationError[], path: string[] = []): Refusal[] {
  return errors.flatMap(({ property, constraints = {}, children = [] }) => [
    ...Object.values(constraints)
      .slice(0, 1)
      .map((message) => invalid([...path, property], message)),
    ...refusalsOf(children, [...path, property]),
  ]);
}
