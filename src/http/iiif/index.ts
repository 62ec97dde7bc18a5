// The routes of IIIF. A manifest is made from the answer to a GraphQL query, so it shows nothing that the API would not.
import { type Request, type RequestHandler, Router } from 'express';
import { NOBODY, type Viewer } from '../../catalogue/access/viewer';
import type { Database } from '../../database/database';
import { imageServiceAddress } from '../../values/derivatives';
import { Refusal, RefusalCode } from '../../values/errors';
import { asLink, markPrivate, OWN_PAGES_ONLY, requireMember, viewerOf } from '../authentication';
import type { ExecuteOperation } from '../execute-operation';
import { sendImage, sendImageInformation } from './images';
import { sendLinkedData } from './linked-data';
import { Presentation, type Unit, UNIT_QUERY } from './presentation';

const CONTEXT = 'http://iiif.io/api/presentation/3/context.json';

/** IIIF 3 has no paging, so a collection lists this many units at most. */
const MOST_CHILDREN = 10_000;

const notFound = (message: string): Refusal => new Refusal(RefusalCode.NOT_FOUND, ['id'], message);

async function loadUnit(request: Request, viewer: Viewer, execute: ExecuteOperation): Promise<Unit> {
  const pageAfter = async (after: string | null): Promise<Unit> => {
    const variables = { id: request.params.id, after };
    const { unit } = await execute<{ unit: Partial<Unit> | null }>(request, viewer, {
      query: UNIT_QUERY,
      variables,
    });
    if (!unit?.id) throw notFound('No item or archival unit has this address.');
    return unit as Unit;
  };
  const unit = await pageAfter(null);
  for (
    let { pageInfo } = unit.children;
    pageInfo.hasNextPage && unit.children.nodes.length < MOST_CHILDREN;
  ) {
    const { children } = await pageAfter(pageInfo.endCursor);
    unit.children.nodes.push(...children.nodes);
    ({ pageInfo } = children);
  }
  return unit;
}

export function iiif(
  database: Database,
  baseUrl: string,
  execute: ExecuteOperation,
  admit: RequestHandler,
): Router {
  const presentation = new Presentation(baseUrl);
  const sendManifest: RequestHandler = async (request, response) => {
    markPrivate(response);
    const viewer = await viewerOf(request, database);
    const unit = await loadUnit(request, viewer, execute);
    const closed =
      viewer === NOBODY ? [unit, ...unit.children.nodes].filter(({ file }) => file && !file.openAccess) : [];
    for (const item of closed) item.file = null;
    const described = presentation.describe(unit);
    if (!described && closed.length > 0) requireMember(viewer);
    if (!described) throw notFound('This item has no sound, video or picture that is ready to be shown.');
    sendLinkedData(response.set(viewer === NOBODY ? {} : OWN_PAGES_ONLY), CONTEXT, described);
  };
  return Router()
    .get('/iiif/:id/manifest', asLink, admit, sendManifest)
    .get('/iiif/images/:id', (request, response) =>
      response.redirect(
        303,
        `${imageServiceAddress(baseUrl, encodeURIComponent(request.params.id))}/info.json`,
      ),
    )
    .get('/iiif/images/:id/info.json', asLink, sendImageInformation(database, baseUrl))
    .get('/iiif/images/:id/:region/:size/:rotation/:file', asLink, admit, sendImage(database));
}
