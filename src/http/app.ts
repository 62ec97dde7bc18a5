import type { ApolloServer } from '@apollo/server';
import express, { type Express } from 'express';
import type { Database } from '../database/database';
import type { Context } from '../graphql/context';
import { admission } from './admission';
import { api } from './api';
import { compressText } from './compression';
import { crossOrigin } from './cors';
import { download, downloadOfJob } from './download';
import { answerErrors, noSuchRoute } from './errors';
import { health } from './health';
import type { Log } from './log';
import { oai } from './oai';
import { opds } from './opds';
import { errorPage, pages } from './pages';
import { playground } from './playground';
import { limitRate } from './rate-limit';
import { search } from './search';
import type { HttpSettings } from './settings';
import { traceRequests } from './tracing';
import { receiveUpload, receiveUploadToImport } from './upload';

export function createApp(
  database: Database,
  apollo: ApolloServer<Context>,
  baseUrl: string,
  log: Log,
  settings: HttpSettings,
): Express {
  const site = { baseUrl, name: settings.name };
  const admit = admission(database);
  return (
    express()
      .disable('x-powered-by')
      .disable('etag')
      .set('trust proxy', settings.proxies)
      .use(traceRequests(log), crossOrigin(settings.corsOrigins))
      .get('/healthz', health(database))
      .use(limitRate(settings.requestsPerMinute), compressText())
      // Placed early, so that the commonest request is matched against few other routes.
      .post('/graphql', api(database, apollo, baseUrl, admit))
      .use(pages(site, database, apollo, admit))
      .get('/files/:id{/:name}', (request, response) =>
        download(database, request.params.id, request, response),
      )
      .get('/search', admit, search(database, baseUrl))
      .put('/items/:id/file', receiveUpload(database, baseUrl, settings, 'file'))
      .put('/records/:id/cover', receiveUpload(database, baseUrl, settings, 'cover'))
      .put('/uploads', receiveUploadToImport(database, settings))
      .get('/jobs/:id/download', (request, response) =>
        downloadOfJob(database, request.params.id, request, response),
      )
      .use(oai(database, baseUrl, settings, admit))
      .use(opds({ database, ...site }, admit))
      .use(playground())
      .all('/graphql', api(database, apollo, baseUrl, admit))
      .use(noSuchRoute, answerErrors(errorPage(site)))
  );
}
