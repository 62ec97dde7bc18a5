import { Max, Min } from 'class-validator';
import { InputType, Int } from 'type-graphql';
import { LookupProtocol, LookupSource } from '../../entities/copy-cataloguing/lookup-source';
import { InputField, Line, NonBlankLine, Plain } from './fields';
import { updateDescription } from './record';

const LONGEST_NAME = 200;
const MAX_TIMEOUT_SECONDS = 60;
const TIMEOUT_RULE = { message: `$property must be from 1 to ${MAX_TIMEOUT_SECONDS}.` };

@InputType()
abstract class LookupSourceFields {
  static readonly entity = LookupSource;

  @Line() url?: string | null;
  @Line() sruVersion?: string | null;
  @Line() recordSchema?: string | null;
  @Line() isbnIndex?: string | null;
  @Line() isbnRelation?: string | null;

  @InputField(
    () => Int,
    { presence: 'notNull' },
    undefined,
    Min(1, TIMEOUT_RULE),
    Max(MAX_TIMEOUT_SECONDS, TIMEOUT_RULE),
  )
  timeoutSeconds?: number;

  @Plain(Boolean) isEnabled?: boolean;
}

@InputType({ description: 'Another catalogue to look up ISBNs in.' })
export class LookupSourceCreateInput extends LookupSourceFields {
  @NonBlankLine({ presence: 'required' }, LONGEST_NAME) name!: string;
  @Plain(LookupProtocol, { presence: 'required' }) protocol!: LookupProtocol;
}

@InputType({ description: updateDescription('a lookup source') })
export class LookupSourceUpdateInput extends LookupSourceFields {
  @NonBlankLine({ presence: 'notNull' }, LONGEST_NAME) name?: string;
  @Plain(LookupProtocol) protocol?: LookupProtocol;
}
