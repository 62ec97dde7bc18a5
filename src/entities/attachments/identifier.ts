import { ObjectType } from 'type-graphql';
import { Entity, Index, Unique } from 'typeorm';
import { Flag, Key, Text } from '../columns';
import { ARCHIVAL_KINDS, Attachment, OwnedBy } from './attachment';

@Entity()
@OwnedBy(['Work', 'Manifestation', 'Agent', 'File', ...ARCHIVAL_KINDS])
@Unique(['recordId', 'scheme', 'key'])
@ObjectType({
  description: 'A number that a record has in some scheme. Real books share them, so none is unique.',
})
export class Identifier extends Attachment {
  @Text('In lower case: `isbn`, `issn`, `doi`, `plate-number`, `catalogue` or any other.')
  scheme!: string;

  @Text('As printed.')
  value!: string;

  @Flag('Whether the value is marked as wrong, and kept as it was found.')
  misprinted!: boolean;

  @Key()
  @Index()
  key!: string;
}
