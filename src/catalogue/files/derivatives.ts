// Which files still need derivatives, and where those of a file are. jobs/derivatives makes them.
import type { Queryable } from '../../database/database';
import { raw, sql, type SqlFragment } from '../../database/sql';
import { ConversionStatus, type Derivative } from '../../entities/files/conversion';
import { File } from '../../entities/files/file';
import { StoreType } from '../../entities/files/store';
import { CONVERTED_TYPES, type DerivativeKind, RECORDING_NAME, UNKNOWN_TYPE } from '../../values/derivatives';
import type { Listing } from '../reading/reader';
import { BY_ID } from '../relations/relation';
import { type Location, LOCATION_COLUMNS } from './blob-cleanup';
import { releaseBlobs } from './pending-blobs';
import { DEFAULT_STORE } from './placement';
import { listingOfRelation } from '../reading/listings';
import { DERIVATIVES_OF_FILE } from '../relations/files';

/** Raise this when a converter, or the words of the search index, would give other results. Every file is then converted again. */
export const CONVERTER_VERSION = 1;

const ANY_CONVERTED_TYPE = Object.values(CONVERTED_TYPES)
  .map(({ source }) => source)
  .join('|');

/** A condition on the file `t`: it is a cover or the current file of an item. */
const IS_CURRENT =
  '(t.picture_of_id IS NOT NULL OR t.id = (SELECT file_id FROM archival_unit WHERE id = t.item_id))';

/** The files that could have derivatives as `t`, with their conversions as `c`. */
const CONVERTIBLE = sql`file t LEFT JOIN conversion c USING (id)
  WHERE (t.media_type ~ ${ANY_CONVERTED_TYPE} OR t.media_type = ${UNKNOWN_TYPE} AND t.name ~* ${RECORDING_NAME.source})
    AND ${raw(IS_CURRENT)} AND (SELECT deleted_at IS NULL FROM record WHERE id = t.id)`;

const IS_OUTDATED = sql`coalesce(c.converter_version, 0) < ${CONVERTER_VERSION}`;

export interface Original
  extends Location, Pick<File, 'id' | 'name' | 'mediaType' | 'size' | 'sha256' | 'durationSeconds'> {
  isCover: boolean;
  /** Its own store or, if that is only read, the default one. */
  derivativesStoreId: string;
}

/** The smallest come first, so that covers do not wait for a film. */
export const findUnconverted = (db: Queryable, hasFfmpeg: boolean, limit: number): Promise<Original[]> =>
  db.rows(sql`
    SELECT t.id, t.name, t.media_type AS "mediaType", t.size, t.sha256, t.duration_seconds AS "durationSeconds", ${raw(LOCATION_COLUMNS)},
      t.picture_of_id IS NOT NULL AS "isCover",
      coalesce((SELECT id FROM store WHERE id = t.store_id AND store_type = ${StoreType.MANAGED}), ${raw(DEFAULT_STORE)}) AS "derivativesStoreId"
    FROM ${CONVERTIBLE} AND (${IS_OUTDATED} OR c.status = ${ConversionStatus.NEEDS_FFMPEG} AND ${hasFfmpeg}
      OR c.status = ${ConversionStatus.POSTPONED} AND c.converted_at < now() - interval '1 hour')
    ORDER BY t.size, t.id LIMIT ${limit}`);

export interface ConversionCounts {
  waitingCount: number;
  failedCount: number;
  needingFfmpegCount: number;
}

export async function countConversions(db: Queryable): Promise<ConversionCounts> {
  const withStatus = (...statuses: ConversionStatus[]): SqlFragment =>
    sql`count(*) FILTER (WHERE NOT ${IS_OUTDATED} AND c.status = ANY (${statuses}::text[]))`;
  const [counts] = await db.rows<ConversionCounts>(sql`
    SELECT count(*) FILTER (WHERE ${IS_OUTDATED}) AS "waitingCount",
      ${withStatus(ConversionStatus.FAILED, ConversionStatus.POSTPONED)} AS "failedCount",
      ${withStatus(ConversionStatus.NEEDS_FFMPEG)} AS "needingFfmpegCount"
    FROM ${CONVERTIBLE}`);
  return counts as ConversionCounts;
}

/** Those of the file `p.key`. */
export const DERIVATIVES = listingOfRelation(DERIVATIVES_OF_FILE);

export const FAILED_CONVERSIONS: Listing = {
  to: File,
  order: BY_ID,
  conditions: () => [
    `t.id IN (SELECT id FROM conversion WHERE converter_version = ${CONVERTER_VERSION} AND status IN ('${ConversionStatus.FAILED}', '${ConversionStatus.POSTPONED}'))`,
    IS_CURRENT,
  ],
};

/** Has these files, or all, converted again. Their present derivatives serve until then. */
export async function markOutdated(db: Queryable, fileIds?: string[]): Promise<void> {
  await db.rows(
    sql`UPDATE conversion SET converter_version = 0 WHERE ${fileIds ? sql`id = ANY (${fileIds}::uuid[])` : sql`true`}`,
  );
}

/** Releases the derivatives of these files, or those in these stores. Call `cleanUpPendingBlobs` after the commit. */
export async function releaseDerivatives(
  db: Queryable,
  column: 'file_id' | 'store_id',
  ids: string[],
): Promise<void> {
  const released = await db.rows<Location & { fileId: string }>(sql`
    DELETE FROM derivative WHERE ${raw(column)} = ANY (${ids}::uuid[]) RETURNING file_id AS "fileId", ${raw(LOCATION_COLUMNS)}`);
  await releaseBlobs(db, released);
  await markOutdated(
    db,
    released.map(({ fileId }) => fileId),
  );
}

/** This bypasses the access policy, so check first that the viewer may download the file. */
export async function loadDerivative(
  db: Queryable,
  fileId: string,
  kind: DerivativeKind,
): Promise<Derivative | undefined> {
  const [derivative] = await db.rows<Derivative>(sql`
    SELECT media_type AS "mediaType", size, sha256, width, height, ${raw(LOCATION_COLUMNS)}
    FROM derivative WHERE file_id = ${fileId} AND derivative_kind = ${kind}`);
  return derivative;
}
