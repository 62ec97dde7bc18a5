const OUTCOME = 'created updated unchanged ids warnings { field message }';

/** The payload of `recordsPut`, which may have user errors. */
export const attemptPut = (user, records, more = {}) =>
  user.attempt('recordsPut', { source: 'test', records, ...more }, OUTCOME);

/** Puts records that are given by key. Resolves to the payload, with their ids by key as `id`. */
export async function put(user, byKey, more = {}) {
  const records = Object.entries<object>(byKey).map(([key, record]) => ({ key, ...record }));
  const { userErrors, ...payload } = await attemptPut(user, records, more);
  expect(userErrors).toEqual([]);
  return { ...payload, id: Object.fromEntries(records.map(({ key }, index) => [key, payload.ids[index]])) };
}

/** Adds a custom field of manifestations, unless `more` says otherwise. Resolves to its id. */
export const addField = (admin, name, fieldType = 'TEXT', more = {}) =>
  admin.create('customField', {
    name,
    label: name[0].toUpperCase() + name.slice(1),
    fieldType,
    kinds: ['MANIFESTATION'],
    ...more,
  });

/** The input `customValues`, from `{ price: '3.50', award: ['Hugo', 'Nebula'] }`. */
export const custom = (byName) => ({
  customValues: Object.entries(byName).map(([field, values]) => ({ field, values: [values].flat() })),
});
