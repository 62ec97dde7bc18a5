import type { ExportedKind } from '../../../formats/exported';
import { lookUp } from '../../../values/collections';
import { Refusal } from '../../../values/errors';
import { counted, quoted } from '../../../values/text';
import { readSelection } from '../../search-parameters';
import { failureTitle } from '../failure';
import { type Content, markup, unlessBlank } from '../markup';
import type { Page, Visit } from '../page';
import { type Entry, entry } from '../parts/entries';
import { editionName, type Imprint } from '../parts/imprint';
import { link, recordPath } from '../parts/links';
import { type Paged, Pager } from '../parts/paging';
import { dotted, list, paragraph } from '../parts/sections';
import { phrase, shortened } from '../parts/text';
import { Choices } from './choices';
import { decadeChart } from './decades';
import { facetGroups, type Facets, limits } from './facets';
import { exportLinks, FIELDS, orders, searchForm } from './form';
import { grouping } from './grouping';

export const RESULTS = `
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
      tag { ...Bucket } author { ...Bucket } fonds { ...Bucket }
    }
  }
}

fragment Bucket on FacetBucket { value label count }`;

interface Hit {
  node: Entry;
  editionCount: number;
  editions: (Imprint & { id: string; label: string; expression: { work: { id: string } } })[];
}

type Found = Omit<Paged<never>, 'nodes'> & { isApproximate: boolean; edges: Hit[]; facets: Facets };

const EDITIONS_NAMED = 3;
const pager = new Pager();
/** What mail programs and social networks add to a link that is passed on. */
const TRACKING = /^(utm_\w+|fbclid|gclid|msclkid|mc_[ce]id)$/;
const EXPORTED: Record<string, ExportedKind> = {
  Manifestation: 'publication', Fonds: 'unit', Corpus: 'unit', Collection: 'unit', Item: 'unit',
}; // prettier-ignore

/** A result stands for all the editions of its work that match. */
function hit({ node, editions, editionCount }: Hit): Content {
  const others = editions.filter(({ id }) => id !== node.id);
  const named = others.slice(0, EDITIONS_NAMED).map((edition) => {
    const title = edition.label !== node.label && phrase(shortened(edition.label, 70));
    return [
      others.length < editions.length && 'Also ',
      link(recordPath(edition.id), dotted(title, editionName(edition))),
    ];
  });
  const unnamed = editionCount - named.length - (editions.length - others.length);
  const work = editions[0]?.expression.work;
  const rest =
    work && unnamed > 0 ? [link(recordPath(work.id), `and ${counted(unnamed, 'more edition')}`)] : [];
  return entry(node, list('editions', [...named, ...rest]));
}

function exportsOf({ kind }: Facets, choices: Choices): Content {
  const held = kind.flatMap(({ value }) => lookUp(EXPORTED, value) ?? []);
  return unlessBlank(
    list('formats', exportLinks(choices.all, held)),
    (links) => markup`<h2>Export all matches</h2>${links}`,
  );
}

const calledBy = (name: string): string => quoted(lookUp(FIELDS, name) ?? name);

/** The reader keeps what they typed. */
function mistake({ message }: Refusal, choices: Choices): Page {
  const title = failureTitle(400);
  const body = markup`<div class="found">${searchForm(choices, true)}<h1>${title}</h1><p>${message}</p></div>`;
  return { title, status: 400, hasSearch: true, body };
}

export async function results(visit: Visit): Promise<Page> {
  const choices = new Choices(
    [...visit.parameters]
      .map(([name, value]): [string, string] => [name, value.trim()])
      .filter(([name, value]) => value && !pager.parameterNames.includes(name) && !TRACKING.test(name)),
  );
  const selection = await readSelection(choices.all, calledBy).catch((error: unknown) => {
    if (error instanceof Refusal) return error;
    throw error;
  });
  if (selection instanceof Refusal) return mistake(selection, choices);
  const { request, code } = selection;
  const { search } = await visit.ask<{ search: Found }>('Results', {
    ...request,
    code,
    ...pager.variables(visit),
  });
  const { totalCount, isApproximate, edges, facets } = search;
  const count = totalCount === 0 ? 'No results' : counted(totalCount, 'result');
  const query = shortened(request.query, 80);
  const head = markup`${searchForm(choices)}
<h1>${count}${query && markup` for <q>${phrase(query)}</q>`}</h1>
${isApproximate && totalCount > 0 && paragraph('line', 'Nothing has these words as they were typed, so these are near spellings and transliterations.')}
${limits(facets, choices)}`;
  const body =
    totalCount === 0
      ? markup`<div class="found">${head}<p>A result must have every word and meet every limit. Try fewer words, or the start of a name or title.</p></div>`
      : markup`<div class="results"><div class="found">${head}
${grouping(facets.kind, choices)}
${decadeChart(facets.decade, choices)}
<div class="tools">${totalCount > 1 && orders(choices)}<a class="to-facets" href="#narrow">Narrow or export ↓</a></div>
${list('entries', edges.map(hit))}
${pager.links(visit, search, 'results')}
</div>
<div class="narrow" id="narrow"><h2>Narrow by</h2><div class="groups">${facetGroups(facets, choices)}</div>
${exportsOf(facets, choices)}</div></div>`;
  return { title: query ? `${count} for “${query}”` : count, hasSearch: true, body };
}
