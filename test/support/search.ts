const ARGUMENTS = {
  query: 'String!', filter: 'ManifestationFilter', narrow: 'FacetChoice', exclude: 'FacetChoice', code: 'String',
  workId: 'ID', orderBy: 'SearchOrder', descending: 'Boolean', first: 'Int', after: 'String', last: 'Int', before: 'String',
}; // prettier-ignore
const each = (write) => Object.entries(ARGUMENTS).map(write).join(', ');

/** Runs `search` as `client`, and resolves to the selected `fields`. */
export async function search(client, query, variables = {}, fields = 'nodes { __typename label }') {
  const answer = await client.query(
    `query (${each(([name, type]) => `$${name}: ${type}`)}) { search(${each(([name]) => `${name}: $${name}`)}) { ${fields} } }`,
    { query, ...variables },
  );
  return answer.search;
}

export const labelsFound = async (client, query, variables = {}) =>
  (await search(client, query, variables)).nodes.map(({ label }) => label);
