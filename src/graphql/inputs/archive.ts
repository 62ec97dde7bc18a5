import { Matches } from 'class-validator';
import { ID, InputType } from 'type-graphql';
import { ArchivalUnit } from '../../entities/archive/archival-unit';
import { Item } from '../../entities/archive/item';
import { ItemType } from '../../entities/archive/item-type';
import { ARCHIVAL_KINDS } from '../../entities/attachments/attachment';
import { EXTENSION, LONGEST_CODE, SUFFIX } from '../../values/codes';
import { unique } from '../../values/collections';
import { type ContributionInput, Contributions } from './contribution-rows';
import {
  Addresses,
  Html,
  InputField,
  Language,
  Line,
  LinkTo,
  Name,
  type Options,
  Plain,
  Prose,
  shortList,
  GroundedDate,
} from './fields';
import { type IdentifierInput, Identifiers } from './identifier-rows';
import { changesTo, RecordFields } from './record';
import { Subjects } from './term-rows';

const LONGEST_PART = 60;

const Code = (description: string, presence?: Options['presence']): PropertyDecorator =>
  Name(
    { description, presence },
    LONGEST_CODE,
    Matches(/^\P{Cc}*$/u, { message: 'A code cannot hold control characters.' }),
  );

export const Extension = (description: string): PropertyDecorator =>
  Name(
    { description },
    LONGEST_PART,
    Matches(EXTENSION, {
      message: 'An extension starts with a letter or digit, and may also hold "_", "-" and ".".',
    }),
  );

const NEXT_FREE = "What it adds to its parent's code. A unit without one takes the next free number.";

@InputType()
abstract class UnitFields extends RecordFields {
  static override readonly entity = ArchivalUnit;

  @Name() title?: string | null;
  @GroundedDate('When its contents were made.') date?: string | null;
  @Line() extent?: string | null;
  @Html() description?: string | null;
  @Prose() accessConditions?: string | null;
  @Line() levelName?: string | null;
  @Line() containers?: string | null;
  @Addresses('The addresses of digital copies that are kept elsewhere.') urls?: string[] | null;
  @Contributions() contributions?: ContributionInput[] | null;
  @Identifiers() identifiers?: IdentifierInput[] | null;
  @Subjects() subjects?: string[] | null;
}

@InputType({ description: 'A new fonds.' })
export class FondsCreateInput extends UnitFields {
  @Code('Any code that no other unit has or had.', 'required') code!: string;
}

@InputType({ description: changesTo('a fonds') })
export class FondsUpdateInput extends UnitFields {
  @Code('A new code. All that derives from it is recoded.', 'kept') code?: string;
}

@InputType()
abstract class GroupFields extends UnitFields {
  @Extension(NEXT_FREE) extension?: string | null;
  @Code("A whole code of its own instead, which stays when its parent's changes. Null gives that up.") code?:
    string | null;
}

@InputType({ description: 'A new corpus.' })
export class CorpusCreateInput extends GroupFields {
  @LinkTo(['Fonds'], 'Its fonds.', 'required') parentId!: string;
}

@InputType({ description: changesTo('a corpus') })
export class CorpusUpdateInput extends GroupFields {}

@InputType({ description: 'A new collection.' })
export class CollectionCreateInput extends GroupFields {
  @LinkTo(['Corpus', 'Collection'], 'The corpus or collection that it is in.', 'required') parentId!: string;
}

@InputType({ description: changesTo('a collection') })
export class CollectionUpdateInput extends GroupFields {}

@InputType()
abstract class ItemFields extends UnitFields {
  static override readonly entity = Item;

  @LinkTo(ARCHIVAL_KINDS, 'The archival parent. Give this, `manifestationId`, or both.') parentId?:
    string | null;
  @LinkTo(['Manifestation'], 'The publication that it is a copy of.') manifestationId?: string | null;
  @Extension(`${NEXT_FREE} A secondary item needs one only beside another of its type and language.`)
  extension?: string | null;
  @InputField(() => ID, { description: 'Its item type, which makes it a secondary item.' }) typeId?:
    string | null;
  @Language() language?: string | null;
  @Line() holdingInstitution?: string | null;
  @Line() city?: string | null;
  @Line() shelfMark?: string | null;
  @Prose() provenance?: string | null;
  @Line() originalPath?: string | null;
}

@InputType({ description: 'A new item.' })
export class ItemCreateInput extends ItemFields {}

@InputType({
  description: `${changesTo('an item')} Clearing \`parentId\` or \`manifestationId\` detaches it from that side.`,
})
export class ItemUpdateInput extends ItemFields {}

const Suffix = (presence: Options['presence']): PropertyDecorator =>
  Name(
    { presence },
    LONGEST_PART,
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
    { description: 'Such as `pdf`, in any case. An empty list allows any.', presence: 'kept' },
    (extensions) => unique(extensions.map((extension) => extension.replace(/^\./, '').toLowerCase())),
    shortList(),
    Matches(/^\.?[a-z0-9]{1,16}$/i, {
      each: true,
      message: 'A file extension is a few letters or digits, such as "pdf".',
    }),
  )
  fileExtensions?: string[];
}

@InputType({ description: 'A new type of secondary item.' })
export class ItemTypeCreateInput extends ItemTypeFields {
  @Name({ presence: 'required' }, LONGEST_CODE) name!: string;
  @Suffix('required') suffix!: string;
}

@InputType({ description: changesTo('an item type') })
export class ItemTypeUpdateInput extends ItemTypeFields {
  @Name({ presence: 'kept' }, LONGEST_CODE) name?: string;
  @Suffix('kept') suffix?: string;
}
