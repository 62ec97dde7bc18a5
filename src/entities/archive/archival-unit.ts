import { InterfaceType } from 'type-graphql';
import { Check, Column, Entity, Index, TableInheritance } from 'typeorm';
import { UNIT_FIELDS } from '../../values/fields/archival-unit';
import { ExpressionIndex, Flag, KeyColumn, OptionalText, Reference } from '../columns';
import { FieldColumns, type WithFields } from '../field-columns';
import { CatalogueRecord, RECORD_INTERFACES, typeNameOf } from '../records/catalogue-record';
import type { ManualOrder } from '../../values/sibling-order';

/**
 * The base class of Fonds, Corpus, Collection and Item. The four levels share one table, because the children of a
 * unit can be of different levels and are listed in a single order.
 */
@Entity()
@TableInheritance({ column: { name: 'level', type: 'text' } })
@Index(['parentId', 'orderKey', 'id'])
@ExpressionIndex('item_by_manifestation')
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
@FieldColumns(UNIT_FIELDS)
export abstract class ArchivalUnit extends (CatalogueRecord as WithFields<typeof UNIT_FIELDS>) {
  @Reference(() => ArchivalUnit, { nullable: true, indexed: false })
  parentId!: string | null;

  @OptionalText(
    'Unique across all levels, whatever its case. Null only for an item that is outside the archive.',
  )
  code!: string | null;

  /** The code in lower case: codes are unique across all levels, whatever their case. */
  @KeyColumn({ nullable: true })
  @Index({ unique: true })
  codeKey!: string | null;

  @OptionalText(
    "The part of its code that follows its parent's code, not counting the suffix and language of a secondary item.",
  )
  extension!: string | null;

  @Flag(
    "For a unit with a parent: true if its code is not derived from its parent's code, and so does not change with it.",
  )
  ownCode!: boolean;

  /** The unit's position among its siblings in the finding aid that it was imported from. */
  @Column('integer', { nullable: true })
  sourceOrder!: number | null;

  /** Its place among its siblings, if an editor has chosen one. */
  @Column('jsonb', { nullable: true })
  manualOrder!: ManualOrder | null;

  /** The sort key for the default order of siblings. */
  @KeyColumn()
  orderKey!: string;

  /** The sort key for the order by code. */
  @KeyColumn({ nullable: true })
  filingCode!: string | null;

  /** The sort key for the order by title. */
  @KeyColumn({ nullable: true })
  filingTitle!: string | null;
}

export const UNIT_INTERFACES = [...RECORD_INTERFACES, ArchivalUnit];
