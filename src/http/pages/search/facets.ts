import type { Bucket } from '../../../catalogue/search/facets';
import { type Facet, FACETS } from '../../../catalogue/search/request';
import { lookUp } from '../../../values/collections';
import { isId } from '../../../values/ids';
import { type Content, localUrl, markup } from '../markup';
import { collapseAfter, collapsible, list } from '../parts/sections';
import { bidiText, truncate } from '../parts/text';
import { formatNumber, enumLabel } from '../parts/display-values';
import type { Parameter, CurrentSearch } from './current-search';
import { FIELD_LABELS } from './form';
import { EACH_EDITION } from './grouping';

export type Facets = Record<Facet, Bucket[]>;

const SHOWN_AT_FIRST = 6;

const HEADINGS: Record<Facet, string> = {
  kind: 'Kind of record', type: 'Type', language: 'Language', decade: 'Decade', tag: 'Keyword', author: 'Author', fonds: 'Fonds',
  custom: 'Other details',
}; // prettier-ignore

const FILTER_LABELS: Record<string, string> = { ...FIELD_LABELS, code: 'Within' };

function labelOf(facet: Facet, { value, label }: Bucket): Content {
  return facet === 'kind' || (facet === 'type' && !isId(value))
    ? enumLabel(value)
    : bidiText(truncate(label, 70));
}

function facetGroup(facet: Facet, buckets: Bucket[], search: CurrentSearch): Content {
  const links = buckets.map((bucket) => {
    const chosen = search.facetParameter(facet, bucket.value) && markup` aria-current="true"`;
    return markup`<a rel="nofollow" href="${localUrl(search.pathToggling(facet, bucket.value))}"${chosen}><span>${labelOf(facet, bucket)}</span> <span class="count">${formatNumber(bucket.count)}</span></a>`;
  });
  const show = (some: Content[]): Content => list('facet', some);
  // The chart links to the decades too, but its bars may be too thin to tap.
  const group =
    facet === 'decade' && links.length > SHOWN_AT_FIRST
      ? collapsible(`${links.length} decades`, show(links))
      : collapseAfter(links, SHOWN_AT_FIRST, show);
  return links.length > 0 && markup`<div><h3>${HEADINGS[facet]}</h3>${group}</div>\n`;
}

export function facetGroups(facets: Facets, search: CurrentSearch): Content {
  const kinds = facets.kind.filter(({ value }) => value !== EACH_EDITION);
  const shown = { ...facets, kind: kinds.length > 1 ? kinds : [] };
  return FACETS.map((facet) => facetGroup(facet, shown[facet], search));
}

function filterLabel(parameter: Parameter, facets: Facets, search: CurrentSearch): Content {
  const [name, value] = parameter;
  if (name !== 'facet')
    return [lookUp(FILTER_LABELS, name) ?? enumLabel(name), ': ', bidiText(truncate(value, 70))];
  for (const facet of FACETS) {
    const bucket = facets[facet].find((other) => search.facetParameter(facet, other.value) === parameter);
    if (bucket)
      return facet === 'custom' ? labelOf(facet, bucket) : [HEADINGS[facet], ': ', labelOf(facet, bucket)];
  }
  return bidiText(truncate(value, 70));
}

/** Every filter of the current search, each as a link that removes it. */
export function activeFilters(facets: Facets, search: CurrentSearch): Content {
  const links = search
    .except('q', 'order_by', 'descending')
    .map(
      (parameter) =>
        markup`<a rel="nofollow" href="${localUrl(search.pathWithout(parameter))}"><span class="unseen">Remove </span>${filterLabel(parameter, facets, search)} <span aria-hidden="true">×</span></a>`,
    );
  return list('limits', links);
}
