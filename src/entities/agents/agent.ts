import { ObjectType } from 'type-graphql';
import { Entity, Index } from 'typeorm';
import { AgentType } from '../../values/names';
import { Choice, Key, OptionalText } from '../columns';
import { describeEnum } from '../enums';
import { CatalogueRecord, RECORD_INTERFACES } from '../records/catalogue-record';

describeEnum(AgentType, 'AgentType', 'Whether an agent is a person or a body.', {
  PERSON: 'One human being, or a pseudonym that is all that is known.',
  ORGANISATION: 'A body. Also a firm that bears the name of a person, as many publishers do.',
});

@Entity()
@Index(['filingKey', 'id'])
@ObjectType({
  description: 'A person or an organisation, under all their names.',
  implements: RECORD_INTERFACES,
})
export class Agent extends CatalogueRecord {
  @Choice(AgentType, 'Whether it is a person or a body.', AgentType.PERSON)
  agentType!: AgentType;

  @OptionalText('That of its main name, the first of its `names`. Null for an organisation.')
  familyName!: string | null;

  @OptionalText('That of its main name, the first of its `names`.')
  givenName!: string | null;

  @OptionalText(
    'When a person lived or was active, such as `1775-1817`. An import tells namesakes apart by it.',
  )
  dates!: string | null;

  @OptionalText('What tells a person without dates from their namesakes, such as `Singer`.')
  qualifier!: string | null;

  @OptionalText('The main working language, as a BCP 47 tag.')
  language!: string | null;

  @Key()
  filingKey!: string;
}
