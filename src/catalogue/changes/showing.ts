// Which records change when others do, as the table of links says.
import type { Sql } from '../../database/database';
import { sees } from '../access/policy';
import type { Viewer } from '../access/viewer';
import { edges, isRecord } from '../relations/edges';
import { links } from '../relations/links';
import { unitsUnder } from '../relations/subqueries';

const shownAt = (end: 'holder' | 'target'): string =>
  edges(links.filter(({ shownBy }) => shownBy.includes(end)));

const holders = (among: string): string =>
  `SELECT holder AS id FROM ${among} edge WHERE target = ANY ($1::uuid[])`;
const SHOWING_TARGETS = `SELECT target AS id FROM ${shownAt('target')} edge WHERE holder = ANY ($1::uuid[])`;
const SHOWING = `${holders(shownAt('holder'))} UNION ${SHOWING_TARGETS}`;
const NEIGHBOURS = `${holders(edges(links.filter(({ target }) => isRecord(target))))} UNION ${SHOWING_TARGETS}`;

async function reached(sql: Sql, statement: string, from: string[]): Promise<string[]> {
  if (from.length === 0) return [];
  return (await sql.rows<{ id: string }>(statement, [from])).map(({ id }) => id);
}

// As a join, the check would read every record of the catalogue.
const seenBy = (viewer: Viewer, statement: string): string =>
  `SELECT id FROM (${statement}) found WHERE (SELECT ${sees(viewer, 'found.id')})`;

/** The records that gain or lose something when these appear or disappear. */
export function neighboursOf(sql: Sql, ids: string[]): Promise<string[]> {
  return reached(sql, NEIGHBOURS, ids);
}

export function unitsIn(sql: Sql, ids: string[]): Promise<string[]> {
  return reached(sql, 'SELECT id FROM archival_unit WHERE parent_id = ANY ($1::uuid[])', ids);
}

export function unitsAnywhereUnder(sql: Sql, viewer: Viewer, ids: string[]): Promise<string[]> {
  return reached(sql, seenBy(viewer, unitsUnder('SELECT unnest($1::uuid[])')), ids);
}

/** The other records whose exported form shows a viewer any of these, however indirectly. */
export async function showing(sql: Sql, viewer: Viewer, changed: string[]): Promise<string[]> {
  const found = new Set(changed);
  const levels: string[][] = [];
  for (let level = changed; level.length > 0; levels.push(level)) {
    level = (await reached(sql, seenBy(viewer, SHOWING), level)).filter((id) => !found.has(id));
    for (const id of level) found.add(id);
  }
  return levels.flat();
}
