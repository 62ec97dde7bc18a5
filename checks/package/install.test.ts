import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { pressmark, ROOT, serve } from '../../test/support/command';
import { folderWith } from '../../test/support/scratch';

const npm = (cwd, ...args) =>
  execFileSync('npm', [...args, '--prefer-offline'], { cwd, encoding: 'utf8', stdio: 'pipe' });

function tarball() {
  const folder = folderWith();
  npm(ROOT, 'pack', '--pack-destination', folder);
  return `${folder}/${readdirSync(folder)[0]}`;
}

test.each([
  ['npm pack, with install scripts off', () => [tarball(), '--ignore-scripts']],
  ['a git address (the last commit)', () => [`git+file://${ROOT}`]],
] as [string, () => string[]][])(
  'installed from %s, it imports and serves',
  async (_, source) => {
    const cwd = folderWith({ 'package.json': '{}', 'mine.bib': String.raw`@book{k, title={Stra{\ss}e}}` });
    npm(cwd, 'install', ...source());
    const options = { cwd, command: [`${cwd}/node_modules/.bin/pressmark`] };
    expect(await pressmark(['import', 'mine.bib'], {}, options)).toMatchObject({ status: 0, stderr: '' });
    const server = await serve({}, [], options);
    expect(await server.query('{ works { nodes { title } } }')).toEqual({
      works: { nodes: [{ title: 'Straße' }] },
    });
    for (const file of ['playground/graphiql.min.js', 'assets/pages.css'])
      expect((await fetch(`${server.address}/${file}`)).status).toBe(200);
    const [, script] = /<script [^>]*src="([^"]+)"/.exec(
      await (await fetch(`${server.address}/staff/add`)).text(),
    );
    expect((await fetch(server.address + script)).headers.get('content-type')).toContain('javascript');
    expect(readdirSync(`${cwd}/data`)).toEqual(['postgres']);
  },
  300_000,
);
