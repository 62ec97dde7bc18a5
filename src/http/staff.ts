// Serves the staff workspace, which Vite builds into dist/workspace. It is one page for every address under /staff,
// and reads the catalogue through /graphql like any other client.
import { readFile } from 'node:fs/promises';
import express, { Router } from 'express';
import { packagePath } from '../values/package-root';
import { basePathOf } from './base-path';
import { noSuchRoute } from './errors';

const HEADERS = {
  // React Aria adds a style element. Pictures may be previews of files that have not been sent yet.
  'Content-Security-Policy': `default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' blob:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'`,
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'same-origin',
  'Cache-Control': 'no-cache',
};

export function staff(baseUrl: string): Router {
  const assets = `${basePathOf(baseUrl).replace(/["&]/g, encodeURIComponent)}/staff/assets/`;
  return (
    Router()
      // The name of each asset has a hash of its content.
      .use(
        '/staff/assets',
        express.static(packagePath('dist', 'workspace', 'assets'), {
          index: false,
          redirect: false,
          immutable: true,
          maxAge: '1y',
        }),
        noSuchRoute,
      )
      .get('/staff{/*screen}', async (_, response) => {
        const page = await readFile(packagePath('dist', 'workspace', 'index.html'), 'utf8');
        response
          .set(HEADERS)
          .type('html')
          .send(page.replaceAll('"./assets/', () => `"${assets}`));
      })
  );
}
