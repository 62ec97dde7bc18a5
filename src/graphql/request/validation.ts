import { validateSync, type ValidationError } from 'class-validator';
import type { Entity } from '../../database/tables';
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

/** Checks plain values against the validators of a filter's input class, and returns the first refusal, if any. */
export function validateFilter(inputClass: Entity, values: object): Refusal | undefined {
  const instance = Object.assign(Object.create(inputClass.prototype as object) as object, values);
  return refusalsOf(validateSync(instance, { forbidUnknownValues: false }))[0];
}
