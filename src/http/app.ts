import type { ApolloServer } from '@apollo/server';
import express, { type Express } from 'express';
import type { CachedProfile } from '../catalogue/accounts/profile';
import type { Database } from '../database/database';
import type { Context } from '../graphql/context';
import { admission } from './admission';
import { api } from './api';
import { asLink } from './authentication';
import { compressText } from './compression';
import { crossOrigin } from './cors';
import { download, downloadDerivative, downloadOfJob } from './download';
import { answerErrors, noSuchRoute } from './errors';
import { health } from './health';
import type { Log } from './log';
import { oai } from './oai';
import { opds } from './opds';
import { errorPage, pages } from './pages';
import { playground } from './playground';
import { limitRate } from './rate-limit';
import { search } from './search';
import { SessionCookie } from './session-cookie';
import type { HttpSettings } from './settings';
import { staff } from './staff';
import { traceRequests } from './tracing';
import { receiveUpload, receiveUploadToImport } from './upload';
import { sendLogo } from './logo';
import { TUS_PATH, announceTus, tus } from './tus';
import { dump } from './dump';
import { operationExecutor } from './execute-operation';
import { iiif } from './iiif';
import { conditionalAnswers, unlessUnchanged } from './conditional';
import { crawling } from './crawling';
import { sru } from './sru';
import { sendMarkers } from './markers';

export function createApp(
  database: Database,
  apollo: ApolloServer<Context>,
  baseUrl: string,
  log: Log,
  settings: HttpSettings,
  profile: CachedProfile,
): Express {
  const { demoAdminId } = settings;
  const site = {
    baseUrl,
    language: settings.language,
    isDemo: demoAdminId !== undefined,
    get name() {
      return profile.current.name;
    },
    get profile() {
      return profile.current;
    },
  };
  const admit = admission(database);
  const answerIfUnchanged = conditionalAnswers(database, site);
  const ifChanged = unlessUnchanged(answerIfUnchanged);
  const graphql = api(database, apollo, baseUrl, { profile, demoAdminId }, admit, answerIfUnchanged);
  const execute = operationExecutor(database, apollo, baseUrl);
  const app = express();
  app.locals.sessionCookie = new SessionCookie(baseUrl);
  return (
    app
      .disable('x-powered-by')
      .disable('etag')
      .set('trust proxy', settings.proxies)
      .use(traceRequests(log))
      .use(TUS_PATH, announceTus(settings))
      .use(crossOrigin(settings.corsOrigins))
      .get('/healthz', health(database))
      .use(limitRate(settings.requestsPerMinute), compressText())
      // Placed early, so that the commonest request is matched against few other routes.
      .post('/graphql', graphql)
      .use(pages(site, database, execute, admit, answerIfUnchanged))
      .get('/files/:id{/:name}', asLink, download(database))
      .get('/derivatives/:id/:name', asLink, downloadDerivative(database))
      .get('/items/:id/markers.vtt', asLink, admit, sendMarkers(database, execute))
      .use(iiif(database, baseUrl, execute, admit))
      .get('/logo', sendLogo(database))
      .get('/search', asLink, admit, search(database, baseUrl))
      .get('/dump', asLink, admit, dump(database))
      .put('/items/:id/file', receiveUpload(database, baseUrl, settings, 'file'))
      .put('/records/:id/cover', receiveUpload(database, baseUrl, settings, 'cover'))
      .put('/uploads', receiveUploadToImport(database, settings))
      .use(TUS_PATH, tus(database, baseUrl, settings))
      .get('/jobs/:id/download', asLink, downloadOfJob(database))
      .use(oai(database, site, settings.oai, admit, ifChanged))
      .use(sru(database, site, admit, ifChanged), crawling(database, baseUrl, admit, ifChanged))
      .use(opds(database, site, admit, answerIfUnchanged))
      .use(playground(), staff(baseUrl))
      .all('/graphql', graphql)
      .use(noSuchRoute, answerErrors(errorPage(site)))
  );
}
