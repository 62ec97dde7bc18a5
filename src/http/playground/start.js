/* global React, ReactDOM, GraphiQL */
const send = GraphiQL.createFetcher({ url: location.pathname, enableIncrementalDelivery: false });

// Just after a change of tab, GraphiQL still names the operation of the tab before.
function fetcher({ operationName, ...request }, options) {
  const isThere = new RegExp(`\\b(query|mutation)\\s+${operationName}\\b`).test(request.query);
  return send({ ...request, operationName: isThere ? operationName : undefined }, options);
}

const read = (name) => fetch(`playground/${name}.json`).then((response) => response.json());

// A page links here with the name of its operation and its variables, which then get a tab of their own.
async function linkedOperation() {
  const link = new URLSearchParams(location.hash.slice(1));
  const [name, variables] = [link.get('operation'), link.get('variables')];
  const operations = name ? await read('pages') : {};
  if (!Object.hasOwn(operations, name)) return {};
  return { query: operations[name], variables: variables ?? '', defaultEditorToolsVisibility: 'variables' };
}

Promise.all([read('examples'), linkedOperation()]).then(([examples, linked]) => {
  const tabs = examples.map((query) => ({ query }));
  const defaultTabs = linked.query ? [{ query: linked.query, variables: linked.variables }, ...tabs] : tabs;
  const playground = React.createElement(
    GraphiQL,
    { fetcher, defaultTabs, ...linked },
    React.createElement(GraphiQL.Logo, null, 'Pressmark'),
  );
  ReactDOM.createRoot(document.getElementById('playground')).render(playground);
});
