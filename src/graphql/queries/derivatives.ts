// What is made from files, and the search inside them.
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
import { needsRole, requireRole } from '../../catalogue/access/viewer';
import {
  type ConversionCounts,
  countConversions,
  DERIVATIVES,
  FAILED_CONVERSIONS,
} from '../../catalogue/files/derivatives';
import type { TextPart } from '../../catalogue/search/marking';
import { excerptOf, passagesMatching } from '../../catalogue/search/passages';
import { Conversion, ConversionStatus, Derivative, Passage } from '../../entities/files/conversion';
import { File } from '../../entities/files/file';
import { derivativeAddress, DerivativeKind, isOftenPlayable } from '../../values/derivatives';
import { fileAddress } from '../../values/file-names';
import { UserRole } from '../../values/user-roles';
import { connectionOf, type ConnectionPage } from '../connections/connection';
import { LONGEST_QUERY } from '../connections/filter-fields';
import { argumentsOf, type ListArguments, pageOf } from '../connections/list-arguments';
import type { Context } from '../context';
import { listField } from './root-fields';
import { HighlightPart } from './search-edges';

const role = UserRole.EDITOR;

/** The address of the derivative of one of these kinds, if the file has one. */
async function addressOf(
  { id }: File,
  { loaders, baseUrl }: Context,
  ...kinds: DerivativeKind[]
): Promise<string | null> {
  const made = await loaders.list(DERIVATIVES, id);
  const kind = kinds.find((wanted) => made.some(({ derivativeKind }) => derivativeKind === wanted));
  return kind ? derivativeAddress(baseUrl, id, kind) : null;
}

@Resolver(() => File)
class DerivativesOfFileResolver {
  @FieldResolver(() => String, {
    nullable: true,
    description: 'A copy that every browser plays, or `url` if the original is one. Null until it is made.',
  })
  async playbackUrl(@Root() file: File, @Ctx() context: Context): Promise<string | null> {
    const [copy, conversion] = await Promise.all([
      addressOf(file, context, DerivativeKind.AUDIO, DerivativeKind.VIDEO),
      context.loaders.byId(Conversion, file.id),
    ]);
    const isBestThereIs =
      conversion?.status === ConversionStatus.NEEDS_FFMPEG && isOftenPlayable(file.mediaType);
    return copy ?? (conversion?.playsAsItIs || isBestThereIs ? fileAddress(context.baseUrl, file) : null);
  }

  @FieldResolver(() => String, {
    nullable: true,
    description: "A small picture of an image, a PDF's first page or a video. Null until it is made.",
  })
  thumbnailUrl(@Root() file: File, @Ctx() context: Context): Promise<string | null> {
    return addressOf(file, context, DerivativeKind.THUMBNAIL);
  }
}

@Resolver(() => Derivative)
class DerivativeResolver {
  @FieldResolver(() => String, { description: 'The URL to download it from.' })
  url(@Root() { fileId, derivativeKind }: Derivative, @Ctx() { baseUrl }: Context): string {
    return derivativeAddress(baseUrl, fileId, derivativeKind);
  }
}

@ArgsType()
class ExcerptArguments {
  @Field(() => String, { nullable: true, description: 'The words to mark. By default, none.' })
  @IsOptional()
  @MaxLength(LONGEST_QUERY)
  query?: string | null;
}

const [connection, listArguments] = [connectionOf(Passage), argumentsOf(Passage)];

@ArgsType()
class SearchInFilesArguments extends listArguments {
  @Field(() => String, {
    description:
      'Words that a passage must all have. It may use "phrases", `OR` and `-word`. Blank finds nothing.',
  })
  @MaxLength(LONGEST_QUERY, { message: `A query may have ${LONGEST_QUERY} characters at most.` })
  query!: string;
}

@Resolver(() => Passage)
class PassageResolver {
  @Query(() => connection, {
    description:
      'Searches the text of the files that the viewer may download. The passages come file by file, in the order of deposit.',
  })
  searchInFiles(
    @Args(() => SearchInFilesArguments) { query, ...given }: ListArguments & { query: string },
    @Ctx() { loaders }: Context,
  ): ConnectionPage {
    return pageOf(loaders, passagesMatching(query), given);
  }

  @FieldResolver(() => [HighlightPart], {
    description: 'The part of `text` around the words of a query, split where a match starts or ends.',
  })
  excerpt(@Root() { text }: Passage, @Args(() => ExcerptArguments) { query }: ExcerptArguments): TextPart[] {
    return excerptOf(text, query ?? '');
  }
}

@ObjectType({ description: 'How many covers and current files lack their derivatives, and why.' })
class ConversionSummary implements ConversionCounts {
  @Field(() => Int, { description: 'How many a worker has yet to convert.' })
  waitingCount!: number;

  @Field(() => Int, { description: 'How many are in `failedConversions`.' })
  failedCount!: number;

  @Field(() => Int, {
    description: 'How many recordings wait for `ffmpeg` to be installed where the worker runs.',
  })
  needingFfmpegCount!: number;
}

@Resolver()
class ConversionSummaryResolver {
  @Query(() => ConversionSummary, {
    description: `How far the derivatives of files are made. ${needsRole(role)}`,
  })
  conversionSummary(@Ctx() { reads, viewer }: Context): Promise<ConversionCounts> {
    requireRole(viewer, role);
    return countConversions(reads);
  }
}

export const derivativeResolvers = [
  DerivativesOfFileResolver,
  DerivativeResolver,
  PassageResolver,
  ConversionSummaryResolver,
  listField({
    name: 'failedConversions',
    description: 'The files whose derivatives could not all be made. The `conversion` of each says why.',
    listing: FAILED_CONVERSIONS,
    role,
  }),
];
