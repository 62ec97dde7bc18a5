/** Does `work` for every item, so many at a time. After a failure none is begun, and those under way are waited for. */
export async function severalAtOnce<Item>(
  items: Iterable<Item>,
  atOnce: number,
  work: (item: Item) => Promise<void>,
): Promise<void> {
  // Leaving a loop over a generator ends it for the other loops too.
  const shared = (function* () {
    yield* items;
  })();
  const worker = async (): Promise<void> => {
    for (const item of shared) await work(item);
  };
  const outcomes = await Promise.allSettled(Array.from({ length: atOnce }, worker));
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
}
