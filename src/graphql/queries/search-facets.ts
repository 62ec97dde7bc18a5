import { Field, Int, ObjectType } from 'type-graphql';
import type { Bucket } from '../../catalogue/search/facets';
import { type Facet, FACETS } from '../../catalogue/search/request';
import { FACET_DESCRIPTIONS } from '../connections/facet-choice';
import type { LabelledChoice } from '../../catalogue/search/facet-labels';

const FIELD_LABEL = 'For a value of a custom field, the label of that field.';

@ObjectType({ description: 'A value of a facet that a search was given in `narrow` or `exclude`.' })
export class ChosenFacetValue implements LabelledChoice {
  @Field(() => String, { description: 'The name of the facet, such as `author`.' })
  facet!: Facet;

  @Field(() => String, {
    description: 'The value as a bucket has it. Empty if it is not valid for the facet.',
  })
  value!: string;

  @Field(() => Boolean, { description: 'Whether it was given in `exclude`.' })
  isExcluded!: boolean;

  @Field(() => String, {
    nullable: true,
    description: 'The text to display. Null if no record has this value.',
  })
  label!: string | null;

  @Field(() => String, { nullable: true, description: FIELD_LABEL })
  fieldLabel!: string | null;
}

@ObjectType({ description: 'One value of a facet.' })
class FacetBucket implements Bucket {
  @Field(() => String, { description: 'The value to pass in `narrow`.' })
  value!: string;

  @Field(() => String, { description: 'The text to display.' })
  label!: string;

  @Field(() => String, { nullable: true, description: FIELD_LABEL })
  fieldLabel!: string | null;

  @Field(() => Int, { description: 'How many results have this value. Exact unless `isEstimate` is true.' })
  count!: number;
}

@ObjectType({
  description:
    'The number of results for each value of each facet. The commonest values come first, but decades are in chronological order.',
})
export class SearchFacets {
  @Field(() => Boolean, {
    description:
      'Whether the counts are scaled up from a sample, which may lack rare values. Never true unless you ask for an `estimate`.',
  })
  isEstimate!: boolean;
}

for (const facet of FACETS)
  Field(() => [FacetBucket], { description: FACET_DESCRIPTIONS[facet] })(SearchFacets.prototype, facet);
