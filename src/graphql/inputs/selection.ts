// Names the records that a bulk edit or an export is about.
import { ArrayMaxSize, IsOptional, MaxLength, ValidateNested } from 'class-validator';
import { Field, ID, InputType } from 'type-graphql';
import { SearchOrder } from '../../catalogue/search/request';
import type { Selection } from '../../exchange/export/selection';
import { unique } from '../../values/collections';
import { invalid } from '../../values/errors';
import { isId } from '../../values/ids';
import { foldedWords, quoted } from '../../values/text';
import { FacetChoice } from '../connections/facet-choice';
import { LONGEST_QUERY } from '../connections/filter-fields';
import { ManifestationFilter } from '../connections/filter-inputs';

const MOST_IDS = 10_000;

@InputType({
  description:
    'The manifestations and archival units that `search` finds with these arguments. Each edition counts by itself.',
})
export class RecordSearchInput {
  @Field(() => String, { nullable: true, description: 'Words that a record must all have.' })
  @IsOptional()
  @MaxLength(LONGEST_QUERY, { message: `A query may have ${LONGEST_QUERY} characters at most.` })
  query?: string | null;

  @Field(() => ManifestationFilter, { nullable: true, description: 'Only those that match.' })
  @IsOptional()
  @ValidateNested()
  filter?: ManifestationFilter | null;

  @Field(() => FacetChoice, { nullable: true, description: 'Only those with these values of facets.' })
  @IsOptional()
  @ValidateNested()
  narrow?: FacetChoice | null;

  @Field(() => String, {
    nullable: true,
    description: 'Only the archival unit with this current or former code, and the units under it.',
  })
  @IsOptional()
  @MaxLength(LONGEST_QUERY)
  code?: string | null;

  @Field(() => SearchOrder, {
    nullable: true,
    description: 'By default `RELEVANCE`, or with a `code` the order of a finding aid.',
  })
  orderBy?: SearchOrder | null;

  @Field(() => Boolean, { nullable: true, description: 'Reverses the order.' })
  descending?: boolean | null;

  @Field(() => Boolean, {
    nullable: true,
    description: 'Allows a search that nothing narrows, and that so finds the whole catalogue.',
  })
  all?: boolean | null;
}

@InputType({ description: 'Some records. Give either `ids` or `search`.' })
export class RecordSelectionInput {
  @Field(() => [ID], { nullable: true, description: `The ids of up to ${MOST_IDS} records, in order.` })
  @IsOptional()
  @ArrayMaxSize(MOST_IDS, { message: `Give at most ${MOST_IDS} ids. To choose more records, use a search.` })
  ids?: string[] | null;

  @Field(() => RecordSearchInput, { nullable: true, description: 'All that a search finds.' })
  @IsOptional()
  @ValidateNested()
  search?: RecordSearchInput | null;
}

/** Whether a value narrows a search. The empty fields of a form do not, and neither does text without a word. */
function narrows(value: unknown): boolean {
  if (typeof value === 'string') return foldedWords(value).length > 0;
  if (typeof value === 'object') return value !== null && Object.values(value).some(narrows);
  return value !== undefined;
}

/** Converts an input that class-validator has passed into plain JSON. `path` locates the input in a refusal. */
export function selectionOf({ ids, search }: RecordSelectionInput, path: string[]): Selection {
  if (ids && !search) {
    if (ids.length === 0) throw invalid([...path, 'ids'], 'Give at least one id.');
    const bad = ids.findIndex((id) => !isId(id));
    if (bad !== -1) throw invalid([...path, 'ids', String(bad)], `${quoted(ids[bad] ?? '')} is no id.`);
    return { request: { query: '' }, ids: unique(ids) };
  }
  if (ids || !search) throw invalid(path, 'Give either ids or a search.');
  return selectionOfSearch(search, [...path, 'search']);
}

export function selectionOfSearch(
  { all, code, query, ...others }: RecordSearchInput,
  path: string[],
): Selection {
  if (!all && !narrows([query, others.filter, others.narrow, code]))
    throw invalid(path, 'Nothing narrows this search. If you mean the whole catalogue, set `all` to true.');
  const selection = { request: { ...others, query: query ?? '' }, code: code?.trim() ? code : undefined };
  return JSON.parse(JSON.stringify(selection)) as Selection;
}
