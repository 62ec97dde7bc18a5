import { ValidateNested } from 'class-validator';
import { requireSoundList } from '../../catalogue/editing/list-edits';
import type { Fields, ListName } from '../../catalogue/records/states';
import type { Editing } from '../mutations/mutation';
import { InputField, shortList } from './fields';

export type RowOf<Input> = (input: Input, editing: Editing, path: string[]) => Promise<Fields> | Fields;

/** A field that gives a whole list. */
export function ListOf<Input>(
  list: ListName,
  type: object,
  rowOf: RowOf<Input>,
  description: string,
): PropertyDecorator {
  const convert = async (inputs: Input[], editing: Editing, path: string[]): Promise<Fields[]> => {
    const rows: Fields[] = [];
    for (const [place, input] of inputs.entries())
      rows.push(await rowOf(input, editing, [...path, String(place)]));
    requireSoundList(list, rows, path);
    return rows;
  };
  return InputField(
    () => [type],
    { description },
    convert,
    shortList(),
    ...(type === String ? [] : [ValidateNested()]),
  );
}

export const WHOLE = 'The whole list, in order.';
