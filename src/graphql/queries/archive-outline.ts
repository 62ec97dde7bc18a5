import { Max, Min } from 'class-validator';
import { Args, ArgsType, Ctx, Field, ID, Int, ObjectType, Query, Resolver } from 'type-graphql';
import type { Row } from '../../catalogue/reading/reader';
import type { Context } from '../context';
import { needsRole, requireRole } from '../../catalogue/access/viewer';
import { loadOutline } from '../../catalogue/archive/outline';
import { DEFAULT_PAGE_SIZE, LARGEST_PAGE } from '../../catalogue/reading/paging';
import { ArchivalUnit } from '../../entities/archive/archival-unit';
import { present } from '../../values/collections';
import { UserRole } from '../../values/user-roles';
import { maxListSize } from '../inputs/fields';

@ArgsType()
class OutlineArguments {
  @Field(() => [ID], { defaultValue: [], description: 'The units whose children are shown.' })
  @maxListSize()
  expandedIds!: string[];

  @Field(() => Int, { defaultValue: 0, description: 'The index of the first row to give.' })
  @Min(0)
  offset!: number;

  @Field(() => Int, {
    defaultValue: DEFAULT_PAGE_SIZE,
    description: `How many rows to give, at most ${LARGEST_PAGE}.`,
  })
  @Min(0)
  @Max(LARGEST_PAGE)
  first!: number;

  @Field(() => ID, { nullable: true, description: 'A unit whose index is wanted, as `soughtIndex`.' })
  soughtId?: string | null;
}

@ObjectType({ description: 'A line of a tree view.' })
class ArchiveOutlineRow {
  @Field(() => ArchivalUnit, { description: 'The unit.' })
  unit!: Row;

  @Field(() => Int, { description: 'Its index among all the rows, from 0.' })
  index!: number;

  @Field(() => Int, { description: 'How many units are above it. 0 for a fonds.' })
  depth!: number;

  @Field(() => Int, { description: 'Its place among its siblings, from 1.' })
  position!: number;

  @Field(() => Int, { description: 'How many children its parent has.' })
  siblingCount!: number;

  @Field(() => ID, { nullable: true, description: 'The child of its parent that comes just before it.' })
  previousSiblingId!: string | null;

  @Field(() => ID, { nullable: true, description: 'The child of its parent that comes just after it.' })
  nextSiblingId!: string | null;
}

@ObjectType({ description: 'A part of the archive, as the lines of a tree view.' })
class ArchiveOutline {
  @Field(() => Int, { description: 'How many rows there are in all.' })
  totalCount!: number;

  @Field(() => [ArchiveOutlineRow], { description: 'The rows that were asked for.' })
  rows!: ArchiveOutlineRow[];

  @Field(() => Int, {
    nullable: true,
    description: 'The index of the row of `soughtId`. Null if it has none.',
  })
  soughtIndex!: number | null;
}

@Resolver()
export class ArchiveOutlineResolver {
  @Query(() => ArchiveOutline, {
    description: `The fonds and the children of the expanded units, as one flat list that can be read from any index. ${needsRole(UserRole.EDITOR)}`,
  })
  async archiveOutline(
    @Args(() => OutlineArguments) { expandedIds, offset, first, soughtId }: OutlineArguments,
    @Ctx() { reads, loaders, viewer }: Context,
  ): Promise<ArchiveOutline> {
    requireRole(viewer, UserRole.EDITOR);
    const all = await loadOutline(reads, expandedIds);
    const rows = await Promise.all(
      all.slice(offset, offset + first).map(async (row) => {
        const unit = await loaders.byId(ArchivalUnit, row.id);
        return unit && { ...row, unit };
      }),
    );
    const soughtIndex = all.find(({ id }) => id === soughtId)?.index ?? null;
    return { totalCount: all.length, rows: rows.filter(present), soughtIndex };
  }
}
