import type { RequestHandler } from 'express';
import { NOBODY } from '../catalogue/access/viewer';
import type { Database } from '../database/database';
import type { Marker } from '../entities/owned-lists/marker';
import { Refusal, RefusalCode } from '../values/errors';
import { joined } from '../values/text';
import { writeWebVtt } from '../values/webvtt';
import { markPrivate, OWN_PAGES_ONLY, viewerOf } from './authentication';
import type { ExecuteOperation } from './execute-operation';

export const MARKER_FIELDS = 'markers { startSeconds endSeconds title note }';
export type ShownMarker = Pick<Marker, 'startSeconds' | 'endSeconds' | 'title' | 'note'>;

export const markersPath = (itemId: string): string => `/items/${itemId}/markers.vtt`;

const QUERY = `query Markers($id: ID!) { item(id: $id) { ${MARKER_FIELDS} file { durationSeconds } } }`;

interface Data {
  item: { markers: ShownMarker[]; file: { durationSeconds: number | null } | null } | null;
}

/** A cue must end, so a moment lasts until the next marker, or else until the end of the recording. */
export const endOf = (
  { startSeconds, endSeconds }: ShownMarker,
  all: ShownMarker[],
  duration?: number | null,
): number =>
  endSeconds ??
  all.find((other) => other.startSeconds > startSeconds)?.startSeconds ??
  (duration && duration > startSeconds ? duration : startSeconds + 1);

/** `GET /items/ID/markers.vtt` */
export function sendMarkers(database: Database, execute: ExecuteOperation): RequestHandler {
  return async (request, response) => {
    markPrivate(response);
    const viewer = await viewerOf(request, database);
    const { item } = await execute<Data>(request, viewer, {
      query: QUERY,
      variables: { id: request.params.id },
    });
    if (!item) throw new Refusal(RefusalCode.NOT_FOUND, ['id'], 'No item has this address.');
    const cues = item.markers.map((marker, _, all) => ({
      startSeconds: marker.startSeconds,
      endSeconds: endOf(marker, all, item.file?.durationSeconds),
      text: joined('\n', marker.title, marker.note),
    }));
    response
      .set({ 'X-Content-Type-Options': 'nosniff', ...(viewer !== NOBODY && OWN_PAGES_ONLY) })
      .type('text/vtt')
      .send(writeWebVtt(cues));
  };
}
