import { InputType } from 'type-graphql';
import type { Entity } from '../../database/tables';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { Quality, Visibility } from '../../entities/records/record-values';
import { WholeList } from './description-rows';
import { Plain, Prose } from './fields';
import { CustomValues, type CustomValuesInput } from './custom-fields';

/** The description of the input of an update. */
export const updateDescription = (what: string): string =>
  `Changes to ${what}. An omitted field is left unchanged. Null clears a field, and is refused if the field cannot be empty.`;

/** The input fields that every kind of record has. */
@InputType()
export abstract class NoteFields {
  static readonly entity: Entity = CatalogueRecord;

  @Prose()
  information?: string | null;

  @Prose()
  privateNote?: string | null;

  @WholeList() notes?: object[] | null;
}

/** The input fields of every kind of record that can be public. */
@InputType()
export abstract class RecordFields extends NoteFields {
  @Plain(Visibility)
  visibility?: Visibility;

  @Plain(Quality)
  quality?: Quality;

  @CustomValues()
  customValues?: CustomValuesInput[];
}
