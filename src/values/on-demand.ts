/** Makes a value when it is first wanted. Loading a library takes longer than most commands do without it. */
export function onDemand<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}
