import type { Bucket } from '../../../catalogue/search/facets';
import { type Facet, FACETS } from '../../../catalogue/search/request';
import { isId } from '../../../values/ids';
import { type Content, local, markup } from '../markup';
import { fewThenMore, folded, list } from '../parts/sections';
import { phrase, shortened } from '../parts/text';
import { number, term } from '../parts/wording';
import type { Choice, Choices } from './choices';

export type Facets = Record<Facet, Bucket[]>;

const SHOWN_AT_FIRST = 6;

const HEADINGS: Record<Facet, string> = {
  kind: 'Kind of record', type: 'Type', language: 'Language', decade: 'Decade', tag: 'Keyword', author: 'Author', fonds: 'Fonds',
}; // prettier-ignore

function labelOf(facet: Facet, { value, label }: Bucket): Content {
  return facet === 'kind' || (facet === 'type' && !isId(value)) ? term(value) : phrase(shortened(label, 70));
}

function facetGroup(facet: Facet, buckets: Bucket[], choices: Choices): Content {
  const links = buckets.map((bucket) => {
    const chosen = choices.ofFacet(facet, bucket.value) && markup` aria-current="true"`;
    return markup`<a rel="nofollow" href="${local(choices.pathToggling(facet, bucket.value))}"${chosen}><span>${labelOf(facet, bucket)}</span> <span class="count">${number(bucket.count)}</span></a>`;
  });
  const show = (some: Content[]): Content => list('facet', some);
  // The chart shows the decades, but its bars may be too thin for a finger.
  const group =
    facet === 'decade' && links.length > SHOWN_AT_FIRST
      ? folded(`${links.length} decades`, show(links))
      : fewThenMore(links, SHOWN_AT_FIRST, show);
  return links.length > 0 && markup`<div><h3>${HEADINGS[facet]}</h3>${group}</div>\n`;
}

export const facetGroups = (facets: Facets, choices: Choices): Content =>
  FACETS.map((facet) => facetGroup(facet, facets[facet], choices));

function wordingOf(choice: Choice, facets: Facets, choices: Choices): Content {
  const [name, value] = choice;
  if (name !== 'facet') return [name === 'code' ? 'Within' : term(name), ': ', phrase(shortened(value, 70))];
  for (const facet of FACETS) {
    const bucket = facets[facet].find((other) => choices.ofFacet(facet, other.value) === choice);
    if (bucket) return [HEADINGS[facet], ': ', labelOf(facet, bucket)];
  }
  return phrase(shortened(value, 70));
}

/** Every limit that is in force, as a link that lifts it. */
export function limits(facets: Facets, choices: Choices): Content {
  const links = choices
    .except('q', 'order_by', 'descending')
    .map(
      (choice) =>
        markup`<a rel="nofollow" href="${local(choices.pathWithout(choice))}"><span class="unseen">Remove </span>${wordingOf(choice, facets, choices)} <span aria-hidden="true">×</span></a>`,
    );
  return list('limits', links);
}
