import { ArrayMaxSize, IsOptional, MaxLength } from 'class-validator';
import { Field, InputType } from 'type-graphql';
import { type Facet, FACETS } from '../../catalogue/search/request';
import { applyDecorators } from '../../entities/columns';

const MAX_VALUES = 20;
const MAX_VALUE_LENGTH = 1000;

export const FACET_DESCRIPTIONS: Record<Facet, string> = {
  kind: 'The name of a GraphQL type. `Work` groups editions under their work, and `Manifestation` lists each edition by itself.',
  type: 'The `entryType` of a manifestation, or the id of the type of an item.',
  language: 'A language without its region, such as `en`.',
  decade: 'The first year of a decade that the date overlaps, such as `1840`.',
  tag: 'The path of a tag. It includes its subtags.',
  author: 'The id of an agent.',
  publisher: 'The id of an agent.',
  subject: 'The path of a subject. It includes the narrower subjects.',
  genre: 'The path of a genre. It includes its subgenres.',
  form: 'The `form` of a work, such as `NOVEL`.',
  level: 'The `levelName` of an archival unit, or else the name of its GraphQL type, in lower case.',
  fonds: 'The id of a fonds.',
  custom:
    'The name of a custom field of the type `CHOICE` or `BOOLEAN`, with a value, such as `format=Paperback`.',
};

@InputType({ description: 'Values of facets.' })
export class FacetChoice {}

for (const facet of FACETS)
  applyDecorators(
    Field(() => [String], { description: FACET_DESCRIPTIONS[facet], nullable: true }),
    IsOptional(),
    ArrayMaxSize(MAX_VALUES),
    MaxLength(MAX_VALUE_LENGTH, { each: true }),
  )(FacetChoice.prototype, facet);
