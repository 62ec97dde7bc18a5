// Reads the public change log for OAI-PMH, which lists manifestations, and the units that are or were in the archive.
import { Parameters, type Queryable } from '../../database/database';
import { HARVESTED } from '../../entities/history/change-log';
import { isId } from '../../values/ids';
import { sees } from '../access/policy';
import { NOBODY } from '../access/viewer';
import { timeOfPosition } from './positions';

export interface HarvestEntry {
  id: string;
  position: number;
  inLibrary: boolean;
  isFonds: boolean;
  /** Whether the record is public and in the library or the archive now. If not, OAI-PMH lists it as deleted. */
  isPresent: boolean;
  fondsId: string | null;
  /** Every fonds that the record has been in while it was public. */
  fondsIds: string[];
  /** The saved sets that it is in, and all that it has been in. */
  setSpecs: string[];
  allSetSpecs: string[];
}

export interface HarvestScope {
  library: boolean;
  archive: boolean;
  /** Only what is or was in this fonds. */
  fondsId?: string;
  /** Only what is or was in this saved set. */
  setSpec?: string;
  /** Only fonds, each at the position of the last change to anything that is or was in it. */
  asTrees: boolean;
  /** The range of positions. Both ends are exclusive. */
  after: number;
  before?: number;
}

const IN_LIBRARY = `kind = 'Manifestation'`;
const SELECT_ENTRY = `SELECT record_id AS id, public_position AS position, ${IN_LIBRARY} AS "inLibrary",
  (${IN_LIBRARY} OR fonds_id IS NOT NULL) AND ${sees(NOBODY, 'record_id')} AS "isPresent",
  fonds_id AS "fondsId", fonds_ids AS "fondsIds", kind = 'Fonds' AS "isFonds", set_specs AS "setSpecs", all_set_specs AS "allSetSpecs"`;
const HARVESTED_LOG = `change_log WHERE (${HARVESTED}) AND public_position IS NOT NULL`;

/** A unit that leaves a fonds still counts for it, or the fonds' position would go back. Two fonds may so share one. */
const LOG_OF_TREES = `(
  SELECT record_id, kind, fonds_id, fonds_ids, set_specs, all_set_specs, latest AS public_position FROM change_log JOIN (
    SELECT unnest(fonds_ids) AS record_id, max(public_position) AS latest FROM change_log WHERE fonds_ids <> '{}' GROUP BY 1
  ) tree USING (record_id)) trees WHERE kind = 'Fonds'`;

const logOf = (asTrees: boolean): string => (asTrees ? LOG_OF_TREES : HARVESTED_LOG);

/** The table and the WHERE clause that select the entries of a scope. */
function logInScope(
  { library, archive, fondsId, setSpec, asTrees, after, before }: HarvestScope,
  parameters: Parameters,
): string {
  return [
    logOf(asTrees),
    `public_position > ${parameters.add(after, 'bigint')}`,
    ...(before === undefined ? [] : [`public_position < ${parameters.add(before, 'bigint')}`]),
    ...(library ? [] : [`NOT ${IN_LIBRARY}`]),
    ...(archive ? [] : [IN_LIBRARY]),
    ...(fondsId ? [`${parameters.add(fondsId, 'uuid')} = ANY (fonds_ids)`] : []),
    ...(setSpec ? [`${parameters.add(setSpec, 'text')} = ANY (all_set_specs)`] : []),
  ].join(' AND ');
}

/** Entries with one position come together, even beyond the limit. */
export function harvestEntries(db: Queryable, scope: HarvestScope, limit: number): Promise<HarvestEntry[]> {
  const parameters = new Parameters();
  const page = `SELECT * FROM ${logInScope(scope, parameters)} ORDER BY public_position FETCH FIRST ${limit} ROWS WITH TIES`;
  return db.rows(
    `${SELECT_ENTRY} FROM (${page}) page ORDER BY public_position, record_id`,
    parameters.values,
  );
}

export async function countHarvest(db: Queryable, scope: HarvestScope): Promise<number> {
  const parameters = new Parameters();
  const [found] = await db.rows<{ count: number }>(
    `SELECT count(*) FROM ${logInScope(scope, parameters)}`,
    parameters.values,
  );
  return found?.count ?? 0;
}

export async function harvestEntry(
  db: Queryable,
  id: string,
  asTree = false,
): Promise<HarvestEntry | undefined> {
  if (!isId(id)) return undefined;
  return (await db.rows<HarvestEntry>(`${SELECT_ENTRY} FROM ${logOf(asTree)} AND record_id = $1`, [id]))[0];
}

export async function earliestChange(db: Queryable): Promise<Date | undefined> {
  const [first] = await db.rows<{ position: number | null }>(
    `SELECT min(public_position) AS position FROM ${HARVESTED_LOG}`,
  );
  return first?.position ? timeOfPosition(first.position) : undefined;
}
