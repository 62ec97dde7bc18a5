import { ArrayMaxSize, IsOptional, MaxLength } from 'class-validator';
import { Field, InputType, Int, ObjectType } from 'type-graphql';
import type { Bucket } from '../../catalogue/search/facets';
import { type Facet, FACETS } from '../../catalogue/search/request';
import { combined } from '../../entities/columns';

const MOST_VALUES = 20;
const LONGEST_VALUE = 1000;

const DESCRIPTIONS: Record<Facet, string> = {
  kind: 'The name of a GraphQL type. `Work` gives each book as its work, and `Manifestation` lists every edition.',
  type: 'The `entryType` of a manifestation, or the id of the type of an item.',
  language: 'A language without its region, such as `en`.',
  decade: 'The first year of a decade that the date overlaps, such as `1840`.',
  tag: 'The path of a tag, which its subtags imply.',
  author: 'The id of an agent.',
  fonds: 'The id of a fonds.',
};

@ObjectType({ description: 'One value of a facet.' })
class FacetBucket implements Bucket {
  @Field(() => String, { description: 'What to give in `narrow`.' })
  value!: string;

  @Field(() => String, { description: 'What to show.' })
  label!: string;

  @Field(() => Int, { description: 'How many results narrowing by it leaves: exactly, unless `isEstimate`.' })
  count!: number;
}

@ObjectType({
  description: 'How the results divide. The commonest values come first, and decades in their order.',
})
export class SearchFacets {
  @Field(() => Boolean, {
    description:
      'Whether the counts are scaled up from a sample, which may lack rare values. Never true unless you ask for an `estimate`.',
  })
  isEstimate!: boolean;
}

@InputType({ description: 'Values of facets. A result must have them all.' })
export class FacetChoice {}

for (const facet of FACETS) {
  const description = DESCRIPTIONS[facet];
  Field(() => [FacetBucket], { description })(SearchFacets.prototype, facet);
  combined(
    Field(() => [String], { description, nullable: true }),
    IsOptional(),
    ArrayMaxSize(MOST_VALUES),
    MaxLength(LONGEST_VALUE, { each: true }),
  )(FacetChoice.prototype, facet);
}
