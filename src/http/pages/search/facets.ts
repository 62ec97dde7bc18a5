// The facets beside the results.
import type { Bucket } from '../../../catalogue/search/facets';
import type { Facet } from '../../../catalogue/search/request';
import { isArchivalKind } from '../../../entities/records/record-values';
import { groupBy } from '../../../values/collections';
import { type Content, localUrl, markup } from '../markup';
import { rich, t } from '../messages';
import { formatNumber } from '../parts/display-values';
import { nofollowLink } from '../parts/links';
import { collapseAfter, collapsible, list, paragraph } from '../parts/sections';
import { bidiText } from '../parts/text';
import type { CurrentSearch } from './current-search';
import { FACET_HEADINGS, valueLabel } from './facet-labels';
import { EACH_EDITION } from './grouping';

export type Facets = Record<Facet, Bucket[]>;

const SHOWN_AT_FIRST = 5;
/** A facet with more values than this has a page of its own. */
export const MOST_SHOWN = 20;

/** A value with its count, as a link that chooses it, and a link that excludes it. */
export function facetLinks(facet: Facet, bucket: Bucket, search: CurrentSearch): Content {
  const label = valueLabel(facet, bucket);
  const isChosen = search.facetParameter(facet, bucket.value) !== undefined;
  return markup`<a rel="nofollow" href="${localUrl(search.pathToggling(facet, bucket.value))}"${isChosen && markup` aria-current="true"`}><span>${label}</span> <span class="count">${formatNumber(bucket.count)}</span></a>${
    !isChosen &&
    markup`<a class="exclude" rel="nofollow" title="${t('Exclude')}" href="${localUrl(search.pathToggling(facet, bucket.value, 'exclude'))}"><span class="unseen">${rich('Exclude {value}', { value: label })}</span></a>`
  }`;
}

function facetGroup(facet: Facet, buckets: Bucket[], search: CurrentSearch): Content {
  const isCut = facet !== 'decade' && buckets.length > MOST_SHOWN;
  const links = (isCut ? buckets.slice(0, MOST_SHOWN) : buckets).map((bucket) =>
    facetLinks(facet, bucket, search),
  );
  const whole = paragraph(
    'more',
    nofollowLink(search.path([...search.parameters, ['all', facet]]), t('The whole list')),
  );
  const show = (some: Content[]): Content => [
    list('facet', some),
    isCut && some.at(-1) === links.at(-1) && whole,
  ];
  // The chart links to the decades too, but its bars may be too thin to tap.
  const group =
    facet === 'decade' && links.length > SHOWN_AT_FIRST
      ? collapsible(t('{count, plural, other {# decades}}', { count: links.length }), show(links))
      : collapseAfter(links, SHOWN_AT_FIRST, show);
  return markup`<div><h3>${bidiText(buckets[0]?.fieldLabel) ?? t(FACET_HEADINGS[facet])}</h3>${group}</div>\n`;
}

/** Archival units are counted under the levels that their finding aids name. Each custom field is a group of its own. */
export function facetGroups(facets: Facets, search: CurrentSearch): Content {
  const kinds = facets.kind.filter(({ value }) => value !== EACH_EDITION && !isArchivalKind(value));
  const shown = { ...facets, kind: kinds.length > 1 || facets.level.length > 0 ? kinds : [] };
  return (Object.keys(FACET_HEADINGS) as Facet[]).map((facet) =>
    [...groupBy(shown[facet], ({ fieldLabel }) => fieldLabel).values()].map((buckets) =>
      facetGroup(facet, buckets, search),
    ),
  );
}
