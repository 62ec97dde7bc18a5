import { ObjectType } from 'type-graphql';
import { Entity, Index, Unique } from 'typeorm';
import { Flag, KeyColumn, Text } from '../columns';
import { OwnedListRow, OwnedBy } from './owned-list-row';
import { RECORD_KINDS } from '../records/record-values';

@Entity()
@OwnedBy(RECORD_KINDS)
@Unique(['recordId', 'scheme', 'key'])
@ObjectType({
  description:
    'An identifier of a record, such as an ISBN. It need not be unique, because different books do share identifiers.',
})
export class Identifier extends OwnedListRow {
  @Text('In lower case: `isbn`, `issn`, `doi`, `plate-number`, `catalogue` or any other.')
  scheme!: string;

  @Text('As printed.')
  value!: string;

  @Flag('Whether the value is marked as wrong, and kept as it was found.')
  misprinted!: boolean;

  @KeyColumn()
  @Index()
  key!: string;
}
