import { Field, ObjectType } from 'type-graphql';
import { Check, Column, Entity, Index } from 'typeorm';
import { VariantKind } from '../../values/works';
import { Flag, Key, OptionalDate, OptionalInt, OptionalText, Reference } from '../columns';
import { describeEnum } from '../enums';
import type { HistoricalDate } from '../historical-date';
import { CatalogueRecord, RECORD_INTERFACES } from '../records/catalogue-record';
import { Work } from './work';

describeEnum(VariantKind, 'VariantKind', 'How a text differs from the one that it is a variant of.', {
  TITLE: 'It has another title.',
  TRANSLATION: 'It is in another language, or by another translator.',
  SIGNATURE: 'It is signed with another name.',
  EXCERPT: 'It is a passage of the other. No other kind goes with this.',
  EPISODE: 'It is an instalment of the other. No other kind goes with this.',
});

@Entity()
@Check('expression_not_its_own_variant', 'variant_of_id <> id')
@Index(['workId', 'id'])
@ObjectType({
  description: 'One text of a work: the original, or a translation.',
  implements: RECORD_INTERFACES,
})
export class Expression extends CatalogueRecord {
  @Reference(() => Work, { indexed: false })
  workId!: string;

  @OptionalText('As on the title page.')
  title!: string | null;

  @OptionalText('A BCP 47 tag.')
  language!: string | null;

  @OptionalDate('When this text was first published. An import gives the earliest date that it knows.')
  date!: HistoricalDate | null;

  @OptionalText('The name that it was signed with, such as a pen name. The `author` filter finds it.')
  signedAs!: string | null;

  @Reference(() => Expression, { nullable: true })
  variantOfId!: string | null;

  @Column('text', { array: true, default: '{}' })
  @Field(() => [VariantKind], { description: 'How it differs from `variantOf`.' })
  variantKinds!: VariantKind[];

  @OptionalInt('For an episode: which one it is.')
  episodeNumber!: number | null;

  @Flag('Whether this full text first came out in parts. An episode that points to it sets this.')
  serialised!: boolean;

  @OptionalText('Those parts: how many, where and when.')
  serialDescription!: string | null;

  @Key({ nullable: true })
  @Index()
  titleKey!: string | null;

  @Key({ nullable: true })
  filingTitle!: string | null;
}
