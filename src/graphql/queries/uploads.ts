// What a client needs in order to map the columns of a sheet before it is imported.
import { GraphQLDateTimeISO, GraphQLSafeInt } from 'graphql-scalars';
import {
  Arg,
  Args,
  ArgsType,
  Ctx,
  Field,
  FieldResolver,
  ID,
  ObjectType,
  Query,
  Resolver,
  Root,
} from 'type-graphql';
import { needsRole, requireRole } from '../../catalogue/access/viewer';
import { describeEnum } from '../../entities/enums';
import { inspectSheets } from '../../exchange/import/inspect-sheets';
import type { SheetPreview } from '../../formats/sheet-preview';
import { COLUMN_FIELDS, type ColumnField, type SheetType } from '../../formats/sheet-types';
import { findUploads, openUpload, type Upload } from '../../jobs/uploads';
import { invalid, PlainError, Refusal } from '../../values/errors';
import { UserRole } from '../../values/user-roles';
import type { Context } from '../context';
import {
  checkedReadHints,
  ColumnMappingInput,
  COLUMNS_DESCRIPTION,
  ENCODING_DESCRIPTION,
} from '../inputs/reading-options';
import { listingOfAll } from '../../catalogue/reading/listings';
import { NO_PARENT } from '../../catalogue/reading/reader';
import { CustomField } from '../../entities/owned-lists/custom-values';
import { type RecordKind, ARCHIVAL_KINDS } from '../../entities/records/record-values';
import { customColumnOf, isCustomColumn } from '../../formats/csv/custom-columns';
import type { Loaders } from '../request/loaders';

const SheetTypes = { BOOK_LIST: 'BOOK_LIST', ARCHIVE: 'ARCHIVE', EXPORT: 'EXPORT' } satisfies Record<
  SheetType,
  SheetType
>;
describeEnum(SheetTypes, 'SheetType', 'What the rows of a sheet are.', {
  BOOK_LIST: 'Books, or copies of books.',
  ARCHIVE: 'Archival units.',
  EXPORT: 'Records that Pressmark exported. Its columns cannot be mapped.',
});

/** The kinds whose custom fields a column can be mapped to. */
const KINDS_IN_ROWS: Record<SheetType, readonly RecordKind[]> = {
  BOOK_LIST: ['Work', 'Expression', 'Manifestation'],
  ARCHIVE: ARCHIVAL_KINDS,
  EXPORT: [],
};

@ObjectType('ColumnField', { description: 'A field that a column of a sheet can be mapped to.' })
class ColumnFieldType implements ColumnField {
  @Field(() => String, { description: 'To give as the `field` of a mapping.' }) name!: string;
  @Field(() => String, { description: 'What its cells hold.' }) description!: string;
  @Field(() => Boolean, { description: 'Whether several columns may be mapped to it.' })
  isRepeatable!: boolean;
}

@ObjectType({ description: 'A column of a sheet.' })
class SheetColumn {
  @Field(() => String, { description: 'To give as the `header` of a mapping.' }) header!: string;
  @Field(() => String, {
    nullable: true,
    description: 'What it would be read as. Null if it would not be read.',
  })
  field!: string | null;
  @Field(() => [String], { description: 'A few of its first values.' }) samples!: string[];
}

@ObjectType({ description: 'A CSV file, or one sheet of a workbook, as an import would read it.' })
class Sheet {
  @Field(() => String, { nullable: true, description: 'Null for a CSV file.' }) name!: string | null;
  @Field(() => SheetTypes, {
    nullable: true,
    description: 'Null if it cannot be imported until columns are mapped.',
  })
  type!: SheetType | null;
  @Field(() => [String], { description: 'The fields that it needs, and has no column for.' })
  missingFields!: string[];
  @Field(() => [SheetColumn], { description: 'Its columns, in order.' }) columns!: SheetColumn[];
}

@ObjectType('Upload', { description: 'A file that was sent to `PUT /uploads`.' })
class UploadType {
  @Field(() => ID, { description: 'To give to `importStart`.' }) id!: string;
  @Field(() => String, { description: 'The name that it was sent under.' }) name!: string;
  @Field(() => GraphQLSafeInt, { description: 'In bytes.' }) size!: number;
  @Field(() => GraphQLDateTimeISO, { description: 'When it will be removed, unless it is used.' })
  expiresAt!: Date;
}

@ArgsType()
class SheetsArguments {
  @Field(() => [ColumnMappingInput], { nullable: true, description: COLUMNS_DESCRIPTION })
  columns?: ColumnMappingInput[] | null;

  @Field(() => String, { nullable: true, description: ENCODING_DESCRIPTION })
  encoding?: string | null;
}

const customFieldsOf = async (loaders: Loaders): Promise<CustomField[]> =>
  (await loaders.list(listingOfAll(CustomField), NO_PARENT)) as unknown as CustomField[];

@Resolver(() => UploadType)
export class UploadResolver {
  @Query(() => UploadType, {
    nullable: true,
    description: `One of your own uploads. ${needsRole(UserRole.EDITOR)}`,
  })
  async upload(
    @Arg('id', () => ID, { description: 'Its id.' }) id: string,
    @Ctx() { database, viewer }: Context,
  ): Promise<Upload | undefined> {
    requireRole(viewer, UserRole.EDITOR);
    return (await findUploads(database, [id])).find(({ ownerId }) => ownerId === viewer.userId);
  }

  @FieldResolver(() => [Sheet], {
    nullable: true,
    description:
      'Its sheets, from a look at their start. Empty if it is no spreadsheet. Null, with an error, if it cannot be read.',
  })
  async sheets(
    @Root() upload: object,
    @Args(() => SheetsArguments, { validate: false }) given: SheetsArguments,
    @Ctx() { database, loaders }: Context,
  ): Promise<SheetPreview[]> {
    const hints = checkedReadHints(given);
    try {
      const sheets = await inspectSheets(await openUpload(database, upload as Upload), hints);
      const known = (await customFieldsOf(loaders)).map(({ name }) => customColumnOf(name));
      for (const column of sheets.flatMap(({ columns }) => columns))
        if (column.field && isCustomColumn(column.field) && !known.includes(column.field))
          column.field = null;
      return sheets;
    } catch (error) {
      throw error instanceof PlainError && !(error instanceof Refusal) ? invalid([], error.message) : error;
    }
  }

  @Query(() => [ColumnFieldType], {
    description: 'The fields that the columns of one type of sheet can be mapped to.',
  })
  async columnFields(
    @Arg('sheetType', () => SheetTypes, { description: 'The type.' }) sheetType: SheetType,
    @Ctx() { loaders }: Context,
  ): Promise<ColumnField[]> {
    const custom = (await customFieldsOf(loaders))
      .filter(({ kinds }) => kinds.some((kind) => KINDS_IN_ROWS[sheetType].includes(kind)))
      .map(({ name, label }) => ({ name: customColumnOf(name), description: label, isRepeatable: false }));
    return [...COLUMN_FIELDS[sheetType], ...custom];
  }
}
