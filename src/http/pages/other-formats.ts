// Gives a record in another format than HTML, at the address of its page.
import type { Request, Response } from 'express';
import { readsFor } from '../../catalogue/access/reads';
import { NOBODY } from '../../catalogue/access/viewer';
import type { Database } from '../../database/database';
import { selectedIds } from '../../exchange/export/selection';
import { writeExport } from '../../exchange/export/stream';
import { callerOf } from '../admission';
import { parametersOf } from '../parameter';
import {
  type DescribedRecord,
  formatsOf,
  jsonLdOf,
  RECORD_FORMATS,
  type RecordFormat,
} from './record-metadata';

const namedFormat = (request: Request): string | undefined =>
  parametersOf(request)
    .get('format')
    ?.replace(/^bibtex$/, 'biblatex') || undefined;

/** The one that `format` names, or else that `Accept` prefers to HTML. Undefined for the page. */
export function wantedFormat(request: Request, offered = RECORD_FORMATS): RecordFormat | undefined {
  const named = namedFormat(request);
  // A parameter such as `charset` would keep a type from matching ours, which have none.
  request.headers.accept &&= request.headers.accept.replace(/;\s*(?!q=)[\w-]+=(?:"[^"]*"|[^,;]*)/g, '');
  const accepted = request.accepts('text/html', ...offered.map(({ mediaType }) => mediaType));
  return offered.find(({ name, mediaType }) => (named ? name === named : mediaType === accepted));
}

/** Resolves to false if the page is to be sent after all. */
export async function sendInWantedFormat(
  request: Request,
  response: Response,
  database: Database,
  id: string,
  record: DescribedRecord,
): Promise<boolean> {
  if (!wantedFormat(request) && !namedFormat(request)) return false;
  const offered = formatsOf(record);
  const format = wantedFormat(request, offered);
  if (!format) {
    if (!namedFormat(request) && request.accepts('html')) return false;
    const message = `Besides its page, this record is given only as ${offered.map(({ name, mediaType }) => `${name} (${mediaType})`).join(', ')}.`;
    return Boolean(response.status(406).json({ errors: [{ message }] }));
  }
  const { writer, mediaType } = format;
  response.set({
    'Content-Type': `${mediaType}; charset=utf-8`,
    Link: `<${new URL(record.address).href}>; rel="describes"; type="text/html"`,
  });
  if (!writer) return Boolean(response.send(jsonLdOf(record)));
  response.set('Content-Disposition', `inline; filename="${id}.${writer.extension}"`);
  const { gone, beginLongExport } = callerOf(request);
  const reads = readsFor(database, NOBODY, gone);
  const ids = await selectedIds(reads, NOBODY, { request: { query: '' }, ids: [id] });
  await writeExport(
    reads,
    { viewer: NOBODY, baseUrl: record.baseUrl, writer, ids, beginLongExport },
    response,
  );
  return Boolean(response.end());
}
