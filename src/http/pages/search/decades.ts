// The bar chart of search results by decade. Each bar is a link that narrows the search to its decade.
import type { Bucket } from '../../../catalogue/search/facets';
import { type Content, localUrl, markup } from '../markup';
import type { CurrentSearch } from './current-search';
import { counted } from '../parts/display-values';
import { t } from '../messages';
import { decadeLabel } from './facet-labels';

/**
 * A longer run of empty decades is drawn as one break. Otherwise a single medieval manuscript would squeeze all
 * other bars.
 */
const LONGEST_GAP = 4;
/** As many axis labels as fit on a phone. */
const MAX_LABELS = 8;

/** One column of the chart: a decade, which may have no results, or null for a break. */
type Slot = { year: number; bucket?: Bucket } | null;

function slotsOf(buckets: Bucket[]): Slot[] {
  return buckets.flatMap((bucket, index): Slot[] => {
    const year = Number(bucket.value);
    const length = (year - Number(buckets[index - 1]?.value ?? year)) / 10 - 1;
    const gap =
      length > LONGEST_GAP ? [null] : Array.from({ length }, (_, n) => ({ year: year - 10 * (length - n) }));
    return [...gap, { year, bucket }];
  });
}

/**
 * The indexes of the columns that get a label: round years first, then the first column after each break if there
 * is room.
 */
function labelledIndexes(slots: Slot[]): number[] {
  const step = [1, 2, 5, 10].find((decades) => slots.length / decades <= MAX_LABELS) ?? 20;
  const round = slots.flatMap((slot, index) => (slot && slot.year % (step * 10) === 0 ? [index] : []));
  const starts = slots.flatMap((slot, index) => (slot && !slots[index - 1] ? [index] : []));
  const indexes: number[] = [];
  for (const index of [...round, ...starts])
    if (indexes.every((other) => Math.abs(other - index) >= slots.length / MAX_LABELS)) indexes.push(index);
  return indexes;
}

// The bar is an SVG because the Content-Security-Policy allows no `style` attribute to set its height.
function bar(bucket: Bucket, tallest: number, search: CurrentSearch): Content {
  const height = Math.max(3, Math.round((100 * bucket.count) / tallest));
  const description = t('{name}: {value}', {
    name: decadeLabel(bucket.value),
    value: counted(bucket.count, 'result') || '',
  });
  const chosen = search.facetParameter('decade', bucket.value) && markup` aria-current="true"`;
  return markup`<a rel="nofollow" href="${localUrl(search.pathToggling('decade', bucket.value))}" title="${description}" aria-label="${description}"${chosen}>
<svg viewBox="0 0 1 100" preserveAspectRatio="none" aria-hidden="true"><rect y="${100 - height}" width="1" height="${height}"/></svg></a>`;
}

export function decadeChart(buckets: Bucket[], search: CurrentSearch): Content {
  if (buckets.length < 2) return null;
  const slots = slotsOf(buckets);
  const labelled = labelledIndexes(slots);
  const tallest = Math.max(...buckets.map(({ count }) => count));
  const columns = slots.map((slot, index) => {
    if (!slot) return markup`<div class="break"></div>`;
    const label = labelled.includes(index) && markup`<span aria-hidden="true">${slot.year}</span>`;
    return markup`<div>${slot.bucket && bar(slot.bucket, tallest, search)}${label}</div>\n`;
  });
  return markup`<p class="quiet">${t('By decade. Choose a bar to narrow to it.')}</p>
<nav class="decades" aria-label="${t('Results by decade')}"><div>${columns}</div></nav>`;
}
