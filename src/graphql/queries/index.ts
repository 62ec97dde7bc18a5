import { Arg, Ctx, Query, Resolver } from 'type-graphql';
import { listingOfAll } from '../../catalogue/reading/listings';
import { recordByKey, unitByCode } from '../../catalogue/reading/look-ups';
import { NO_PARENT, type Row } from '../../catalogue/reading/reader';
import { BY_FILING_NAME, BY_NAME } from '../../catalogue/relations/relation';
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
import { ReadsOneRow } from '../look-ahead/row-source';
import { archiveResolvers } from './archive';
import { BookDraftsResolver } from './book-drafts';
import { BulkEditPreviewResolver } from './bulk-edit-preview';
import { CatalogueResolver } from './catalogue';
import { ChangesResolver } from './changes';
import { DateReadingResolver } from './date-reading';
import { duplicateCandidateResolvers } from './duplicate-candidates';
import { editorsResolvers } from './editors';
import { FieldChangeResolver } from './named-ids';
import { jobResolvers } from './jobs';
import { libraryResolvers } from './library';
import { reviewResolvers } from './review';
import { LikelyMatchesResolver } from './likely-matches';
import { MergePreviewResolver } from './merge-preview';
import { byIdField, listField } from './root-fields';
import { searchResolvers } from './search';
import { SuggestionsResolver } from './suggestions';
import { UploadResolver } from './uploads';
import { administrationResolvers } from './administration';
import { ArchiveOutlineResolver } from './archive-outline';
import { CodeChangesResolver } from './code-changes';
import { needsRole, requireRole } from '../../catalogue/access/viewer';
import { CustomField } from '../../entities/owned-lists/custom-values';
import { UserRole } from '../../values/user-roles';
import { browseResolvers } from './browse';
import { HarvestSetsResolver } from './harvest-sets';
import { derivativeResolvers } from './derivatives';

@Resolver()
class LookUpResolver {
  @Query(() => ArchivalUnit, {
    nullable: true,
    description: 'An archival unit, by its current code or a former one.',
  })
  @ReadsOneRow(ArchivalUnit, ({ code }: { code: string }) => unitByCode(code))
  archivalUnit(
    @Arg('code', () => String, { description: 'The whole code, in any letter case.' }) code: string,
    @Ctx() { loaders }: Context,
  ): Promise<Row | undefined> {
    return loaders.firstRow(unitByCode(code));
  }

  @Query(() => CatalogueRecord, {
    nullable: true,
    description: `A record, by the key that \`recordsPut\` or an import gave it. ${needsRole(UserRole.EDITOR)}`,
  })
  recordByKey(
    @Arg('source', () => String, { description: 'The `source` that it was sent or imported with.' })
    source: string,
    @Arg('key', () => String, { description: 'Its key in that source.' }) key: string,
    @Ctx() { loaders, viewer }: Context,
  ): Promise<Row | undefined> {
    requireRole(viewer, UserRole.EDITOR);
    return loaders.firstRow(recordByKey(source, key));
  }

  @Query(() => [CustomField], {
    description: 'The custom fields, in the order they were added. Only editors see private ones.',
  })
  customFields(@Ctx() { loaders }: Context): Promise<Row[]> {
    return loaders.list(listingOfAll(CustomField), NO_PARENT);
  }

  @Query(() => [ItemType], { description: 'The types of secondary item, by name, inactive ones included.' })
  itemTypes(@Ctx() { loaders }: Context): Promise<Row[]> {
    return loaders.list(listingOfAll(ItemType, BY_NAME), NO_PARENT);
  }
}

export const queryResolvers = [
  LookUpResolver,
  CatalogueResolver,
  ChangesResolver,
  UploadResolver,
  BookDraftsResolver,
  BulkEditPreviewResolver,
  DateReadingResolver,
  MergePreviewResolver,
  FieldChangeResolver,
  ...duplicateCandidateResolvers,
  LikelyMatchesResolver,
  ...editorsResolvers,
  ...jobResolvers,
  ...archiveResolvers,
  ArchiveOutlineResolver,
  CodeChangesResolver,
  ...administrationResolvers,
  ...libraryResolvers,
  ...reviewResolvers,
  ...searchResolvers,
  ...browseResolvers,
  ...derivativeResolvers,
  HarvestSetsResolver,
  SuggestionsResolver,
  byIdField('node', CatalogueRecord, 'A record of any kind.', Node),
  byIdField('work', Work, 'A work.'),
  byIdField('expression', Expression, 'An expression.'),
  byIdField('manifestation', Manifestation, 'A manifestation.'),
  byIdField('item', Item, 'An item, of the library or of the archive.'),
  byIdField('agent', Agent, 'A person or an organisation.'),
  byIdField('series', Series, 'A series.'),
  listField({
    name: 'works',
    description: 'Works, in the order they were added.',
    listing: listingOfAll(Work),
  }),
  listField({
    name: 'expressions',
    description: 'Expressions, in the order they were added.',
    listing: listingOfAll(Expression),
  }),
  listField({
    name: 'agents',
    description: 'People and organisations, by family name.',
    listing: listingOfAll(Agent, BY_FILING_NAME),
  }),
  listField({
    name: 'allSeries',
    description: 'Series at every level, by name.',
    listing: listingOfAll(Series, BY_NAME),
  }),
];
