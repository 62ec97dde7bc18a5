import { GraphQLLocalDate } from 'graphql-scalars';
import { Field, ObjectType } from 'type-graphql';
import { Check, Column, Entity, Index } from 'typeorm';
import { EntryType } from '../../values/entry-types';
import {
  Choice,
  combined,
  Key,
  OptionalDate,
  OptionalInt,
  OptionalText,
  Ordered,
  Reference,
  TextList,
} from '../columns';
import type { HistoricalDate } from '../historical-date';
import { CatalogueRecord, RECORD_INTERFACES } from '../records/catalogue-record';
import { Expression } from './expression';
import './entry-type-enum';

/** Null only within the transaction that creates the row. */
const Filed = (description: string): PropertyDecorator =>
  combined(
    Column('text', { nullable: true }),
    Field(() => String, { description }),
  );

@Entity()
@Index(['orderKey', 'id'])
@Index(['addedDay', 'id'])
@Ordered()
@Check('manifestation_not_its_own_host', 'host_id <> id')
@ObjectType({
  description: 'One publication, or a part of one, such as an article.',
  implements: RECORD_INTERFACES,
})
export class Manifestation extends CatalogueRecord {
  @Reference(() => Expression)
  expressionId!: string;

  @Reference(() => Manifestation, { nullable: true })
  hostId!: string | null;

  @Choice(EntryType, 'What type of publication it is.', EntryType.BOOK)
  entryType!: EntryType;

  @OptionalText('As printed. Null for a source that has none.')
  title!: string | null;

  @OptionalText('The rest of the title.')
  subtitle!: string | null;

  @OptionalText(
    'The start of the title that it is not filed under, such as `al-`. If null, its language decides.',
  )
  nonFilingArticle!: string | null;

  @OptionalText('The opening words.')
  incipit!: string | null;

  @OptionalText('A short form of the title, or a name given by the cataloguer.')
  shortLabel!: string | null;

  @OptionalText('The key that it is cited by in BibTeX. Not unique: two files may use the same one.')
  @Index({ type: 'hash' })
  citationKey!: string | null;

  @OptionalText('The title of the journal or book that a part is in, whether or not that is catalogued.')
  hostTitle!: string | null;

  @OptionalText('The title of the multi-volume set that it is a volume of.')
  setTitle!: string | null;

  @OptionalText('Its number or statement of edition.')
  edition!: string | null;

  @TextList('Where it was published, in the language of the publication.')
  places!: string[];

  @OptionalDate('When it was published or, for a manuscript, written.')
  date!: HistoricalDate | null;

  @Column('int4range', { nullable: true })
  years!: string | null;

  @OptionalDate("The date of the censor's mark. It stands in for that of a copy which has none.")
  censorDate!: HistoricalDate | null;

  @OptionalText("Its volume or, for a part, its host's.")
  volume!: string | null;

  @OptionalText('The number of an issue, a report or a patent.')
  number!: string | null;

  @OptionalText('Which part of a volume, or which instalment.')
  part!: string | null;

  @OptionalInt('How many volumes the whole has.')
  volumeCount!: number | null;

  @OptionalText('The pages that a part takes up in its host, such as `17–34`.')
  pages!: string | null;

  @OptionalInt('How many pages it has.')
  pageCount!: number | null;

  @OptionalText('The degree that a thesis was written for.')
  degree!: string | null;

  @OptionalText('The university of a thesis, or the body behind a report or manual.')
  institution!: string | null;

  @OptionalText('An abstract or blurb, as sanitised HTML.')
  description!: string | null;

  @OptionalText('A statement of copyright or licence.')
  rights!: string | null;

  @OptionalText('For an e-book: who made the file, or with what.')
  productionCredit!: string | null;

  @OptionalText('As its source words it, such as `MATURE` or `Teen`.')
  maturityRating!: string | null;

  @TextList('Its web addresses, as they were given. Check the scheme before you link to one.')
  urls!: string[];

  @TextList(
    'Names given for its authors that fit none of them in particular. The `author` filter finds them.',
  )
  otherNames!: string[];

  @OptionalText('Its first valid ISBN, as thirteen digits.')
  isbn13!: string | null;

  @OptionalText('The same ISBN in ten characters, where it has that form.')
  isbn10!: string | null;

  @Column('date', { nullable: true })
  @Field(() => GraphQLLocalDate, {
    nullable: true,
    description: 'When it was added to the catalogue that it came from.',
  })
  addedOn!: string | null;

  @Filed('Its title in ASCII, then its language. With `authorSlug`, it finds the book.')
  slug!: string;

  @Filed("Its first author's name in ASCII, or `anonymous`.")
  authorSlug!: string;

  @Filed(
    'Its series, volume and title, without leading articles. To sort by it, ask for `orderBy: SORT_KEY`.',
  )
  sortKey!: string;

  @Key({ nullable: true })
  orderKey!: string;

  @Key({ nullable: true })
  filingTitle!: string | null;

  @Key({ nullable: true })
  filingAuthor!: string | null;

  /** `addedOn`, or else the day of its creation. In ISO 8601, which sorts as text. */
  @Key({ nullable: true })
  addedDay!: string;
}
