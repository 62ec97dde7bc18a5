// A bar for each decade, which is a link that narrows to it.
import type { Bucket } from '../../../catalogue/search/facets';
import { counted } from '../../../values/text';
import { type Content, local, markup } from '../markup';
import type { Choices } from './choices';

/** More empty decades than this are drawn as one break, or one medieval manuscript would squeeze the rest. */
const LONGEST_GAP = 4;
/** As many as fit on a phone. */
const MOST_LABELS = 8;

/** A decade, which may be empty. Null is a break. */
type Slot = { year: number; bucket?: Bucket } | null;

function slotsOf(buckets: Bucket[]): Slot[] {
  return buckets.flatMap((bucket, place): Slot[] => {
    const year = Number(bucket.value);
    const length = (year - Number(buckets[place - 1]?.value ?? year)) / 10 - 1;
    const gap =
      length > LONGEST_GAP ? [null] : Array.from({ length }, (_, n) => ({ year: year - 10 * (length - n) }));
    return [...gap, { year, bucket }];
  });
}

/** The places of the round years, and of those that start a stretch where there is room. */
function labelledPlaces(slots: Slot[]): number[] {
  const step = [1, 2, 5, 10].find((decades) => slots.length / decades <= MOST_LABELS) ?? 20;
  const round = slots.flatMap((slot, place) => (slot && slot.year % (step * 10) === 0 ? [place] : []));
  const starts = slots.flatMap((slot, place) => (slot && !slots[place - 1] ? [place] : []));
  const places: number[] = [];
  for (const place of [...round, ...starts])
    if (places.every((other) => Math.abs(other - place) >= slots.length / MOST_LABELS)) places.push(place);
  return places;
}

// It is SVG because the policy allows no style attribute to give it a height.
function bar(bucket: Bucket, tallest: number, choices: Choices): Content {
  const height = Math.max(3, Math.round((100 * bucket.count) / tallest));
  const meaning = `${bucket.label}: ${counted(bucket.count, 'result')}`;
  const chosen = choices.ofFacet('decade', bucket.value) && markup` aria-current="true"`;
  return markup`<a rel="nofollow" href="${local(choices.pathToggling('decade', bucket.value))}" title="${meaning}" aria-label="${meaning}"${chosen}>
<svg viewBox="0 0 1 100" preserveAspectRatio="none" aria-hidden="true"><rect y="${100 - height}" width="1" height="${height}"/></svg></a>`;
}

export function decadeChart(buckets: Bucket[], choices: Choices): Content {
  if (buckets.length < 2) return null;
  const slots = slotsOf(buckets);
  const labelled = labelledPlaces(slots);
  const tallest = Math.max(...buckets.map(({ count }) => count));
  const columns = slots.map((slot, place) => {
    if (!slot) return markup`<div class="break"></div>`;
    const label = labelled.includes(place) && markup`<span aria-hidden="true">${slot.year}</span>`;
    return markup`<div>${slot.bucket && bar(slot.bucket, tallest, choices)}${label}</div>\n`;
  });
  return markup`<p class="quiet">By decade. Choose a bar to narrow to it.</p>
<nav class="decades" aria-label="Results by decade"><div>${columns}</div></nav>`;
}
