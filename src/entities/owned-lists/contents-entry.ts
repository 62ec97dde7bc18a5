import { Field, Int, ObjectType } from 'type-graphql';
import { Check, Column, Entity, Unique } from 'typeorm';
import { OptionalText, Reference } from '../columns';
import { Expression } from '../library/expression';
import { OwnedListRow, OwnedBy } from './owned-list-row';

@Entity()
@OwnedBy(['Manifestation'])
@Unique(['recordId', 'expressionId'])
@Check('contents_entry_says_something', '(expression_id IS NOT NULL OR heading IS NOT NULL) AND depth >= 0')
@ObjectType({
  description:
    'An entry in a table of contents: an expression that the manifestation contains, or a heading.',
})
export class ContentsEntry extends OwnedListRow {
  @Reference(() => Expression, { nullable: true })
  expressionId!: string | null;

  @OptionalText('The heading of a section.')
  heading!: string | null;

  @Column('integer')
  @Field(() => Int, { description: 'How deeply it is nested, from 0.' })
  depth!: number;

  @OptionalText('The page that it starts on, as printed, such as `xii` or `17v`.')
  firstPage!: string | null;

  @OptionalText('The page that it ends on, as printed.')
  lastPage!: string | null;

  @OptionalText('Why an import made this link. Null if an editor made it.')
  reason!: string | null;

  @Field(() => Boolean, {
    description:
      'True if the expression is the whole content of the manifestation. This occurs only in `appearances`.',
  })
  isWhole?: boolean;
}
