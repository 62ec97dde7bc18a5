import { Matches } from 'class-validator';
import { ID, InputType } from 'type-graphql';
import { ArchivalUnit } from '../../entities/archive/archival-unit';
import { Item } from '../../entities/archive/item';
import { ItemType } from '../../entities/archive/item-type';
import { ARCHIVAL_KINDS } from '../../entities/records/record-values';
import { EXTENSION, LONGEST_CODE, SUFFIX } from '../../values/codes';
import { unique } from '../../values/collections';
import { ITEM_FIELDS, UNIT_FIELDS } from '../../values/fields/archival-unit';
import { type ContributionInput, Contributions } from './contribution-rows';
import {
  InputField,
  LinkTo,
  NonBlankLine,
  type InputFieldOptions,
  Plain,
  Prose,
  maxListSize,
} from './fields';
import { type IdentifierInput, Identifiers } from './identifier-rows';
import { InputFields } from './kind-fields';
import { updateDescription, RecordFields } from './record';
import { Subjects } from './term-rows';
import { Markers } from './marker-rows';

const LONGEST_CODE_PART = 60;

export const Code = (description: string, presence?: InputFieldOptions['presence']): PropertyDecorator =>
  NonBlankLine(
    { description, presence },
    LONGEST_CODE,
    Matches(/^\P{Cc}*$/u, { message: 'A code cannot hold control characters.' }),
  );

export const Extension = (description: string): PropertyDecorator =>
  NonBlankLine(
    { description },
    LONGEST_CODE_PART,
    Matches(EXTENSION, {
      message: 'An extension starts with a letter or digit, and may also hold "_", "-" and ".".',
    }),
  );

const EXTENSION_DESCRIPTION =
  "The part of its code that follows its parent's code. By default, the next free number.";

@InputType()
@InputFields(UNIT_FIELDS, { except: ['title'] })
abstract class UnitFields extends RecordFields {
  static override readonly entity = ArchivalUnit;

  @NonBlankLine() title?: string | null;
  @Contributions() contributions?: ContributionInput[] | null;
  @Identifiers() identifiers?: IdentifierInput[] | null;
  @Subjects() subjects?: string[] | null;
}

@InputType({ description: 'A new fonds.' })
export class FondsCreateInput extends UnitFields {
  @Code('Any code that no other unit has or had.', 'required') code!: string;
}

@InputType({ description: updateDescription('a fonds') })
export class FondsUpdateInput extends UnitFields {
  @Code('A new code. The codes that are derived from it change too.', 'notNull') code?: string;
}

/** The fields of the levels between a fonds and an item: corpora and collections. */
@InputType()
abstract class GroupFields extends UnitFields {
  @Extension(EXTENSION_DESCRIPTION) extension?: string | null;
  @Code(
    "A complete code, instead of one derived from its parent's code. It does not change with the parent's. Null returns to a derived code.",
  )
  code?: string | null;
}

@InputType({ description: 'A new corpus.' })
export class CorpusCreateInput extends GroupFields {
  @LinkTo(['Fonds'], 'Its fonds.', 'required') parentId!: string;
}

@InputType({ description: updateDescription('a corpus') })
export class CorpusUpdateInput extends GroupFields {}

@InputType({ description: 'A new collection.' })
export class CollectionCreateInput extends GroupFields {
  @LinkTo(['Corpus', 'Collection'], 'The corpus or collection that it is in.', 'required') parentId!: string;
}

@InputType({ description: updateDescription('a collection') })
export class CollectionUpdateInput extends GroupFields {}

@InputType()
@InputFields(ITEM_FIELDS)
abstract class ItemFields extends UnitFields {
  static override readonly entity = Item;

  @LinkTo(ARCHIVAL_KINDS, 'The archival parent. Give this, `manifestationId`, or both.') parentId?:
    string | null;
  @LinkTo(['Manifestation'], 'The publication that it is a copy of.') manifestationId?: string | null;
  @Extension(
    `${EXTENSION_DESCRIPTION} A secondary item needs one only if its parent has another of the same type and language.`,
  )
  extension?: string | null;
  @InputField(() => ID, { description: 'Its item type, which makes it a secondary item.' }) typeId?:
    string | null;
  @Markers() markers?: object[] | null;
}

@InputType({ description: 'A new item.' })
export class ItemCreateInput extends ItemFields {}

@InputType({
  description: `${updateDescription('an item')} Clearing \`parentId\` or \`manifestationId\` detaches it from the archive or from its manifestation.`,
})
export class ItemUpdateInput extends ItemFields {}

const Suffix = (presence: InputFieldOptions['presence']): PropertyDecorator =>
  NonBlankLine(
    { presence },
    LONGEST_CODE_PART,
    Matches(SUFFIX, { message: 'A suffix is "_" or "-" followed by letters or digits, such as "_TRA".' }),
    Matches(/\p{L}/u, {
      message: 'A suffix needs a letter, or it could not be told from the number of an item.',
    }),
  );

@InputType()
abstract class ItemTypeFields {
  static readonly entity = ItemType;

  @Prose() description?: string | null;
  @Plain(Boolean) requiresLanguage?: boolean;
  @Plain(Boolean) active?: boolean;

  @InputField<string[]>(
    () => [String],
    { description: 'Such as `pdf`, in any case. An empty list allows any.', presence: 'notNull' },
    (extensions) => unique(extensions.map((extension) => extension.replace(/^\./, '').toLowerCase())),
    maxListSize(),
    Matches(/^\.?[a-z0-9]{1,16}$/i, {
      each: true,
      message: 'A file extension is a few letters or digits, such as "pdf".',
    }),
  )
  fileExtensions?: string[];
}

@InputType({ description: 'A new type of secondary item.' })
export class ItemTypeCreateInput extends ItemTypeFields {
  @NonBlankLine({ presence: 'required' }, LONGEST_CODE) name!: string;
  @Suffix('required') suffix!: string;
}

@InputType({ description: updateDescription('an item type') })
export class ItemTypeUpdateInput extends ItemTypeFields {
  @NonBlankLine({ presence: 'notNull' }, LONGEST_CODE) name?: string;
  @Suffix('notNull') suffix?: string;
}
