import { Matches, MaxLength } from 'class-validator';
import { InputType } from 'type-graphql';
import { InputField, Nested } from './fields';
import { withArticle } from '../../catalogue/records/kind-names';
import { AgentCreateInput } from './agents';
import { FondsCreateInput, CorpusCreateInput, CollectionCreateInput, ItemCreateInput } from './archive';
import {
  SeriesCreateInput,
  WorkCreateInput,
  ExpressionCreateInput,
  ManifestationCreateInput,
} from './library';

const LONGEST_KEY = 250;

/** A key is compared as it is given, so it is not tidied as other text is. */
export const KeyText = (description: string): PropertyDecorator =>
  InputField(
    () => String,
    { description, presence: 'required' },
    undefined,
    Matches(/\S/, { message: '$property cannot be empty.' }),
    MaxLength(LONGEST_KEY, { message: `$property may have at most ${LONGEST_KEY} characters.` }),
  );

/** Each kind comes after those whose fields it may need, as an expression needs the title of its work. */
export const PUT_INPUTS = [
  { field: 'agent', kind: 'Agent', type: AgentCreateInput },
  { field: 'series', kind: 'Series', type: SeriesCreateInput },
  { field: 'work', kind: 'Work', type: WorkCreateInput },
  { field: 'expression', kind: 'Expression', type: ExpressionCreateInput },
  { field: 'manifestation', kind: 'Manifestation', type: ManifestationCreateInput },
  { field: 'fonds', kind: 'Fonds', type: FondsCreateInput },
  { field: 'corpus', kind: 'Corpus', type: CorpusCreateInput },
  { field: 'collection', kind: 'Collection', type: CollectionCreateInput },
  { field: 'item', kind: 'Item', type: ItemCreateInput },
] as const;

@InputType({ description: 'A key, and exactly one of the rest.' })
export class RecordPutInput {
  [field: string]: unknown;

  @KeyText('What the source knows the record by. No two of its records have the same, whatever their kinds.')
  key!: string;
}

for (const { field, kind, type } of PUT_INPUTS)
  Nested(type, `The fields of ${withArticle(kind)}.`)(RecordPutInput.prototype, field);
