// The verbs ListIdentifiers and ListRecords. A list is not a snapshot: a record that changes during a harvest is
// listed again at the end. So a harvester may start its next harvest from the responseDate of either its first or
// its last page.
import {
  countHarvest,
  harvestEntries,
  harvestEntry,
  type HarvestScope,
} from '../../catalogue/changes/harvest';
import { positionOfTime, START_POSITION } from '../../catalogue/changes/positions';
import { element } from '../../formats/xml/write';
import { present } from '../../values/collections';
import { parseDatestamp } from './datestamps';
import { OaiError } from './errors';
import { canDisseminate, formatByPrefix, type MetadataFormat } from './metadata-formats';
import { type Answer, headerElement, recordElements } from './records';
import type { Repository } from './repository';
import type { OaiRequest } from './request';
import { scopeOfSet, asSeenFromSet } from './sets';
import { decodeToken, encodeToken } from './tokens';

/** A finding aid may have many megabytes. */
const TREES_IN_A_PAGE = 10;

function scopeOf(
  { set, from = '', until = '' }: OaiRequest,
  { writer: { kinds, writesTree = false } }: MetadataFormat,
): HarvestScope {
  const { library, archive, ...chosen } = scopeOfSet(set);
  const [start, end] = [parseDatestamp(from)?.start, parseDatestamp(until)?.end];
  return {
    library: library && kinds.includes('publication'),
    archive: archive && kinds.includes('unit'),
    ...chosen,
    asTrees: writesTree,
    after: start ? positionOfTime(start) - 1 : START_POSITION,
    before: end && positionOfTime(end),
  };
}

export async function listEntries(repository: Repository, received: OaiRequest): Promise<Answer> {
  const { db } = repository;
  const { request, progress } = received.resumptionToken
    ? decodeToken(received.verb, received.resumptionToken)
    : { request: received };
  const format = formatByPrefix(request.metadataPrefix);
  const scope = scopeOf(request, format);
  const pageSize = Math.min(
    repository.pageSize,
    scope.asTrees && request.verb === 'ListRecords' ? TREES_IN_A_PAGE : Infinity,
  );
  let found = await harvestEntries(db, { ...scope, after: progress?.after ?? scope.after }, pageSize + 1);
  // A token continues after a position, so a page must not end among entries that share one.
  if (found.length > pageSize && found[pageSize]?.position === found[pageSize - 1]?.position)
    found.push(...(await harvestEntries(db, { ...scope, after: found[pageSize]?.position ?? 0 }, 1)));
  // Every remaining record may have been edited since the last page, and so be dated after `until`. The protocol
  // allows no empty page, so this one holds the record that was to come next.
  if (found.length === 0 && progress)
    found = [await harvestEntry(db, progress.nextId, scope.asTrees)]
      .filter(present)
      .filter((entry) => canDisseminate(format, entry));
  const lastPosition = found[pageSize - 1]?.position ?? Infinity;
  const entries = found
    .filter(({ position }) => position <= lastPosition)
    .map((entry) => asSeenFromSet(scope, entry));
  const [last, next] = [entries.at(-1), found[entries.length]];
  if (!last) throw new OaiError('noRecordsMatch', 'No record matches these arguments.');

  const cursor = progress?.delivered ?? 0;
  const delivered = cursor + entries.length;
  // Some harvesters stop when they have completeListSize records, so it grows with the list.
  const size = next ? Math.max(progress?.size ?? (await countHarvest(db, scope)), delivered + 1) : delivered;
  const token = next && encodeToken(request, { after: last.position, nextId: next.id, delivered, size });
  const end = (progress ?? next) && element('resumptionToken', { completeListSize: size, cursor }, token);
  return request.verb === 'ListRecords'
    ? recordElements(repository, format, entries, end)
    : [entries.map((entry) => headerElement(repository, entry)), end];
}
