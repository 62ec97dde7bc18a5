// The root field `likelyMatches`. A form calls it while the user types, so a half-typed ISBN or a blank name is no error.
import { ValidateNested } from 'class-validator';
import { Arg, Ctx, Field, ID, InputType, ObjectType, Query, Resolver } from 'type-graphql';
import { needsRole } from '../../catalogue/access/viewer';
import {
  type BookDescription,
  findLikelyMatches,
  type LikelyMatch,
  MAX_MATCHES,
} from '../../catalogue/duplicates/likely';
import type { Row } from '../../catalogue/reading/reader';
import type { Entity } from '../../database/tables';
import { Manifestation } from '../../entities/library/manifestation';
import { Work } from '../../entities/library/work';
import { present } from '../../values/collections';
import { parseDate } from '../../values/dates';
import { EntryType } from '../../values/entry-types';
import { bareIdentifier } from '../../values/identifiers';
import { isId } from '../../values/ids';
import { cleanLine } from '../../values/text';
import { UserRole } from '../../values/user-roles';
import type { Context } from '../context';
import { InputField, Line, maxListSize } from '../inputs/fields';

/** One author in common makes a match, so a long list is not looked up to its end. */
const MAX_AUTHORS = 20;

@InputType({ description: 'An author, by id or by name.' })
class LikelyAuthorInput {
  @InputField(() => ID, { description: 'An agent in the catalogue.' }) agentId?: string | null;
  @Line({ description: 'As `Marsh, Edith`, `Edith Marsh` or `E. Marsh`.' }) name?: string | null;
}

@InputType({
  description: 'What has been entered of a publication so far. Every field may be blank or unfinished.',
})
class LikelyMatchesInput {
  static readonly entity = Manifestation;

  @Line({ description: 'Of ten or thirteen digits, with or without hyphens.' }) isbn?: string | null;
  @Line({ description: 'A DOI, or its web address.' }) doi?: string | null;
  @Line({ description: 'As printed, with or without the subtitle.' }) title?: string | null;
  @Line() subtitle?: string | null;
  @Line({ description: 'For a translation: the title of the work.' }) originalTitle?: string | null;

  @InputField(
    () => [LikelyAuthorInput],
    { description: 'The authors of the work.' },
    undefined,
    maxListSize(),
    ValidateNested(),
  )
  authors?: LikelyAuthorInput[] | null;

  @Line({ description: 'When it was published, as typed.' }) date?: string | null;
  @InputField(() => EntryType, { description: 'The type of publication.' }) entryType?: EntryType | null;
  @Line() edition?: string | null;
  @Line() volume?: string | null;
  @Line() number?: string | null;
  @Line() part?: string | null;
  @Line() hostTitle?: string | null;

  @InputField(() => ID, {
    description:
      'The manifestation that is being edited. It and its work are left out, and its authors are added.',
  })
  exceptId?: string | null;
}

@ObjectType()
abstract class Match {
  @Field(() => String, { description: 'What it has in common with the input, in a sentence.' })
  reason!: string;
}

@ObjectType({ description: 'A manifestation that is probably the same publication.' })
class ManifestationMatch extends Match {
  @Field(() => Manifestation, { description: 'The manifestation.' })
  manifestation!: Row;
}

@ObjectType({ description: 'A work that the publication is probably an edition of.' })
class WorkMatch extends Match {
  @Field(() => Work, { description: 'The work. Give its id to `bookCreate` as `workId`.' })
  work!: Row;
}

@ObjectType({ description: 'The records that a publication probably duplicates, or belongs with.' })
class LikelyMatches {
  @Field(() => [ManifestationMatch], { description: `At most ${MAX_MATCHES}, the likeliest first.` })
  manifestations!: ManifestationMatch[];

  @Field(() => [WorkMatch], { description: `At most ${MAX_MATCHES}, the likeliest first.` })
  works!: WorkMatch[];
}

function descriptionOf({ authors, entryType, exceptId, ...lines }: LikelyMatchesInput): BookDescription {
  const cleaned = (text?: string | null): string | undefined => cleanLine(text ?? '') || undefined;
  const { isbn, doi, date, ...fields } = Object.fromEntries(
    Object.entries<string | null>(lines).map(([name, text]) => [name, cleaned(text)]),
  );
  const firstAuthors = (authors ?? []).slice(0, MAX_AUTHORS);
  return {
    ...fields,
    entryType,
    date: date ? parseDate(date) : null,
    identifiers: Object.entries({ isbn, doi }).map(([scheme, value]) => ({
      scheme,
      value: bareIdentifier(scheme, value ?? ''),
    })),
    authorNames: firstAuthors.map(({ name }) => cleaned(name)).filter(present),
    authorIds: firstAuthors.map(({ agentId }) => agentId ?? '').filter(isId),
    ownId: isId(exceptId ?? '') ? exceptId : null,
    isUnfinished: true,
  };
}

@Resolver()
export class LikelyMatchesResolver {
  @Query(() => LikelyMatches, {
    // The matches are only advice, so an error here must not void the rest of a form's request.
    nullable: true,
    description: `What the catalogue already has of a publication that is about to be added. Null only with an error. ${needsRole(UserRole.EDITOR)}`,
  })
  async likelyMatches(
    @Arg('input', () => LikelyMatchesInput, { description: 'The publication.' }) input: LikelyMatchesInput,
    @Ctx() { reads, viewer, loaders }: Context,
  ): Promise<object> {
    const withRecords = async (matches: LikelyMatch[], entity: Entity, field: string): Promise<object[]> => {
      const records = await Promise.all(matches.map(({ id }) => loaders.byId(entity, id)));
      return matches.flatMap(({ reason }, index) =>
        records[index] ? [{ reason, [field]: records[index] }] : [],
      );
    };
    const { manifestations, works } = await findLikelyMatches(reads, viewer, descriptionOf(input));
    return {
      manifestations: await withRecords(manifestations, Manifestation, 'manifestation'),
      works: await withRecords(works, Work, 'work'),
    };
  }
}
