import type { ApolloServer } from '@apollo/server';
import express, { type Express } from 'express';
import type { Database } from '../database/database';
import type { Context } from '../graphql/context';
import { api } from './api';
import { compressText } from './compression';
import { crossOrigin } from './cors';
import { download } from './download';
import { answerErrors, noSuchRoute } from './errors';
import { oai } from './oai';
import { opds } from './opds';
import { errorPage, pages } from './pages';
import { playground } from './playground';
import { search } from './search';
import type { HttpSettings } from './settings';
import { receiveUpload } from './upload';

export function createApp(
  database: Database,
  apollo: ApolloServer<Context>,
  baseUrl: string,
  log: (error: unknown) => void,
  settings: HttpSettings,
): Express {
  const site = { baseUrl, name: settings.name };
  return express()
    .disable('x-powered-by')
    .disable('etag')
    .set('trust proxy', settings.proxies)
    .use(crossOrigin(settings.corsOrigins), compressText())
    .use(pages(site, database, apollo))
    .get('/healthz', async (_, response) => {
      const answers = await database.rows('SELECT').then(
        () => true,
        () => false,
      );
      response
        .status(answers ? 200 : 503)
        .type('text')
        .send(answers ? 'ok\n' : 'The database does not answer.\n');
    })
    .get('/files/:id{/:name}', (request, response) =>
      download(database, request.params.id, request, response),
    )
    .get('/search', search(database, baseUrl, log))
    .put('/items/:id/file', (request, response) =>
      receiveUpload(database, baseUrl, { id: request.params.id, target: 'file' }, request, response),
    )
    .put('/records/:id/cover', (request, response) =>
      receiveUpload(database, baseUrl, { id: request.params.id, target: 'cover' }, request, response),
    )
    .use(oai(database, baseUrl, settings))
    .use(opds({ database, ...site }))
    .use(playground())
    .all('/graphql', api(database, apollo, baseUrl))
    .use(noSuchRoute, answerErrors(log, errorPage(site)));
}
