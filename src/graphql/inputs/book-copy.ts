import { InputType } from 'type-graphql';
import type { Fields } from '../../catalogue/records/states';
import { Item } from '../../entities/archive/item';
import { BARCODE } from '../../values/identifiers';
import type { Editing } from './editing';
import { convertInput, Line, Prose } from './fields';
import { identifierRow } from './identifier-rows';

@InputType({ description: 'The first copy of a new book. Every field may be left out.' })
export class BookCopyInput {
  static readonly entity = Item;

  @Line({ description: 'It is stored as an identifier in the scheme `barcode`.' }) barcode?: string | null;
  @Line() shelfMark?: string | null;
  @Line() location?: string | null;
  @Line() holdingInstitution?: string | null;
  @Prose() provenance?: string | null;
  @Prose() privateNote?: string | null;
}

/** The fields of the item. */
export async function copyFields(input: BookCopyInput, editing: Editing, path: string[]): Promise<Fields> {
  const { barcode, ...fields } = await convertInput(input, editing, path);
  if (typeof barcode !== 'string') return fields;
  return {
    ...fields,
    identifiers: [await identifierRow({ scheme: BARCODE, value: barcode }, editing, path)],
  };
}
