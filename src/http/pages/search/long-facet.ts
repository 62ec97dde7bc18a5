// All the values of one facet, at /search?all=FACET.
import { type Facet, FACETS } from '../../../catalogue/search/request';
import { groupBy } from '../../../values/collections';
import { markup } from '../markup';
import { rich, t } from '../messages';
import type { HtmlPage, LoadedPage, PageContext, Variables } from '../page';
import { link, nofollowLink } from '../parts/links';
import { list, paragraph } from '../parts/sections';
import { bidiText } from '../parts/text';
import { type CurrentSearch, SEARCH_ARGUMENTS } from './current-search';
import { FACET_HEADINGS } from './facet-labels';
import { facetLinks, type Facets } from './facets';

const PAGE_SIZE = 120;
/** Keeps the offset within GraphQL's integers. */
const LAST_PAGE = 1_000_000;

/** One value more is read, to know whether another page follows. */
export const FACET_VALUES_QUERY = `
query FacetValues {
  search(${SEARCH_ARGUMENTS}, first: 0) {
    facets(first: ${PAGE_SIZE + 1}, offset: $offset) {
      ${FACETS.map((facet) => `${facet} @include(if: $${facet}Facet) { ...Bucket }`).join(' ')}
    }
  }
}`;

export async function longFacetPage(
  context: PageContext,
  facet: Facet,
  search: CurrentSearch,
  variables: Variables,
): Promise<LoadedPage> {
  const page = Math.min(Math.max(Math.floor(Number(context.parameters.get('page'))) || 1, 1), LAST_PAGE);
  const { search: found } = await context.runQuery<{ search: { facets: Facets } }>('FacetValues', {
    ...variables,
    [`${facet}Facet`]: true,
    offset: (page - 1) * PAGE_SIZE,
  });
  // Each custom field has a page of values.
  const fields = [...groupBy(found.facets[facet], ({ fieldLabel }) => fieldLabel)];
  const hasMore = fields.some(([, buckets]) => buckets.length > PAGE_SIZE);
  const pathOf = (number: number): string =>
    search.path([...search.parameters, ['all', facet], ['page', String(number)]]);
  const render = (): HtmlPage => {
    const title = t(FACET_HEADINGS[facet]);
    const lists = fields.map(([label, buckets]) => [
      label && markup`<h2>${bidiText(label)}</h2>`,
      list(
        'facet whole',
        buckets.slice(0, PAGE_SIZE).map((bucket) => facetLinks(facet, bucket, search)),
      ),
    ]);
    const query = search.get('q');
    return {
      title,
      body: markup`${paragraph('line', link(search.path(), t('← Back to the results')))}
<h1>${query ? rich('{what} for {query}', { what: title, query: markup`<q>${bidiText(query)}</q>` }) : title}</h1>
${lists}
${
  (page > 1 || hasMore) &&
  markup`<nav class="pager" aria-label="${t('Pages: {list}', { list: title })}"><span>${page > 1 && nofollowLink(pathOf(page - 1), t('← Previous'))}</span>
<span class="quiet">${t('Page {page, number}', { page })}</span><span>${hasMore && nofollowLink(pathOf(page + 1), t('Next →'))}</span></nav>`
}`,
    };
  };
  return { render };
}
