import contentDisposition from 'content-disposition';
import type { RequestHandler } from 'express';
import { readsFor } from '../catalogue/access/reads';
import { NOBODY, type Viewer } from '../catalogue/access/viewer';
import type { Database } from '../database/database';
import { selectedIds } from '../exchange/export/selection';
import { writeExport } from '../exchange/export/stream';
import { callerOf } from './admission';
import { OWN_PAGES_ONLY, viewerOf } from './authentication';
import { parametersOf } from './parameter';
import { readSearch } from './search-parameters';

/** `fileName` must hold nothing from the request. */
export const downloadHeaders = (
  fileName: string,
  mediaType: string,
  viewer: Viewer,
): Record<string, string> => ({
  'Content-Type': mediaType,
  'Content-Disposition': contentDisposition(fileName),
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': viewer === NOBODY ? 'no-cache' : 'no-store',
  ...(viewer !== NOBODY && OWN_PAGES_ONLY),
});

/** `GET /search`: exports every match of a search as a file. */
export function search(database: Database, baseUrl: string): RequestHandler {
  return async (request, response) => {
    const viewer = await viewerOf(request, database);
    const { writer, ...selection } = readSearch(parametersOf(request));
    const { gone, beginLongExport } = callerOf(request);
    const reads = readsFor(database, viewer, gone);
    const ids = await selectedIds(reads, viewer, selection);
    const type = writer.pack ? writer.mediaType : `${writer.mediaType}; charset=utf-8`;
    const headers = downloadHeaders(`pressmark-export.${writer.extension}`, type, viewer);
    response.vary('Authorization, Cookie').set(headers);
    try {
      if (request.method !== 'HEAD')
        await writeExport(reads, { viewer, baseUrl, writer, ids, beginLongExport }, response);
      response.end();
    } catch (error) {
      if (!response.headersSent) for (const name of Object.keys(headers)) response.removeHeader(name);
      throw error;
    }
  };
}
