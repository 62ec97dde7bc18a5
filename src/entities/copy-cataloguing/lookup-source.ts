import { Field, Int, ObjectType } from 'type-graphql';
import { Column, Entity } from 'typeorm';
import { EnumColumn, Flag, Id, OptionalText, Text } from '../columns';
import { describeEnum } from '../enums';

export enum LookupProtocol {
  SRU = 'SRU',
  GOOGLE_BOOKS = 'GOOGLE_BOOKS',
}
describeEnum(LookupProtocol, 'LookupProtocol', 'How another catalogue is asked.', {
  SRU: 'Search/Retrieve via URL, with MARC 21 or UNIMARC records as MARCXML or MarcXchange.',
  GOOGLE_BOOKS: 'The volume search of the Google Books API.',
});

@Entity()
@ObjectType({
  description: 'Another catalogue, in which editors can look up an ISBN. Only editors see these.',
})
export class LookupSource {
  @Id()
  id!: string;

  @Text('The name that cataloguers see.')
  name!: string;

  @EnumColumn(LookupProtocol, 'How it is asked.')
  protocol!: LookupProtocol;

  @OptionalText(
    "Its base address. SRU needs one. Google Books without one is asked at the server's `PRESSMARK_GOOGLE_BOOKS_URL`.",
  )
  url!: string | null;

  @OptionalText('For SRU: the version, which is `1.1`, `1.2` or `2.0`. By default `1.1`.')
  sruVersion!: string | null;

  @OptionalText("For SRU: the server's name for MARCXML or MarcXchange. By default `marcxml`.")
  recordSchema!: string | null;

  @OptionalText('For SRU: the index that has ISBNs. By default `bath.isbn`.')
  isbnIndex!: string | null;

  @OptionalText('For SRU: the relation between that index and an ISBN, such as `all`. By default `=`.')
  isbnRelation!: string | null;

  @Column('integer')
  @Field(() => Int, { description: 'How long to wait for an answer, from 1 to 60. By default 15.' })
  timeoutSeconds!: number;

  @Flag('Whether it may be asked.')
  isEnabled!: boolean;
}
