// A work and its editions are one result, unless the kind `Manifestation` is chosen. That kind is a way to
// list the results and no part of them, so it is offered apart from the kinds whose counts add up.
import type { Bucket } from '../../../catalogue/search/facets';
import { counted } from '../../../values/text';
import type { Content } from '../markup';
import { unfollowedLink } from '../parts/links';
import { paragraph } from '../parts/sections';
import type { Choices } from './choices';

export const EACH_EDITION = 'Manifestation';

const countOf = (kinds: Bucket[], kind: string): number =>
  kinds.find(({ value }) => value === kind)?.count ?? 0;

export function grouping(kinds: Bucket[], choices: Choices): Content {
  const [editions, works] = [countOf(kinds, EACH_EDITION), countOf(kinds, 'Work')];
  const toggle = (text: string): Content => unfollowedLink(choices.pathToggling('kind', EACH_EDITION), text);
  if (choices.ofFacet('kind', EACH_EDITION))
    return paragraph('quiet', ['Each edition is listed on its own. ', toggle('Group them by work')]);
  return (
    editions > works &&
    paragraph('quiet', [
      'A work and its editions are one result. ',
      toggle(`List all ${counted(editions, 'edition')}`),
    ])
  );
}
