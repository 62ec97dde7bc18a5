import { ObjectType } from 'type-graphql';
import { Column, Entity, Index, Unique } from 'typeorm';
import { NameKind } from '../../values/names';
import { Attachment, OwnedBy } from '../attachments/attachment';
import { Choice, Key, OptionalText, Text } from '../columns';
import { describeEnum } from '../enums';

describeEnum(NameKind, 'NameKind', 'What a name is to its bearer.', {
  PREFERRED: 'The name that the catalogue uses.',
  ORIGINAL: "The name in the agent's own language.",
  PSEUDONYM: 'A pen name. Several agents may share one.',
  VARIANT: 'As on a title page, or in scholarly use.',
});

@Entity()
@OwnedBy(['Agent'])
@Unique(['recordId', 'key'])
@ObjectType({ description: 'One of the names of an agent. Any of them finds all their records.' })
export class AgentName extends Attachment {
  @Choice(NameKind, 'What the name is to its bearer.')
  nameKind!: NameKind;

  @Text('The whole name, in its natural order.')
  name!: string;

  @OptionalText('With its particle, as in `van Gennep`. Null for an organisation.')
  familyName!: string | null;

  @OptionalText('Given names or initials.')
  givenName!: string | null;

  /** Whether an import that meets this name may take it for this agent. */
  @Column('boolean', { default: true })
  identifies!: boolean;

  @Key()
  @Index()
  key!: string;
}
