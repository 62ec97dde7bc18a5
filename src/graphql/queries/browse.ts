import { IsOptional, MaxLength } from 'class-validator';
import {
  Args,
  ArgsType,
  Ctx,
  Field,
  FieldResolver,
  Int,
  ObjectType,
  Query,
  Resolver,
  Root,
} from 'type-graphql';
import { Browsing, type BrowseLine, type BrowseRequest, type Initial } from '../../catalogue/search/browsing';
import { COUNT_CAP, encodeCursor } from '../../catalogue/reading/paging';
import type { Row } from '../../catalogue/reading/reader';
import { describeEnum } from '../../entities/enums';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { BrowseIndex } from '../../entities/records/heading';
import { AgentType } from '../../values/names';
import { PageArguments, PageInfo, rowsOfPage, pageInfoOf } from '../connections/connection';
import { LONGEST_QUERY } from '../connections/filter-fields';
import type { Context } from '../context';

describeEnum(BrowseIndex, 'BrowseIndex', 'An index from A to Z.', {
  NAMES: 'Every name of every agent, with the family name first.',
  SUBJECTS: 'The subjects, each followed by its narrower subjects.',
  SERIES: 'The names of series, without a leading article.',
  TITLES: 'The titles of works and of their expressions, without a leading article.',
});

@ArgsType()
class BrowseArguments extends PageArguments implements BrowseRequest {
  @Field(() => BrowseIndex, { description: 'Which index to read.' })
  index!: BrowseIndex;

  @Field(() => AgentType, {
    nullable: true,
    description: 'Only the names of people, or only those of organisations.',
  })
  agentType?: AgentType | null;

  @Field(() => String, {
    nullable: true,
    description: 'Start where this letter or text would stand. A cursor takes precedence.',
  })
  @IsOptional()
  @MaxLength(LONGEST_QUERY, { message: `\`from\` may have ${LONGEST_QUERY} characters at most.` })
  from?: string | null;
}

@ObjectType({ description: 'One line of an index.' })
class BrowseEntry implements Omit<BrowseLine, 'key'> {
  recordId!: string | null;

  @Field(() => String, { description: 'The name, the title, or the path of the subject.' })
  heading!: string;

  @Field(() => [String], {
    description: 'For a variant name of a subject, the paths of the subjects that it stands for.',
  })
  see!: string[];

  @Field(() => Int, {
    description: `How many records it leads to, or ${COUNT_CAP} if there are more: those that credit the agent, have the subject, or are in the series, or the editions of the work.`,
  })
  count!: number;
}

@ObjectType({ description: 'A first letter that an index has lines for.' })
class BrowseInitial implements Initial {
  @Field(() => String, {
    description: 'Pass it as `from`. `0` stands for all numbers, and one character for all of Han.',
  })
  letter!: string;

  @Field(() => String, {
    nullable: true,
    description: 'Its script as a code of ISO 15924, such as `Cyrl`. Null for a number.',
  })
  script!: string | null;
}

@ObjectType({ description: 'One page of an index.' })
class BrowsePage {
  @Field(() => [BrowseEntry], { description: 'The lines of this page.' })
  entries!: BrowseLine[];

  @Field(() => PageInfo, { description: 'Where this page stands in the index.' })
  pageInfo!: PageInfo;

  browsing!: Browsing;
}

@Resolver(() => BrowseEntry)
class BrowseEntryResolver {
  @FieldResolver(() => CatalogueRecord, {
    nullable: true,
    description: 'The agent, series or work. Null for a subject.',
  })
  async record(
    @Root() { recordId }: BrowseEntry,
    @Ctx() { loaders }: Context,
  ): Promise<Row | null | undefined> {
    return recordId ? loaders.byId(CatalogueRecord, recordId) : null;
  }
}

@Resolver(() => BrowsePage)
class BrowseResolver {
  @Query(() => BrowsePage, {
    description: 'Reads an index from A to Z. Each script has its own alphabet, one after the other.',
  })
  async browse(
    @Args(() => BrowseArguments) request: BrowseArguments,
    @Ctx() { reads, viewer, budget }: Context,
  ): Promise<BrowsePage> {
    const browsing = new Browsing(reads, viewer, request);
    const window = await browsing.window();
    const lines = await browsing.lines(window);
    budget.spend(lines.length);
    return {
      browsing,
      entries: rowsOfPage(lines, window),
      pageInfo: pageInfoOf(lines, window, ({ key }) => encodeCursor([key])),
    };
  }

  @FieldResolver(() => [BrowseInitial], {
    description: 'The first letters of the whole index, in its order.',
  })
  initials(@Root() { browsing }: BrowsePage): Promise<Initial[]> {
    return browsing.initials();
  }
}

export const browseResolvers = [BrowseResolver, BrowseEntryResolver];
