import { Field, ObjectType } from 'type-graphql';
import { Check, Column, Entity, Index } from 'typeorm';
import { MANIFESTATION_FIELDS } from '../../values/fields/manifestation';
import {
  ExpressionIndex,
  applyDecorators,
  KeyColumn,
  OptionalText,
  SortIndexes,
  Reference,
} from '../columns';
import { FieldColumns, type WithFields } from '../field-columns';
import { CatalogueRecord, RECORD_INTERFACES } from '../records/catalogue-record';
import { Expression } from './expression';
import './entry-type-enum';

/**
 * A text that is computed from the manifestation and related records. The column is null only inside the
 * transaction that creates the row, so the GraphQL field is not nullable.
 */
const ComputedText = (description: string): PropertyDecorator =>
  applyDecorators(
    Column('text', { nullable: true }),
    Field(() => String, { description }),
  );

/**
 * Rules out books and complete articles, which are most of a catalogue, so that an index can find the manifestations that
 * lack an expected field. It must hold for every one that does: see catalogue/reading/expected-fields.ts.
 */
export const MAY_BE_INCOMPLETE = `entry_type <> 'BOOK' AND (entry_type <> 'ARTICLE' OR pages IS NULL OR host_title IS NULL)`;

@Entity()
@Index('manifestation_maybe_incomplete', ['id'], { where: MAY_BE_INCOMPLETE })
@ExpressionIndex('manifestation_by_expression')
@ExpressionIndex('manifestation_by_host')
@Index('part_by_expression', ['expressionId'], { where: 'host_id IS NOT NULL' })
@Index(['orderKey', 'id'])
@Index(['addedDay', 'id'])
@Index(['citationKey'], { type: 'hash' })
@SortIndexes()
@Check('manifestation_not_its_own_host', 'host_id <> id')
@ObjectType({
  description: 'One publication, or a part of one, such as an article.',
  implements: RECORD_INTERFACES,
})
@FieldColumns(MANIFESTATION_FIELDS)
export class Manifestation extends (CatalogueRecord as WithFields<typeof MANIFESTATION_FIELDS>) {
  @Reference(() => Expression, { indexed: false })
  expressionId!: string;

  /** For a part, such as an article: the manifestation that contains it. */
  @Reference(() => Manifestation, { nullable: true, indexed: false })
  hostId!: string | null;

  @Reference(() => Manifestation, { nullable: true })
  printingOfId!: string | null;

  /** The range of years that `date` may mean, for filtering by year. */
  @Column('int4range', { nullable: true })
  years!: string | null;

  @OptionalText('Its first valid ISBN, as thirteen digits.')
  isbn13!: string | null;

  @OptionalText('The same ISBN in ten characters, where it has that form.')
  isbn10!: string | null;

  @ComputedText(
    'Its title in ASCII, followed by its language. Together with `authorSlug`, it identifies the manifestation.',
  )
  slug!: string;

  @ComputedText("Its first author's name in ASCII, or `anonymous`.")
  authorSlug!: string;

  @ComputedText(
    'Its series, volume and title, without leading articles. To sort by it, ask for `orderBy: SORT_KEY`.',
  )
  sortKey!: string;

  /** The form of `sortKey` that the database sorts by. */
  @KeyColumn({ nullable: true })
  orderKey!: string;

  @KeyColumn({ nullable: true })
  filingTitle!: string | null;

  @KeyColumn({ nullable: true })
  filingAuthor!: string | null;

  /** `addedOn`, or else the day on which the record was created. In ISO 8601, which sorts as text. */
  @KeyColumn({ nullable: true })
  addedDay!: string;
}
