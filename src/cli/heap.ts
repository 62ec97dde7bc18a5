import { getHeapStatistics, setFlagsFromString } from 'node:v8';

const SMALL_HEAP_BYTES = 80 * 2 ** 20;

/**
 * An import holds its records and makes much garbage. Left alone, V8 would take the garbage for more of those records,
 * and let the heap grow to four times what is in use. A small heap may, or it would be collected all the time.
 */
export function keepHeapSmall(): void {
  setFlagsFromString('--no-allocation-site-pretenuring');
  const watch = setInterval(() => {
    if (getHeapStatistics().used_heap_size < SMALL_HEAP_BYTES) return;
    setFlagsFromString('--heap-growing-percent=60');
    clearInterval(watch);
  }, 100).unref();
}
