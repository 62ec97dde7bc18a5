// The three benchmark queries, in the schema of each server. Aliases make the field names of the responses equal.
const PAGE = 50;
const HARVEST = 500;
const PAGE_INFO = 'pageInfo { hasNextPage endCursor }';

function queriesIn({ id, byId, works, manifestations, cursor, date, credits, list, one, updatedAt }) {
  const items = list.items(`${id} holdingInstitution shelfMark`);
  const editions = list.manifestations(`${id} title subtitle ${date} isbn13 ${credits} ${items}`);
  const work = `${id} title ${date} ${credits} ${list.expressions(`${id} title language ${credits} ${editions}`)}`;
  const book = `${id} title subtitle ${date} isbn13 places pageCount ${updatedAt} ${credits}
    ${one.expression} { language ${one.work} { ${id} title ${credits} } }`;
  const paged = (field, first, fields) =>
    `query ($after: ${cursor}) { found: ${field}(first: ${first}, after: $after) { nodes { ${fields} } ${PAGE_INFO} } }`;
  return {
    tree: `query ($id: ${byId.type}!) { found: ${byId.field}(${byId.argument}: $id) { ${work} } }`,
    page: paged(works, PAGE, work),
    harvest: paged(manifestations, HARVEST, book),
  };
}

const pressmark = queriesIn({
  id: 'id',
  byId: { field: 'work', argument: 'id', type: 'ID' },
  works: 'works',
  manifestations: 'manifestations',
  cursor: 'String',
  date: 'date { text edtf earliestYear latestYear uncertain }',
  updatedAt: 'updatedAt',
  credits: 'contributions { role agent { id label } }',
  one: { expression: 'expression', work: 'work' },
  list: {
    expressions: (fields) => `expressions(first: 20) { nodes { ${fields} } }`,
    manifestations: (fields) => `manifestations(first: 20, orderBy: SORT_KEY) { nodes { ${fields} } }`,
    items: (fields) => `items(first: 20) { nodes { ${fields} } }`,
  },
});

const postgraphile = queriesIn({
  id: 'id: rowId',
  byId: { field: 'workByRowId', argument: 'rowId', type: 'UUID' },
  works: 'allWorks',
  manifestations: 'allManifestations',
  cursor: 'Cursor',
  date: 'date',
  updatedAt: 'registry: recordByRowId { updatedAt }',
  credits: 'contributions: credits(orderBy: ORDINAL_ASC) { role agent: agentRecord { id: rowId label } }',
  one: { expression: 'expression: expressionByExpressionId', work: 'work: workByWorkId' },
  list: {
    expressions: (fields) => `expressions: expressionsByWorkIdList(first: 20) { ${fields} }`,
    manifestations: (fields) =>
      `manifestations: manifestationsByExpressionIdList(first: 20, orderBy: [ORDER_KEY_ASC, PRIMARY_KEY_ASC]) { ${fields} }`,
    items: (fields) => `items: archivalUnitsByManifestationIdList(first: 20) { ${fields} }`,
  },
});

const FACETS = ['kind', 'type', 'language', 'decade', 'tag', 'author', 'fonds'];
const search = `query ($query: String!) { found: search(query: $query, first: 20) {
  totalCount nodes { id label } facets { ${FACETS.map((facet) => `${facet} { value label count }`).join(' ')} } } }`;

module.exports = { HARVEST, PAGE, postgraphile, pressmark, search };
