import { Arg, Ctx, Query, Resolver } from 'type-graphql';
import { unitByCode } from '../../catalogue/reading/look-ups';
import { NO_PARENT, type Row } from '../../catalogue/reading/reader';
import { BY_FILING_NAME, BY_ID, BY_NAME } from '../../catalogue/relations/relation';
import { Agent } from '../../entities/agents/agent';
import { ArchivalUnit } from '../../entities/archive/archival-unit';
import { Item } from '../../entities/archive/item';
import { ItemType } from '../../entities/archive/item-type';
import { Expression } from '../../entities/library/expression';
import { Manifestation } from '../../entities/library/manifestation';
import { Series } from '../../entities/library/series';
import { Work } from '../../entities/library/work';
import { CatalogueRecord, Node } from '../../entities/records/catalogue-record';
import type { Context } from '../context';
import { LooksUp } from '../look-ahead/reach';
import { archiveResolvers } from './archive';
import { ChangesResolver } from './changes';
import { editorsResolvers } from './editors';
import { libraryResolvers } from './library';
import { NearMissResolver } from './near-misses';
import { byIdField, listField } from './root-fields';
import { searchResolvers } from './search';

@Resolver()
class LookUpResolver {
  @Query(() => ArchivalUnit, {
    nullable: true,
    description: 'An archival unit, by its present code or any that it had.',
  })
  @LooksUp(ArchivalUnit, ({ code }: { code: string }) => unitByCode(code))
  async archivalUnit(
    @Arg('code', () => String, { description: 'The whole code, in any letter case.' }) code: string,
    @Ctx() { loaders }: Context,
  ): Promise<Row | undefined> {
    return (await loaders.rows(unitByCode(code), NO_PARENT))[0];
  }

  @Query(() => [ItemType], { description: 'The types of secondary item, by name, inactive ones included.' })
  itemTypes(@Ctx() { loaders }: Context): Promise<Row[]> {
    return loaders.rows({ to: ItemType, order: BY_NAME, conditions: () => [] }, NO_PARENT);
  }
}

export const queryResolvers = [
  LookUpResolver,
  ChangesResolver,
  NearMissResolver,
  ...editorsResolvers,
  ...archiveResolvers,
  ...libraryResolvers,
  ...searchResolvers,
  byIdField('node', CatalogueRecord, 'A record of any kind.', Node),
  byIdField('work', Work, 'A work.'),
  byIdField('expression', Expression, 'An expression.'),
  byIdField('manifestation', Manifestation, 'A manifestation.'),
  byIdField('item', Item, 'An item, in either hierarchy.'),
  byIdField('agent', Agent, 'A person or an organisation.'),
  byIdField('series', Series, 'A series.'),
  listField({
    name: 'works',
    to: Work,
    description: 'Works, in the order they were added.',
    order: BY_ID,
  }),
  listField({
    name: 'expressions',
    to: Expression,
    description: 'Expressions, in the order they were added.',
    order: BY_ID,
  }),
  listField({
    name: 'agents',
    to: Agent,
    description: 'People and organisations, by family name.',
    order: BY_FILING_NAME,
  }),
  listField({
    name: 'allSeries',
    to: Series,
    description: 'Series at every level, by name.',
    order: BY_NAME,
  }),
];
