import { ObjectType } from 'type-graphql';
import { Entity, Unique } from 'typeorm';
import { Text } from '../columns';
import { RECORD_KINDS } from '../records/record-values';
import { OwnedBy, OwnedListRow } from './owned-list-row';

@Entity()
@OwnedBy(RECORD_KINDS)
@Unique(['source', 'key'])
@ObjectType({ description: 'What a program that sends records with `recordsPut` knows one of them by.' })
export class RecordKey extends OwnedListRow {
  @Text('The name of the program, or of the data that it sends.')
  source!: string;

  @Text('The key in that source.')
  key!: string;
}
