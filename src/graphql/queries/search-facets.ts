import { Field, Int, ObjectType } from 'type-graphql';
import type { Bucket } from '../../catalogue/search/facets';
import { FACETS } from '../../catalogue/search/request';
import { FACET_DESCRIPTIONS } from '../connections/facet-choice';

@ObjectType({ description: 'One value of a facet.' })
class FacetBucket implements Bucket {
  @Field(() => String, { description: 'The value to pass in `narrow`.' })
  value!: string;

  @Field(() => String, { description: 'The text to display.' })
  label!: string;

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
