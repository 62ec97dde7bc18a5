import { Arg, Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import { isEditor } from '../../catalogue/access/viewer';
import { missingFields } from '../../catalogue/library/expectations';
import { manifestationBySlug, termByPath } from '../../catalogue/reading/look-ups';
import { NO_PARENT, type Row } from '../../catalogue/reading/reader';
import { vocabularies, type Vocabulary } from '../../catalogue/records/vocabularies';
import { BY_ID, BY_PATH } from '../../catalogue/relations/relation';
import type { Entity } from '../../database/tables';
import { Item } from '../../entities/archive/item';
import { HistoricalDate } from '../../entities/historical-date';
import { Manifestation } from '../../entities/library/manifestation';
import { DateBasis } from '../../values/dates';
import { UserRole } from '../../values/user-roles';
import type { Context } from '../context';
import { LooksUp } from '../look-ahead/reach';
import { listField } from './root-fields';

@Resolver(() => Manifestation)
class ManifestationResolver {
  @Query(() => Manifestation, {
    nullable: true,
    description: 'A manifestation, by its present slugs or any that it had.',
  })
  @LooksUp(Manifestation, ({ author, slug }: { author: string; slug: string }) =>
    manifestationBySlug(author, slug),
  )
  async manifestationBySlug(
    @Arg('author', () => String, { description: 'Its `authorSlug`, such as `dumas-alexandre`.' })
    author: string,
    @Arg('slug', () => String, { description: 'Its `slug`, such as `vingt-ans-apres-fr`.' }) slug: string,
    @Ctx() { loaders }: Context,
  ): Promise<Row | undefined> {
    return (await loaders.rows(manifestationBySlug(author, slug), NO_PARENT))[0];
  }

  @FieldResolver(() => [String], {
    description: 'The fields that its type expects and it lacks. Empty unless the viewer is an editor.',
  })
  missingFields(@Root() { id }: Manifestation, @Ctx() { loaders, viewer }: Context): Promise<string[]> | [] {
    return isEditor(viewer) ? loaders.missingFields(id) : [];
  }
}

@Resolver(() => Item)
class CopyResolver {
  @FieldResolver(() => HistoricalDate, {
    nullable: true,
    description: "Its own date or else, for a copy, that of the censor's mark.",
  })
  async copyDate(
    @Root() { date, manifestationId }: Item,
    @Ctx() { loaders }: Context,
  ): Promise<HistoricalDate | null> {
    if (date?.edtf) return date;
    const edition = (await loaders.byId(Manifestation, manifestationId ?? '')) as Manifestation | null;
    const mark =
      edition?.censorDate ?? (edition?.date?.basis === DateBasis.CENSORS_MARK ? edition.date : null);
    return mark ? Object.assign(new HistoricalDate(), mark, { basis: DateBasis.CENSORS_MARK }) : date;
  }
}

function termFields({ noun, term, example }: Vocabulary): Entity[] {
  @Resolver()
  class TermResolver {
    @Query(() => term, { nullable: true, description: `A ${noun} that is in use.` })
    @LooksUp(term, ({ path }: { path: string }) => termByPath(term, path))
    async [noun](
      @Arg('path', () => String, { description: `Such as \`${example}\`.` }) path: string,
      @Ctx() { loaders }: Context,
    ): Promise<Row | undefined> {
      return (await loaders.rows(termByPath(term, path), NO_PARENT))[0];
    }
  }
  const description = `The ${noun}s in use at every level, by path.`;
  return [TermResolver, listField({ name: `${noun}s`, to: term, description, order: BY_PATH })];
}

const manifestations = { to: Manifestation, order: BY_ID };

export const libraryResolvers = [
  ManifestationResolver,
  CopyResolver,
  ...vocabularies.flatMap(termFields),
  listField({
    ...manifestations,
    name: 'manifestations',
    description: 'Manifestations, in the order they were created in this catalogue.',
  }),
  listField({
    ...manifestations,
    name: 'incompleteManifestations',
    description:
      'The manifestations that have `missingFields`, in the order they were created in this catalogue.',
    role: UserRole.EDITOR,
    only: (viewer) => `${missingFields(viewer)} <> '{}'`,
  }),
];
