// An ESLint rule that refuses import cycles between sibling folders, at any depth and for type imports too.
//
// An import is an edge between two entries of the deepest folder that holds both files: `a/x/one.ts` importing
// `a/y/z/two.ts` is an edge from `a/x` to `a/y`. A cycle is refused if it joins two or more folders, even by way of a
// file that lies beside them. The usual no-cycle rules look at files, and miss two folders that need each other.
const fs = require('node:fs');
const path = require('node:path');
const { preProcessFile } = require('typescript');

const isSource = (name) => /\.tsx?$/.test(name);
const isFolder = (entry) => !isSource(entry);

/** The relative imports of a file, each with its edge and its position in the text. */
function importsOf(file, text) {
  return preProcessFile(text, true, true).importedFiles.flatMap(({ fileName, pos }) => {
    const base = path.resolve(path.dirname(file), fileName);
    const target = [`${base}.ts`, `${base}.tsx`, path.join(base, 'index.ts')].find((candidate) =>
      fs.existsSync(candidate),
    );
    if (!fileName.startsWith('.') || !target) return [];
    const paths = [file, target].map((end) => end.split(path.sep));
    const depth = paths[0].findIndex((name, index) => name !== paths[1][index]);
    const [from, to] = paths.map((names) => names.slice(0, depth + 1).join(path.sep));
    return { file, from, to, pos };
  });
}

const importsByRoot = new Map();

function importsUnder(root) {
  if (!importsByRoot.has(root)) {
    const names = fs.readdirSync(root, { recursive: true }).filter(isSource);
    const files = names.map((name) => path.join(root, name));
    importsByRoot.set(
      root,
      files.flatMap((file) => importsOf(file, fs.readFileSync(file, 'utf8'))),
    );
  }
  return importsByRoot.get(root);
}

/** A shortest route along the edges from `start` to each entry that it reaches. */
function routesFrom(start, edges) {
  const routes = new Map([[start, [start]]]);
  for (const [entry, route] of routes)
    for (const { from, to } of edges) if (from === entry && !routes.has(to)) routes.set(to, [...route, to]);
  return routes;
}

/** A cycle that starts with the edge from a folder and passes through another folder, if there is one. */
function findCycle({ from, to }, edges) {
  for (const [other, routeThere] of routesFrom(to, edges)) {
    const routeBack = other !== from && isFolder(other) && routesFrom(other, edges).get(from);
    if (routeBack && !routeThere.includes(from)) return [from, ...routeThere, ...routeBack.slice(1)];
  }
}

module.exports = {
  meta: {
    type: 'problem',
    schema: [{ type: 'object', properties: { root: { type: 'string' } }, required: ['root'] }],
    messages: { cycle: 'This import is part of a cycle between folders: {{cycle}}.' },
  },
  create: (context) => ({
    Program() {
      const { filename, sourceCode, options } = context;
      const own = importsOf(filename, sourceCode.text);
      const all = [...importsUnder(options[0].root).filter(({ file }) => file !== filename), ...own];
      for (const edge of own.filter(({ from }) => isFolder(from))) {
        const parent = path.dirname(edge.from) + path.sep;
        const cycle = findCycle(
          edge,
          all.filter(({ from }) => from.startsWith(parent)),
        );
        if (!cycle) continue;
        const data = { cycle: cycle.map((entry) => path.basename(entry)).join(' → ') };
        context.report({ loc: sourceCode.getLocFromIndex(edge.pos), messageId: 'cycle', data });
      }
    },
  }),
};
