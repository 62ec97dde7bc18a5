import { ObjectType } from 'type-graphql';
import { Check, Entity, Index } from 'typeorm';
import { SeriesType } from '../../values/series';
import { Agent } from '../agents/agent';
import { Choice, Key, OptionalText, Reference, Text } from '../columns';
import { describeEnum } from '../enums';
import { CatalogueRecord, RECORD_INTERFACES } from '../records/catalogue-record';

describeEnum(SeriesType, 'SeriesType', 'What holds a series together.', {
  SERIES: 'Works that follow one another.',
  CYCLE: 'Works that together tell one story, or treat one theme.',
  UNIVERSE: 'Works that share a setting.',
  SERIAL: 'One work that came out in instalments.',
  PUBLISHERS_SERIES: 'Publications that a publisher issued under one name.',
  OTHER: 'Anything else.',
});

@Entity()
@Index('series_name_and_creator', ['nameKey', 'creatorId'], { unique: true })
@Index('series_name_without_creator', ['nameKey'], { unique: true, where: 'creator_id IS NULL' })
@Check('series_not_its_own_parent', 'parent_id <> id')
@ObjectType({ description: 'A series of works, or of publications.', implements: RECORD_INTERFACES })
export class Series extends CatalogueRecord {
  @Text('Its name. No two series have the same name and the same principal creator.')
  name!: string;

  @Key()
  nameKey!: string;

  @OptionalText('What an earlier system called it.')
  formerName!: string | null;

  @Choice(SeriesType, 'What holds it together.', SeriesType.SERIES)
  seriesType!: SeriesType;

  @Reference(() => Series, { nullable: true })
  parentId!: string | null;

  @Reference(() => Agent, { nullable: true })
  creatorId!: string | null;
}
