// The page of search results, at /search.
import type { LabelledChoice } from '../../../catalogue/search/facet-labels';
import { FACETS } from '../../../catalogue/search/request';
import { ARCHIVAL_KINDS } from '../../../entities/records/record-values';
import { isInvalidInput, type Refusal } from '../../../values/errors';
import { QUERY_FIELDS } from '../../../values/search-query';
import { quoted } from '../../../values/text';
import { explanation, failureTitle } from '../failure';
import { type Content, markup, unlessBlank } from '../markup';
import { pageLanguage, rich, t } from '../messages';
import type { HtmlPage, LoadedPage, PageContext } from '../page';
import { counted, formatList } from '../parts/display-values';
import { nofollowLink } from '../parts/links';
import { type PageInfo, Pager } from '../parts/paging';
import { breadcrumb, list, paragraph } from '../parts/sections';
import { bidiText, truncate } from '../parts/text';
import { unitName, unitRef } from '../parts/units';
import { CurrentSearch, ORDER_ARGUMENTS, SEARCH_ARGUMENTS } from './current-search';
import { decadeChart } from './decades';
import { exportLinks } from './exports';
import { facetGroups, type Facets, MOST_SHOWN } from './facets';
import { searchForm, sortLinks } from './form';
import { countOf, groupingToggle } from './grouping';
import { type Hit, HIT_FRAGMENT, resultEntry } from './hits';
import { limitChips, type LimitingRecords, parameterLabel, parameterMessage } from './limits';
import { longFacetPage } from './long-facet';
import { SOURCE_LANGUAGE } from '../languages';
import { inFilesLink } from './in-files';

/** One value more of each facet is read than is shown, to know whether it has more. */
export const RESULTS_QUERY = `
query Results {
  search(${SEARCH_ARGUMENTS}, ${ORDER_ARGUMENTS}, after: $after, before: $before) {
    totalCount isApproximate didYouMean unknownFields unknownKeywords ...ChosenValues
    pageInfo { ...Paging } edges { ...Hit }
    facets(first: ${MOST_SHOWN + 1}) { ${FACETS.map((facet) => `${facet} { ...Bucket }`).join(' ')} }
  }
  ...LimitingRecords
}
${HIT_FRAGMENT}`;

interface Found {
  totalCount: number;
  isApproximate: boolean;
  didYouMean: string | null;
  unknownFields: string[];
  unknownKeywords: string[];
  chosenValues: LabelledChoice[];
  pageInfo: PageInfo;
  edges: Hit[];
  facets: Facets;
}

type ResultsData = LimitingRecords & { search: Found };

const pager = new Pager();

const quotation = (text: string): Content => markup`<q>${bidiText(truncate(text, 80))}</q>`;

/** Says where the search did not go as it was typed. */
function notices(found: Found, search: CurrentSearch): Content {
  const { totalCount, isApproximate, didYouMean, unknownFields, unknownKeywords } = found;
  const fields = formatList(QUERY_FIELDS.map((field) => `${field}:`));
  return [
    didYouMean &&
      rich('Did you mean {query}?', {
        query: nofollowLink(search.path([['q', didYouMean], ...search.except('q')]), bidiText(didYouMean)),
      }),
    isApproximate &&
      totalCount > 0 &&
      t('Nothing has these words as they were typed, so these are near spellings and transliterations.'),
    ...unknownFields.map((name) =>
      rich('{name} is not a field, so it was searched as a word. The fields are {fields}', {
        name: quotation(`${name}:`),
        fields,
      }),
    ),
    ...unknownKeywords.map((name) => rich('The catalogue has no keyword {name}.', { name: quotation(name) })),
  ].map((notice) => paragraph('line', notice));
}

function exportsOf({ kind }: Facets, search: CurrentSearch): Content {
  const counts = {
    publication: countOf(kind, 'Manifestation'),
    unit: ARCHIVAL_KINDS.reduce((sum, level) => sum + countOf(kind, level), 0),
  };
  return unlessBlank(
    list('formats', exportLinks(search.parameters, counts)),
    (links) => markup`<h2>${t('Export all matches')}</h2>${links}`,
  );
}

function renderResults(
  context: PageContext,
  search: CurrentSearch,
  { search: found, ...records }: ResultsData,
): HtmlPage {
  const { totalCount, edges, facets } = found;
  const { within } = records;
  const count = counted(totalCount, 'result') || t('No results');
  const query = truncate(search.get('q') ?? '', 80);
  const trail = within && breadcrumb([...within.ancestors, within].map(unitRef));
  const head = markup`${searchForm(search, { within: within ? truncate(unitName(within), 70) : undefined })}
<h1>${query ? rich('{what} for {query}', { what: count, query: quotation(query) }) : count}</h1>
${notices(found, search)}
${query && paragraph('quiet', inFilesLink(search.get('q') ?? ''))}
${limitChips(search, found.chosenValues, records)}`;
  const body =
    totalCount === 0
      ? markup`<div class="found">${head}<p>${t('A result must have every word and meet every limit. Try fewer words, or the start of a name or title.')}</p></div>`
      : markup`<div class="results"><div class="found">${head}
${groupingToggle(facets.kind, search)}
${decadeChart(facets.decade, search)}
<div class="tools">${totalCount > 1 && sortLinks(search, facets.level.length > 0)}<a class="to-facets" href="#narrow">${t('Narrow or export')} ↓</a></div>
${list(
  'entries',
  edges.map((hit) => resultEntry(hit, search, within?.id)),
)}
${pager.links(context, found.pageInfo, totalCount, t('Results'))}
</div>
<div class="narrow" id="narrow"><h2>${t('Narrow by')}</h2><div class="groups">${facetGroups(facets, search)}</div>
${exportsOf(facets, search)}</div></div>`;
  return {
    title: query ? t('{what} for “{query}”', { what: count, query }) : count,
    hasSearch: true,
    body: [trail, body],
  };
}

/** The page for invalid parameters. The form keeps all that the reader gave. */
function renderRefusal({ message, field: [invalidName = ''] }: Refusal, search: CurrentSearch): HtmlPage {
  const title = failureTitle(400);
  const advice =
    search.get(invalidName) &&
    t('Correct or clear the field “{name}”.', { name: parameterLabel(invalidName) });
  // The reason is in English, so the likeliest one has a translation of its own.
  const isTranslated = invalidName.startsWith('year') && pageLanguage() !== SOURCE_LANGUAGE;
  const reason = isTranslated
    ? markup`<p>${t('A year must be a whole number, and the first must not be after the last.')}</p>`
    : explanation(message);
  const body = markup`<div class="found">${searchForm(search, { invalidName })}<h1>${title}</h1>${paragraph('line', advice)}${reason}</div>`;
  return { title, status: 400, hasSearch: true, body };
}

export async function resultsPage(context: PageContext): Promise<LoadedPage> {
  const search = CurrentSearch.from(context.parameters);
  try {
    const variables = search.variables((name) => quoted(parameterMessage(name) ?? name));
    const longFacet = FACETS.find((facet) => facet === context.parameters.get('all'));
    if (longFacet) return await longFacetPage(context, longFacet, search, variables);
    const data = await context.runQuery<ResultsData>('Results', {
      ...variables,
      ...pager.variables(context),
    });
    return { render: () => renderResults(context, search, data) };
  } catch (error) {
    if (isInvalidInput(error)) return { render: () => renderRefusal(error, search) };
    throw error;
  }
}
