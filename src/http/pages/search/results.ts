// The page of search results, at /search.
import { kindsWith } from '../../../catalogue/records/kinds';
import { lookUp } from '../../../values/collections';
import { Refusal } from '../../../values/errors';
import { counted, quoted } from '../../../values/text';
import { readSelection } from '../../search-parameters';
import { failureTitle } from '../failure';
import { type Content, markup, unlessBlank } from '../markup';
import type { HtmlPage, PageContext } from '../page';
import { type Entry, entry } from '../parts/entries';
import { editionName, type Imprint } from '../parts/imprint';
import { link, recordPath } from '../parts/links';
import { type PageInfo, Pager } from '../parts/paging';
import { joinWithDots, list, paragraph } from '../parts/sections';
import { bidiText, truncate } from '../parts/text';
import { CurrentSearch } from './current-search';
import { decadeChart } from './decades';
import { facetGroups, type Facets, activeFilters } from './facets';
import { exportLinks, FIELD_LABELS, sortLinks, searchForm } from './form';
import { groupingToggle } from './grouping';

export const RESULTS_QUERY = `
query Results(
  $query: String!, $filter: ManifestationFilter, $narrow: FacetChoice, $code: String,
  $orderBy: SearchOrder, $descending: Boolean, $after: String, $before: String
) {
  search(
    query: $query, filter: $filter, narrow: $narrow, code: $code,
    orderBy: $orderBy, descending: $descending, after: $after, before: $before
  ) {
    totalCount isApproximate pageInfo { ...Paging }
    edges { node { ...Entry } editionCount editions { id label ...Imprint expression { work { id } } } }
    facets(first: 30) {
      kind { ...Bucket } type { ...Bucket } language { ...Bucket } decade { ...Bucket }
      tag { ...Bucket } author { ...Bucket } fonds { ...Bucket } custom { ...Bucket }
    }
  }
}

fragment Bucket on FacetBucket { value label count }`;

interface Hit {
  node: Entry;
  editionCount: number;
  editions: (Imprint & { id: string; label: string; expression: { work: { id: string } } })[];
}

type SearchData = {
  totalCount: number;
  pageInfo: PageInfo;
  isApproximate: boolean;
  edges: Hit[];
  facets: Facets;
};

const EDITIONS_NAMED = 3;
const pager = new Pager();
/** Tracking parameters that mail programs and social networks add to shared links. They are ignored. */
const TRACKING = /^(utm_\w+|fbclid|gclid|msclkid|mc_[ce]id)$/;

/** Renders one result, with links to the first few matching manifestations of its work. */
function resultEntry({ node, editions, editionCount }: Hit): Content {
  const others = editions.filter(({ id }) => id !== node.id);
  const named = others.slice(0, EDITIONS_NAMED).map((edition) => {
    const title = edition.label !== node.label && bidiText(truncate(edition.label, 70));
    return [
      others.length < editions.length && 'Also ',
      link(recordPath(edition.id), joinWithDots(title, editionName(edition))),
    ];
  });
  const unnamed = editionCount - named.length - (editions.length - others.length);
  const work = editions[0]?.expression.work;
  const rest =
    work && unnamed > 0 ? [link(recordPath(work.id), `and ${counted(unnamed, 'more edition')}`)] : [];
  return entry(node, list('editions', [...named, ...rest]));
}

function exportsOf({ kind }: Facets, search: CurrentSearch): Content {
  const exportedKinds = kindsWith('isExported')
    .filter((exported) => kind.some(({ value }) => value === exported))
    .map((exported) => (exported === 'Manifestation' ? 'publication' : 'unit'));
  return unlessBlank(
    list('formats', exportLinks(search.parameters, exportedKinds)),
    (links) => markup`<h2>Export all matches</h2>${links}`,
  );
}

const parameterLabel = (name: string): string => quoted(lookUp(FIELD_LABELS, name) ?? name);

/** The page for invalid parameters. The form keeps what the reader typed. */
function invalidSearchPage({ message }: Refusal, search: CurrentSearch): HtmlPage {
  const title = failureTitle(400);
  const body = markup`<div class="found">${searchForm(search, true)}<h1>${title}</h1><p>${message}</p></div>`;
  return { title, status: 400, hasSearch: true, body };
}

export async function resultsPage(context: PageContext): Promise<HtmlPage> {
  const search = new CurrentSearch(
    [...context.parameters]
      .map(([name, value]): [string, string] => [name, value.trim()])
      .filter(([name, value]) => value && !pager.parameterNames.includes(name) && !TRACKING.test(name)),
  );
  let selection: ReturnType<typeof readSelection>;
  try {
    selection = readSelection(search.parameters, parameterLabel);
  } catch (error) {
    if (error instanceof Refusal) return invalidSearchPage(error, search);
    throw error;
  }
  const { request, code } = selection;
  const { search: found } = await context.runQuery<{ search: SearchData }>('Results', {
    ...request,
    code,
    ...pager.variables(context),
  });
  const { totalCount, isApproximate, edges, facets } = found;
  const count = totalCount === 0 ? 'No results' : counted(totalCount, 'result');
  const query = truncate(request.query, 80);
  const head = markup`${searchForm(search)}
<h1>${count}${query && markup` for <q>${bidiText(query)}</q>`}</h1>
${isApproximate && totalCount > 0 && paragraph('line', 'Nothing has these words as they were typed, so these are near spellings and transliterations.')}
${activeFilters(facets, search)}`;
  const body =
    totalCount === 0
      ? markup`<div class="found">${head}<p>A result must have every word and meet every limit. Try fewer words, or the start of a name or title.</p></div>`
      : markup`<div class="results"><div class="found">${head}
${groupingToggle(facets.kind, search)}
${decadeChart(facets.decade, search)}
<div class="tools">${totalCount > 1 && sortLinks(search)}<a class="to-facets" href="#narrow">Narrow or export ↓</a></div>
${list('entries', edges.map(resultEntry))}
${pager.links(context, found.pageInfo, totalCount, 'results')}
</div>
<div class="narrow" id="narrow"><h2>Narrow by</h2><div class="groups">${facetGroups(facets, search)}</div>
${exportsOf(facets, search)}</div></div>`;
  return { title: query ? `${count} for “${query}”` : count, hasSearch: true, body };
}
