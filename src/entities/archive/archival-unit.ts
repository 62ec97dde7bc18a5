import { InterfaceType } from 'type-graphql';
import { Check, Column, Entity, Index, TableInheritance } from 'typeorm';
import { Flag, Key, OptionalDate, OptionalText, Reference, TextList } from '../columns';
import type { HistoricalDate } from '../historical-date';
import { CatalogueRecord, RECORD_INTERFACES, typeNameOf } from '../records/catalogue-record';

/** The four levels share a table, because a unit's children are of any level and stand in one order. */
@Entity()
@TableInheritance({ column: { name: 'level', type: 'text' } })
@Index(['parentId', 'orderKey', 'id'])
@Check('archival_unit_not_its_own_parent', 'parent_id <> id')
@Check(
  'archival_unit_place',
  `CASE level WHEN 'Item' THEN parent_id IS NOT NULL OR manifestation_id IS NOT NULL
   ELSE code IS NOT NULL AND manifestation_id IS NULL AND (parent_id IS NULL) = (level = 'Fonds') END`,
)
@InterfaceType({
  description: 'A level of the archive: a fonds, a corpus, a collection or an item.',
  implements: RECORD_INTERFACES,
  resolveType: typeNameOf,
})
export abstract class ArchivalUnit extends CatalogueRecord {
  @Reference(() => ArchivalUnit, { nullable: true, indexed: false })
  parentId!: string | null;

  @OptionalText(
    'Unique across all levels, whatever its case. Null only for an item that is outside the archive.',
  )
  code!: string | null;

  /** The code in lower case: codes are unique across all levels, whatever their case. */
  @Key({ nullable: true })
  @Index({ unique: true })
  codeKey!: string | null;

  @OptionalText("What it adds to its parent's code, beside the suffix and language of a secondary item.")
  extension!: string | null;

  @Flag("For a unit under another: whether its code is its own, and stays when its parent's changes.")
  ownCode!: boolean;

  /** Its place among its siblings in the finding aid that it came from. */
  @Column('integer', { nullable: true })
  sourceOrder!: number | null;

  @Key()
  orderKey!: string;

  @Key({ nullable: true })
  filingCode!: string | null;

  @Key({ nullable: true })
  filingTitle!: string | null;

  @OptionalText('Its title, if it has one.')
  title!: string | null;

  @OptionalDate('When its contents were made.')
  date!: HistoricalDate | null;

  @OptionalText('How much there is, such as `12 reels`.')
  extent!: string | null;

  @OptionalText('What it holds, as sanitised HTML.')
  description!: string | null;

  @OptionalText('Who may consult it, and on what terms.')
  accessConditions!: string | null;

  @OptionalText('What its finding aid calls its level, such as `subseries` or `file`.')
  levelName!: string | null;

  @OptionalText('What it is kept in, such as `Box 3, Folder 12`.')
  containers!: string | null;

  @TextList(
    'The addresses of digital copies that are kept elsewhere, as they were given. Check the scheme before you link to one.',
  )
  urls!: string[];
}

export const UNIT_INTERFACES = [...RECORD_INTERFACES, ArchivalUnit];
