// A bar for each decade, which is a link that narrows to it.
import type { Bucket } from '../../../catalogue/search/facets';
import { counted } from '../../../values/text';
import { type Content, local, markup } from '../markup';
import type { Choices } from './choices';

/** More empty decades than this are drawn as one break, or one medieval manuscript would flatten the rest. */
const LONGEST_GAP = 3;
const MOST_LABELS = 8;

/** Null is an empty decade. */
type Slot = Bucket | null | 'break';

function slotsOf(buckets: Bucket[]): Slot[] {
  return buckets.flatMap((bucket, place): Slot[] => {
    const empty = (Number(bucket.value) - Number(buckets[place - 1]?.value ?? bucket.value)) / 10 - 1;
    return [
      ...(empty > LONGEST_GAP ? ['break' as const] : Array<null>(Math.max(0, empty)).fill(null)),
      bucket,
    ];
  });
}

// A bar is SVG, because the policy allows no style attribute to give it a height.
function bar(bucket: Bucket, tallest: number, isLabelled: boolean, choices: Choices): Content {
  const height = Math.max(3, Math.round((100 * bucket.count) / tallest));
  const meaning = `${bucket.label}: ${counted(bucket.count, 'result')}`;
  const chosen = choices.ofFacet('decade', bucket.value) && markup` aria-current="true"`;
  return markup`<a rel="nofollow" href="${local(choices.pathToggling('decade', bucket.value))}" title="${meaning}" aria-label="${meaning}"${chosen}><svg viewBox="0 0 1 100" preserveAspectRatio="none" aria-hidden="true"><rect y="${100 - height}" width="1" height="${height}"/></svg>${isLabelled && markup`<span>${bucket.value}</span>`}</a>\n`;
}

export function decadeChart(buckets: Bucket[], choices: Choices): Content {
  if (buckets.length < 2) return null;
  const slots = slotsOf(buckets);
  const tallest = Math.max(...buckets.map(({ count }) => count));
  const step = [1, 2, 5, 10].find((decades) => slots.length / decades <= MOST_LABELS * 1.5) ?? 10;
  let labelled = -Infinity;
  const bars = slots.map((slot, place) => {
    if (!slot || slot === 'break') return markup`<span class="${slot ?? 'empty'}"></span>`;
    const isRound = Number(slot.value) % (step * 10) === 0;
    const isLabelled =
      place - labelled >= (isRound ? Math.min(step, 3) : step * 2 - 1) &&
      (isRound || labelled >= 0 || step === 1 || place === 0);
    if (isLabelled) labelled = place;
    return bar(slot, tallest, isLabelled, choices);
  });
  return markup`<nav class="decades" aria-label="Results by decade"><div>${bars}</div></nav>`;
}
