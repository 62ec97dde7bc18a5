// The IIIF Image API, for the pictures that are the files of items.
import { buffer } from 'node:stream/consumers';
import type { Request, RequestHandler, Response } from 'express';
import { LRUCache } from 'lru-cache';
import { openStores } from '../../catalogue/files/stores';
import type { Database } from '../../database/database';
import type { Derivative } from '../../entities/files/conversion';
import { DerivativeKind, imageServiceAddress } from '../../values/derivatives';
import { MAX_SIDE, readImageRequest, type Size } from '../../values/iiif-image';
import { OWN_PAGES_ONLY } from '../authentication';
import { authorisedDerivative } from '../download';
import { sendLinkedData } from './linked-data';

const CONTEXT = 'http://iiif.io/api/image/3/context.json';
const TILE_SIZE = 512;
const CACHED_BYTES = 128 * 2 ** 20;

/** What a manifest says of the service. */
export const imageService = (baseUrl: string, fileId: string) => ({
  id: imageServiceAddress(baseUrl, fileId),
  type: 'ImageService3',
  profile: 'level2',
});

async function authorisedTiles(
  request: Request,
  response: Response,
  database: Database,
): Promise<Derivative & Size> {
  const { derivative, isPublic } = await authorisedDerivative(
    request,
    response,
    database,
    DerivativeKind.TILES,
  );
  response.set(isPublic ? { 'Cache-Control': 'no-cache' } : OWN_PAGES_ONLY);
  return derivative as Derivative & Size;
}

/** `GET /iiif/images/ID/info.json` */
export function sendImageInformation(database: Database, baseUrl: string): RequestHandler {
  return async (request, response) => {
    const { width, height } = await authorisedTiles(request, response, database);
    const levels = Math.max(Math.ceil(Math.log2(Math.max(width, height) / TILE_SIZE)), 0) + 1;
    sendLinkedData(response, CONTEXT, {
      ...imageService(baseUrl, String(request.params.id)),
      protocol: 'http://iiif.io/api/image',
      width,
      height,
      maxWidth: MAX_SIDE,
      maxHeight: MAX_SIDE,
      tiles: [{ width: TILE_SIZE, scaleFactors: Array.from({ length: levels }, (_, level) => 2 ** level) }],
      extraQualities: ['color', 'gray'],
      extraFeatures: ['mirroring'],
    });
  };
}

/** `GET /iiif/images/ID/REGION/SIZE/ROTATION/QUALITY.FORMAT` */
export function sendImage(
  database: Database,
): RequestHandler<Record<'id' | 'region' | 'size' | 'rotation' | 'file', string>> {
  // sharp cannot read a part of an object in a bucket, and a viewer asks for dozens of tiles at once.
  const fromBuckets = new LRUCache<string, Buffer, () => Promise<Buffer>>({
    maxSize: CACHED_BYTES,
    sizeCalculation: ({ length }) => length,
    ttl: 600_000,
    ttlAutopurge: true,
    ignoreFetchAbort: true,
    fetchMethod: (_, __, { context: read }) => read(),
  });
  return async (request, response) => {
    const tiles = await authorisedTiles(request, response, database);
    const wanted = readImageRequest(request.params, tiles);
    response.set({ ETag: `"${tiles.sha256}"`, 'X-Content-Type-Options': 'nosniff' });
    if (request.fresh) return void response.status(304).end();
    const store = (await openStores(database))(tiles.storeId);
    const context = async (): Promise<Buffer> => buffer((await store.read(tiles.storageKey)).bytes);
    const source =
      store.localPath(tiles.storageKey) ?? (await fromBuckets.forceFetch(tiles.sha256, { context }));
    const { cutPicture } = await import('../../media/tiles.js');
    response.type(wanted.format).send(await cutPicture(source, tiles, wanted));
  };
}
