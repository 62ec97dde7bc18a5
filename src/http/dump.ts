import type { RequestHandler } from 'express';
import { invalid } from '../values/errors';
import { requireRole, NOBODY } from '../catalogue/access/viewer';
import { writeDump } from '../exchange/export/dump';
import { storable } from '../values/text';
import { UserRole } from '../values/user-roles';
import { callerOf } from './admission';
import { viewerOf } from './authentication';
import { parametersOf } from './parameter';
import { downloadHeaders } from './search';
import { BOOLEAN } from './search-values';
import type { Database } from '../database/database';

function includesHidden(parameters: Iterable<[string, string]>): boolean {
  let wanted: unknown = false;
  for (const [name, text] of parameters) {
    wanted = name === 'include_hidden' ? BOOLEAN.read(text) : undefined;
    if (wanted === undefined)
      throw invalid(
        storable(name),
        'The only parameter of a dump is "include_hidden", which is true or false.',
      );
  }
  return wanted === true;
}

/** `GET /dump`: the whole catalogue as JSON Lines. It reads no snapshot, which a slow client would keep open. */
export function dump(database: Database): RequestHandler {
  return async (request, response) => {
    const caller = await viewerOf(request, database);
    const isFull = includesHidden(parametersOf(request));
    if (isFull) requireRole(caller, UserRole.EDITOR);
    const viewer = isFull ? caller : NOBODY;
    const { beginLongExport } = callerOf(request);
    const inTurn = request.method === 'HEAD' ? undefined : await beginLongExport?.();
    response
      .vary('Authorization, Cookie')
      .set(downloadHeaders('pressmark-dump.jsonl', 'application/jsonl; charset=utf-8', viewer));
    if (request.method !== 'HEAD') await writeDump(database, viewer, response, inTurn);
    response.end();
  };
}
