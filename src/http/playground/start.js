/* global React, ReactDOM, GraphiQL */
const send = GraphiQL.createFetcher({
  url: location.pathname,
  enableIncrementalDelivery: false,
  // Whoever is signed in to the staff workspace is signed in here too.
  headers: { 'Pressmark-Session': 'optional' },
});

// Just after a switch of tabs, GraphiQL still sends the operation name of the previous tab. Such a name is dropped.
function fetcher({ operationName, ...request }, options) {
  const isInQuery = new RegExp(`\\b(query|mutation)\\s+${operationName}\\b`).test(request.query);
  return send({ ...request, operationName: isInQuery ? operationName : undefined }, options);
}

const read = (name) => fetch(`playground/${name}.json`).then((response) => response.json());

// The footer of each public page links here with the page's operation name and variables, which open in a new tab.
async function linkedOperation() {
  const link = new URLSearchParams(location.hash.slice(1));
  const [name, variables] = [link.get('operation'), link.get('variables')];
  const operations = name ? await read('pages') : {};
  if (!Object.hasOwn(operations, name)) return {};
  // GraphiQL keeps its tabs. If the link stayed in the address, a reload would replace the user's edit with it.
  history.replaceState(null, '', location.pathname);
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
