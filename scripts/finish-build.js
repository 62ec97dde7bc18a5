// Completes the build after tsc: copies the assets of the playground and the pages, makes the command executable, and
// removes stale output.
const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '..');

// These are development dependencies, and only these files of theirs are shipped: each to a folder of dist/.
const BUNDLES = [
  ['playground', 'graphiql', ['graphiql.min.js', 'graphiql.min.css']],
  ['playground', 'react', ['umd/react.production.min.js']],
  ['playground', 'react-dom', ['umd/react-dom.production.min.js']],
  ['assets', 'wavesurfer.js', ['dist/wavesurfer.esm.js', 'dist/plugins/regions.esm.js']],
  ['assets', 'openseadragon', ['build/openseadragon/openseadragon.min.js']],
];

fs.cpSync(path.join(root, 'src', 'http', 'playground'), path.join(root, 'dist', 'playground'), {
  recursive: true,
});
fs.cpSync(path.join(root, 'src', 'http', 'pages', 'assets'), path.join(root, 'dist', 'assets'), {
  recursive: true,
});
for (const [folder, name, files] of BUNDLES) {
  const [from, target] = [path.join(root, 'node_modules', name), path.join(root, 'dist', folder)];
  const licence = fs.readdirSync(from).find((file) => file.startsWith('LICENSE'));
  for (const file of files) fs.copyFileSync(path.join(from, file), path.join(target, path.basename(file)));
  fs.copyFileSync(path.join(from, licence), path.join(target, `${name}.LICENSE.txt`));
}
fs.chmodSync(path.join(root, require('../package.json').bin.pressmark), 0o755);

// tsc keeps the output of a deleted source file, and Node would load a stale `a.js` in place of a new `a/index.js`.
for (const folder of ['src', 'migrations']) {
  const built = path.join(root, 'dist', folder);
  for (const file of fs.readdirSync(built, { recursive: true })) {
    const [, name] = /^(.*)\.js(?:\.map)?$/.exec(file) ?? [];
    if (name && !fs.existsSync(path.join(root, folder, `${name}.ts`))) fs.rmSync(path.join(built, file));
  }
}
