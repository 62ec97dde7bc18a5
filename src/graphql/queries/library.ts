import { Arg, Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import { isEditor } from '../../catalogue/access/viewer';
import { INCOMPLETE_MANIFESTATIONS, listingOfAll } from '../../catalogue/reading/listings';
import { manifestationBySlug, termByPath, titlesIn, wholeTextsIn } from '../../catalogue/reading/look-ups';
import type { Row } from '../../catalogue/reading/reader';
import { vocabularies, type Vocabulary } from '../../catalogue/records/vocabularies';
import { BY_PATH } from '../../catalogue/relations/relation';
import type { Entity } from '../../database/tables';
import { Item } from '../../entities/archive/item';
import { HistoricalDate } from '../../entities/historical-date';
import { Manifestation } from '../../entities/library/manifestation';
import { DateBasis } from '../../values/dates';
import { UserRole } from '../../values/user-roles';
import type { Context } from '../context';
import { ReadsOneRow } from '../look-ahead/row-source';
import { listField } from './root-fields';
import { windowOf } from '../../catalogue/reading/paging';
import { Work } from '../../entities/library/work';
import { baseLanguage, languageTag } from '../../values/languages';
import { joined } from '../../values/text';

@Resolver(() => Manifestation)
class ManifestationResolver {
  @Query(() => Manifestation, {
    nullable: true,
    description: 'A manifestation, by its current slugs or former ones.',
  })
  @ReadsOneRow(Manifestation, ({ author, slug }: { author: string; slug: string }) =>
    manifestationBySlug(author, slug),
  )
  manifestationBySlug(
    @Arg('author', () => String, { description: 'Its `authorSlug`, such as `dumas-alexandre`.' })
    author: string,
    @Arg('slug', () => String, { description: 'Its `slug`, such as `vingt-ans-apres-fr`.' }) slug: string,
    @Ctx() { loaders }: Context,
  ): Promise<Row | undefined> {
    return loaders.firstRow(manifestationBySlug(author, slug));
  }

  @FieldResolver(() => [String], {
    description:
      'The fields that are expected of its entry type but are missing. Empty unless the viewer is an editor.',
  })
  missingFields(@Root() { id }: Manifestation, @Ctx() { loaders, viewer }: Context): Promise<string[]> | [] {
    return isEditor(viewer) ? loaders.missingFields(id) : [];
  }
}

const WORKS = listingOfAll(Work);

@Resolver(() => Work)
class WorkResolver {
  @FieldResolver(() => String, {
    description:
      'Its label for a reader of a language: its own if it was written in that language, or else its first alternative title in it, or else the title of its oldest text in it. If it has none, its `label`.',
  })
  async labelIn(
    @Root() work: Work,
    @Arg('language', () => String, { description: 'A tag or a name, such as `fr`.' }) language: string,
    @Ctx() context: Context,
  ): Promise<string> {
    const tag = baseLanguage(languageTag(language) ?? '');
    if (!tag || tag === baseLanguage(work.originalLanguage ?? '')) return work.label;
    for (const listingIn of [titlesIn, wholeTextsIn]) {
      const listing = context.loaders.variantOf(WORKS, [listingIn.name, tag], () => listingIn(tag));
      const [first] = await context.loaders.peek(listing, work.id, windowOf({ first: 1 }, listing.order));
      if (first) return joined(', ', first.title as string, work.numbering);
    }
    return work.label;
  }
}

@Resolver(() => Item)
class ItemResolver {
  @FieldResolver(() => HistoricalDate, {
    nullable: true,
    description: "Its own date or else, for a copy, that of the censor's mark.",
  })
  async copyDate(
    @Root() { date, manifestationId }: Item,
    @Ctx() { loaders }: Context,
  ): Promise<HistoricalDate | null> {
    if (date?.edtf) return date;
    const manifestation = (await loaders.byId(Manifestation, manifestationId ?? '')) as Manifestation | null;
    const mark =
      manifestation?.censorDate ??
      (manifestation?.date?.basis === DateBasis.CENSORS_MARK ? manifestation.date : null);
    return mark ? Object.assign(new HistoricalDate(), mark, { basis: DateBasis.CENSORS_MARK }) : date;
  }
}

function termFields({ noun, term, example }: Vocabulary): Entity[] {
  @Resolver()
  class TermResolver {
    @Query(() => term, { nullable: true, description: `A ${noun} that is in use.` })
    @ReadsOneRow(term, ({ path }: { path: string }) => termByPath(term, path))
    [noun](
      @Arg('path', () => String, { description: `Such as \`${example}\`.` }) path: string,
      @Ctx() { loaders }: Context,
    ): Promise<Row | undefined> {
      return loaders.firstRow(termByPath(term, path));
    }
  }
  const description = `The ${noun}s in use at every level, by path.`;
  return [TermResolver, listField({ name: `${noun}s`, description, listing: listingOfAll(term, BY_PATH) })];
}

export const libraryResolvers = [
  ManifestationResolver,
  WorkResolver,
  ItemResolver,
  ...vocabularies.flatMap(termFields),
  listField({
    name: 'manifestations',
    description: 'Manifestations, in the order they were created in this catalogue.',
    listing: listingOfAll(Manifestation),
  }),
  listField({
    name: 'incompleteManifestations',
    description:
      'The manifestations that have `missingFields`, in the order they were created in this catalogue.',
    role: UserRole.EDITOR,
    listing: INCOMPLETE_MANIFESTATIONS,
  }),
];
