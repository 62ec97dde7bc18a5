// An export that is imported into the catalogue that it came from must not make its records twice.
import type { Sql } from '../../database/database';
import type { InterchangeRecord, UnitRecord } from '../../formats/interchange';
import { groupBy, present, remembered } from '../../values/collections';
import { counted } from '../../values/text';
import type { Tally } from './report';

type Read = InterchangeRecord | UnitRecord;

/**
 * The records that are to be imported. One that this catalogue exported is left as it is: the file has only
 * a part of it, and may be older. One that two exports of a run share is taken once, and noted in `taken`.
 */
export async function withoutReturns<Record extends Read>(
  sql: Sql,
  records: Record[],
  tally: Tally,
  taken = new Set<string>(),
): Promise<Record[]> {
  const originIds = records.map(({ originId }) => originId).filter(present);
  if (originIds.length === 0) return records;
  const own = await sql.rows<{ id: string; kind: string }>(
    'SELECT id, kind FROM record WHERE id = ANY ($1::uuid[])',
    [originIds],
  );
  const kinds = new Map<string | undefined, string>(own.map(({ id, kind }) => [id, kind]));
  const returned = records.filter(({ originId }) => kinds.has(originId));
  for (const [file, { length }] of groupBy(returned, (record) => record.file)) {
    tally.warn(
      file,
      null,
      `This catalogue exported ${counted(length, 'record')} of this file, so nothing was taken from there, changes included. To add one as a new record, remove its pressmark_id (in MARC, field 003; in EAD, the id of its element).`,
    );
  }

  const firsts = new Map<string, Read>();
  const firstOf = (record: Read): Read =>
    record.originId ? remembered(firsts, record.originId, () => record) : record;
  const wanted = records.filter((record) => {
    const first = firstOf(record);
    if (first !== record && first.file === record.file && !kinds.has(record.originId))
      tally.warn(
        record.file,
        record.where,
        `It has the pressmark_id of ${first.where}, and was left out. To add it as a new record, remove that.`,
      );
    const isWanted = first === record && !kinds.has(record.originId) && !taken.has(record.originId ?? '');
    if (record.originId) taken.add(structuredClone(record.originId));
    if (!isWanted) tally.count('unchanged');
    return isWanted;
  });
  for (const part of wanted as Read[]) {
    if (!('publication' in part) || typeof part.host !== 'object') continue;
    const host = firstOf(part.host);
    if (kinds.get(host.originId) === 'Manifestation') part.host = host.originId;
    else if ('publication' in host) part.host = host === part ? undefined : host;
  }
  return wanted;
}
