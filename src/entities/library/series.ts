import { ObjectType } from 'type-graphql';
import { Check, Entity, Index } from 'typeorm';
import { SERIES_FIELDS } from '../../values/fields/series';
import { SeriesType } from '../../values/series';
import { Agent } from '../agents/agent';
import { KeyColumn, Reference } from '../columns';
import { describeEnum } from '../enums';
import { FieldColumns, type WithFields } from '../field-columns';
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
@Index('series_by_parent', ['parentId', 'nameKey', 'id'], { where: 'parent_id IS NOT NULL' })
@Index('series_by_creator', ['creatorId', 'nameKey', 'id'], { where: 'creator_id IS NOT NULL' })
@Index('series_by_name', ['nameKey'])
@Check('series_not_its_own_parent', 'parent_id <> id')
@ObjectType({ description: 'A series of works, or of publications.', implements: RECORD_INTERFACES })
@FieldColumns(SERIES_FIELDS)
export class Series extends (CatalogueRecord as WithFields<typeof SERIES_FIELDS>) {
  @KeyColumn()
  nameKey!: string;

  @Reference(() => Series, { nullable: true, indexed: false })
  parentId!: string | null;

  @Reference(() => Agent, { nullable: true, indexed: false })
  creatorId!: string | null;
}
