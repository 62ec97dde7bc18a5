// By default, a work and its manifestations are one search result. Selecting the facet value `kind:Manifestation`
// lists each manifestation instead. That value changes how results are listed and is not a subset of them, so it
// has a link of its own, outside the list of kinds, whose counts add up to the total.
import type { Bucket } from '../../../catalogue/search/facets';
import type { Content } from '../markup';
import { nofollowLink } from '../parts/links';
import { paragraph } from '../parts/sections';
import type { CurrentSearch } from './current-search';
import { t } from '../messages';

export const EACH_EDITION = 'Manifestation';

export const countOf = (kinds: Bucket[], kind: string): number =>
  kinds.find(({ value }) => value === kind)?.count ?? 0;

export function groupingToggle(kinds: Bucket[], search: CurrentSearch): Content {
  const [editions, works] = [countOf(kinds, EACH_EDITION), countOf(kinds, 'Work')];
  const toggle = (text: string): Content => nofollowLink(search.pathToggling('kind', EACH_EDITION), text);
  if (search.facetParameter('kind', EACH_EDITION))
    return paragraph('quiet', [
      t('Each edition is listed on its own.'),
      ' ',
      toggle(t('Group them by work')),
    ]);
  return (
    editions > works &&
    paragraph('quiet', [
      t('A work and its editions are one result.'),
      ' ',
      toggle(t('{count, plural, other {List all # editions}}', { count: editions })),
    ])
  );
}
