// What those who run a catalogue ask about it as a whole.
import { GraphQLDateTimeISO, GraphQLSafeInt } from 'graphql-scalars';
import { Arg, Ctx, Field, Float, Int, ObjectType, Query, Resolver } from 'type-graphql';
import { FigureGrouping, type Figures, loadFigures } from '../../catalogue/archive/figures';
import { DAMAGED_FILES, type FixitySummary, loadFixitySummary } from '../../catalogue/files/fixity';
import type { Context } from '../context';
import { needsRole, requireRole } from '../../catalogue/access/viewer';
import { STAFF } from '../../catalogue/reading/listings';
import { describeEnum } from '../../entities/enums';
import { UserRole } from '../../values/user-roles';
import { listField } from './root-fields';

const role = UserRole.EDITOR;

describeEnum(FigureGrouping, 'FigureGrouping', 'What the items of the archive are counted by.', {
  FONDS: 'The fonds that they are in.',
  ITEM_TYPE: 'Their item type. Main items have none.',
  MEDIA_TYPE: 'The first part of the media type of their file, such as `audio`.',
  YEAR: 'The earliest year of their own date.',
  DEPOSIT_YEAR: 'The year in which their current file was deposited, in UTC.',
});

@ObjectType({ description: 'The figures of one group of items.' })
class ArchiveFigures implements Figures {
  @Field(() => String, {
    nullable: true,
    description:
      'The id of the fonds or type, the media type, or the year. Null for the items that have none.',
  })
  key!: string | null;

  @Field(() => String, { nullable: true, description: 'What to show for the key.' })
  label!: string | null;

  @Field(() => Int, { description: 'How many items, main and secondary.' })
  itemCount!: number;

  @Field(() => Int, { description: 'How many of them have a file.' })
  fileCount!: number;

  @Field(() => GraphQLSafeInt, { description: 'The total size of those files, in bytes.' })
  size!: number;

  @Field(() => Float, { description: 'The total duration of those files that have one.' })
  durationSeconds!: number;
}

@ObjectType({ description: 'How far the stored files have been checked against their checksums.' })
class Fixity implements FixitySummary {
  @Field(() => Int, { description: 'How many files there are, earlier and deleted ones included.' })
  fileCount!: number;

  @Field(() => Int, { description: 'How many of them have never been checked.' })
  uncheckedCount!: number;

  @Field(() => GraphQLDateTimeISO, { nullable: true, description: 'When a file was last checked.' })
  lastCheckedAt!: Date | null;
}

@Resolver()
class AdministrationResolver {
  @Query(() => [ArchiveFigures], {
    description: `Items, files, bytes and duration in the archive, hidden ones included. ${needsRole(role)}`,
  })
  archiveFigures(
    @Arg('by', () => FigureGrouping, { description: 'What to group the items by.' }) by: FigureGrouping,
    @Ctx() { reads, viewer }: Context,
  ): Promise<Figures[]> {
    requireRole(viewer, role);
    return loadFigures(reads, by);
  }

  @Query(() => Fixity, {
    description: `The state of the checks of files. See also \`damagedFiles\`. ${needsRole(role)}`,
  })
  fixity(@Ctx() { reads, viewer }: Context): Promise<FixitySummary> {
    requireRole(viewer, role);
    return loadFixitySummary(reads);
  }
}

export const administrationResolvers = [
  AdministrationResolver,
  listField({
    name: 'damagedFiles',
    description: 'The files that their latest check found altered, missing or unreadable.',
    listing: DAMAGED_FILES,
    role,
  }),
  listField({
    name: 'staff',
    description: 'The users who have changed the catalogue, in the order they were added.',
    listing: STAFF,
    role,
  }),
];
