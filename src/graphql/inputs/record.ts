import { InputType } from 'type-graphql';
import type { Entity } from '../../database/tables';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { Quality, Visibility } from '../../entities/records/record-values';
import { WholeList } from './description-rows';
import { Plain, Prose } from './fields';

/** The description of the input of an update. */
export const changesTo = (what: string): string =>
  `Changes to ${what}. An omitted field stays. Null clears one, and is refused for one that cannot be empty.`;

@InputType()
export abstract class NoteFields {
  static readonly entity: Entity = CatalogueRecord;

  @Prose()
  information?: string | null;

  @Prose()
  privateNote?: string | null;

  @WholeList() notes?: object[] | null;
}

/** What can be set on every record that the public may come to see. */
@InputType()
export abstract class RecordFields extends NoteFields {
  @Plain(Visibility)
  visibility?: Visibility;

  @Plain(Quality)
  quality?: Quality;
}
