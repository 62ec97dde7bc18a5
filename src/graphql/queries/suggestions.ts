import { MaxLength } from 'class-validator';
import { Args, ArgsType, Ctx, Field, Query, Resolver } from 'type-graphql';
import { NO_PARENT, type Row } from '../../catalogue/reading/reader';
import { kindsWith, type KindWith } from '../../catalogue/records/kinds';
import { listingOfSuggestions, MOST_RANKED, MOST_SUGGESTED } from '../../catalogue/search/suggestions';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { LONGEST_QUERY } from '../connections/filter-fields';
import { enumOfKinds } from '../../entities/records/kind-enums';
import type { Context } from '../context';

const SearchableKind = enumOfKinds(
  kindsWith('isSearchResult'),
  'SearchableKind',
  'A kind of record that a search can find.',
);

@ArgsType()
class SuggestionArguments {
  @Field(() => String, { description: 'What has been typed so far. Without a word, nothing is suggested.' })
  @MaxLength(LONGEST_QUERY, { message: `The text may have ${LONGEST_QUERY} characters at most.` })
  text!: string;

  @Field(() => SearchableKind, {
    nullable: true,
    description: 'The kind of record to suggest. By default, any but a manifestation.',
  })
  kind?: KindWith<'isSearchResult'> | null;
}

@Resolver()
export class SuggestionsResolver {
  @Query(() => [CatalogueRecord], {
    description: `Up to ${MOST_SUGGESTED} records for a picker or a search box, the best first. Unlike \`search\`, it forgives no typos and ranks at most ${MOST_RANKED} matches of each kind, so it stays quick in a large catalogue.`,
  })
  suggestions(
    @Args(() => SuggestionArguments) { text, kind }: SuggestionArguments,
    @Ctx() { viewer, loaders }: Context,
  ): Promise<Row[]> {
    return loaders.list(listingOfSuggestions(viewer, text, kind), NO_PARENT);
  }
}
