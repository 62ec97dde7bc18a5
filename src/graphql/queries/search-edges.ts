import { Ctx, Field, FieldResolver, Int, ObjectType, Resolver, Root } from 'type-graphql';
import type { Row } from '../../catalogue/reading/reader';
import { HighlightField, type Highlight, MOST_HIGHLIGHTS } from '../../catalogue/search/highlights';
import type { TextPart } from '../../catalogue/search/marking';
import { EDITIONS_SHOWN } from '../../catalogue/search/search';
import { describeEnum } from '../../entities/enums';
import { Manifestation } from '../../entities/library/manifestation';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { present } from '../../values/collections';
import type { Context } from '../context';

describeEnum(HighlightField, 'HighlightField', 'Where the words of a query were found.', {
  TITLE: 'A title of the record, or of its work or expression.',
  NAME: 'A name of the agent, or of a contributor.',
  SUBJECT: 'A subject, a genre or a tag.',
  SERIES: 'The name of a series, with the number in it.',
  CODE: 'A code, a shelf mark or an identifier.',
  ANCESTOR: 'The title of an archival unit above the record.',
  DETAIL: 'Anything else, such as a note, a place or a date.',
});

@ObjectType({ description: 'A piece of plain text. It is not HTML, so escape it before you show it.' })
export class HighlightPart implements TextPart {
  @Field(() => String, { description: 'The text, with the spaces that stand between it and its neighbours.' })
  text!: string;

  @Field(() => Boolean, { description: 'Whether it matches a word of the query.' })
  isMatch!: boolean;
}

@ObjectType('Highlight', {
  description: 'A text in which words of the query were found. A long one is cut with `…`.',
})
class HighlightType implements Highlight {
  @Field(() => HighlightField, { description: 'What sort of text it is.' })
  field!: HighlightField;

  @Field(() => [HighlightPart], { description: 'The text, split where a match starts or ends.' })
  parts!: TextPart[];
}

export type Hit = Row & { id: string; editionIds: string[]; editionCount: number };

/** A work matches through its editions, whose documents have its words too. */
export const matchedId = ({ id, editionIds }: Hit): string => editionIds[0] ?? id;

@ObjectType({ description: 'One result of a search, with its cursor.' })
export class SearchEdge {
  @Field(() => CatalogueRecord, { description: 'The result itself.' })
  node!: Hit;

  @Field(() => String, { description: 'Its position in this list, to pass as `after` or `before`.' })
  cursor!: string;

  /** Reads the highlights of the whole page, once. */
  highlightsOfPage!: () => Promise<Map<string, Highlight[]>>;
}

@Resolver(() => SearchEdge)
export class SearchEdgeResolver {
  @FieldResolver(() => Int, {
    description:
      'How many matching editions of one work are grouped in this result. 0 if editions are listed separately.',
  })
  editionCount(@Root() edge: SearchEdge): number {
    return edge.node.editionCount;
  }

  @FieldResolver(() => [Manifestation], { description: `The best ${EDITIONS_SHOWN} of those editions.` })
  async editions(@Root() edge: SearchEdge, @Ctx() { loaders }: Context): Promise<Row[]> {
    return (await Promise.all(edge.node.editionIds.map((id) => loaders.byId(Manifestation, id)))).filter(
      present,
    );
  }

  @FieldResolver(() => [HighlightType], {
    description: `Up to ${MOST_HIGHLIGHTS} texts that together show the words of the query. They come from the record or its best edition.`,
  })
  async highlights(@Root() edge: SearchEdge): Promise<Highlight[]> {
    return (await edge.highlightsOfPage()).get(matchedId(edge.node)) ?? [];
  }
}
